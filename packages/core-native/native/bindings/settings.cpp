#include "base/settings.hpp"

#include "bindings/define.hpp"
#include "cuda/offload.hpp"

namespace chert::bindings {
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

void applySettings(const std::string& name, size_t threads) {
  const auto isa = std::ranges::find(allIsas, name, nameOf);
  require(isa != allIsas.end() && isAvailable(*isa), "this CPU lacks that instruction set");
  require(threads >= 1 && threads <= limits::threads, "the number of threads is out of range");
  settings() = {*isa, threads};
}

}  // namespace

void defineSettings(Napi::Object exports) {
  define<availableIsas>(exports, "availableIsas");
  define<takeUsedIsas>(exports, "takeUsedIsas");
  define<cuda::deviceProblem>(exports, "deviceProblem");
  define<cuda::offloadCount>(exports, "offloadCount");
  define<applySettings>(exports, "applySettings");
}

}  // namespace chert::bindings
