#include "boundary/kernel.hpp"

#include <array>
#include <new>

#include "base/memory.hpp"
#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "generated/table.inc"

namespace chert::kernels {
namespace {

/// The work that a call counts for, besides the words of its arrays.
constexpr Word workOfCall = 64;
/// In words. The room that is always kept covers the work on such an integer.
constexpr size_t longestShortInteger = 1 << 16;

bool isArray(Passing passing) { return passing == Passing::input || passing == Passing::output; }

bool overlap(In a, In b) {
  const std::less<const Word*> before;
  return !a.empty() && !b.empty() && before(a.data(), b.data() + b.size()) &&
         before(b.data(), a.data() + a.size());
}

void requireApart(const Kernel& kernel, const Slot* arguments, size_t output) {
  for (size_t i = 0; i < kernel.parameterCount; i++) {
    if (i == output || !isArray(kernel.parameters[i])) continue;
    require(!overlap(arguments[output].words(), arguments[i].words()),
            "an output overlaps another argument");
  }
}

}  // namespace

std::vector<const Kernel*> allKernels() {
  std::vector<const Kernel*> all;
  for (const auto table : areas) {
    for (const Kernel& kernel : table()) all.push_back(&kernel);
  }
  return all;
}

int abiNumber() { return abi; }

void invoke(const Kernel& kernel, const Call& call) {
  Word work = workOfCall;
  size_t longestInteger = 0;
  for (size_t i = 0; i < kernel.parameterCount; i++) {
    const Passing passing = kernel.parameters[i];
    if (passing == Passing::bigint) {
      work += call.arguments[i].size;
      longestInteger = std::max(longestInteger, call.arguments[i].size);
    }
    if (!isArray(passing)) continue;
    requireWithinLimit(call.arguments[i].size <= limits::arrayWords,
                       "an array is longer than 2^27 words");
    if (passing == Passing::output) requireApart(kernel, call.arguments, i);
    work += call.arguments[i].size;
  }
  settings().watch = &call.watch;
  // Each kernel polls before it sends its result.
  workSinceLook += work;
  memory::Account account(call.session.memoryBudget, call.watch);
  const memory::Charging charging(&account);
  try {
    if (longestInteger > longestShortInteger) account.expectIntegers(longestInteger * sizeof(Word));
    account.check();
    kernel.run(call);
  } catch (const Stopped&) {
    account.check();
    throw;
  }
  account.check();
}

Error currentError() {
  try {
    throw;
  } catch (const Error& error) {
    return error;
  } catch (const Stopped&) {
    return Error("ABORTED", "stopped");
  } catch (const std::bad_alloc&) {
    return Error("LIMIT", "out of memory");
  } catch (const std::length_error&) {
    return Error("LIMIT", "out of memory");
  } catch (const std::exception& error) {
    return Error("UNABLE", error.what());
  }
}

}  // namespace chert::kernels
