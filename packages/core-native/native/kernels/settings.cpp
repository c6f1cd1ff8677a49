#include "base/settings.hpp"

#include "base/memory.hpp"
#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "cuda/offload.hpp"

namespace chert::kernels {
namespace {

std::vector<std::string_view> isasWhere(const auto& holds) {
  std::vector<std::string_view> names;
  for (const Isa isa : allIsas) {
    if (holds(isa)) names.push_back(nameOf(isa));
  }
  return names;
}

std::vector<std::string_view> availableIsas() { return isasWhere(isAvailable); }

std::vector<std::string_view> takeUsedIsas() {
  const unsigned used = usedIsas.exchange(0);
  return isasWhere([&](Isa isa) { return used >> unsigned(isa) & 1; });
}

void applySettings(std::string_view name, size_t threads) {
  const auto isa = std::ranges::find(allIsas, name, nameOf);
  require(isa != allIsas.end() && isAvailable(*isa), "this CPU lacks that instruction set");
  settings().isa = *isa;
  settings().threads = threads;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/settings.inc"
