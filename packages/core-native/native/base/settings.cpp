#include "base/settings.hpp"

namespace chert {

bool isAvailable(Isa isa) {
#ifdef __x86_64__
  // These built-ins also check that the operating system saves the vector registers.
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("popcnt");
  if (isa == Isa::avx2) return avx2;
  if (isa == Isa::avx512ifma) {
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512ifma");
  }
#endif
  return isa == Isa::generic;
}

Settings& settings() {
  thread_local Settings current{*std::find_if(allIsas.rbegin(), allIsas.rend(), isAvailable), 1};
  return current;
}

}  // namespace chert
