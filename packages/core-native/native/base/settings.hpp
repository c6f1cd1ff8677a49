// Which instruction set and how many threads the kernels use.
#pragma once

#include <array>
#include <atomic>
#include <string_view>

#include "base/word.hpp"

namespace chert {

enum class Isa { generic, avx2, avx512ifma };

/// Every instruction set, slowest first.
inline constexpr std::array allIsas{Isa::generic, Isa::avx2, Isa::avx512ifma};

constexpr std::string_view nameOf(Isa isa) {
  return std::array{"generic", "avx2", "avx512ifma"}[size_t(isa)];
}

/// Whether this CPU and operating system can run the kernels for `isa`.
bool isAvailable(Isa isa);

class Watch;

struct Settings {
  Isa isa;
  size_t threads;
  /// That of the computation which the thread is working on, or was last.
  Watch* watch = nullptr;
};

/// The calling thread's settings: at first the fastest instruction set and one thread. Each Node
/// worker thus has its own, and they cannot change under a running kernel. The thread pool lends
/// them to its threads.
Settings& settings();

/// A value for each instruction set, such as a cutoff.
template <class T>
struct PerIsa {
  T generic;
  T avx2;
  T avx512ifma;

  const T& operator()() const {
    const Isa isa = settings().isa;
    return isa == Isa::generic ? generic : isa == Isa::avx2 ? avx2 : avx512ifma;
  }
};

/// Bit i is set once code compiled for instruction set i has run. Tests read and clear it to prove
/// that the pinned path is the one that runs.
inline std::atomic<unsigned> usedIsas;

inline void recordUse(Isa isa) {
  const unsigned bit = 1u << unsigned(isa);
  if (!(usedIsas.load(std::memory_order_relaxed) & bit)) usedIsas |= bit;
}

}  // namespace chert
