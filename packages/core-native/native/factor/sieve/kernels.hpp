// What an instruction set supplies to the quadratic sieve: its loops over the factor base.
#pragma once

#include "base/word.hpp"

namespace chert::factor::sieve {

using Index = std::uint32_t;

/// Arrays over the factor base are a multiple of this long.
constexpr size_t basePadding = 16;

/// The factor base, and the two positions in [0, p) at which each prime divides the polynomial.
struct Roots {
  size_t count;
  const Index* primes;
  /// 1/p modulo 2³², and ⌊(2³² − 1)/p⌋: p divides x exactly when x·inverse ≤ limit.
  const Index* inverses;
  const Index* limits;
  Index* first;
  Index* second;
};

struct Kernels {
  /// Adds steps[i], or subtracts it, to both roots of prime i.
  void (*moveRoots)(const Roots&, const Index* steps, bool subtract);
  /// Lists the roots below `length` of the primes [from, to). Returns how many; `out` needs room
  /// for all the roots.
  size_t (*collectHits)(Index* out, const Roots&, size_t from, size_t to, Index length);
  /// Lists the primes [from, to) that have a root congruent to the position. Returns how many.
  size_t (*findDivisors)(Index* out, const Roots&, size_t from, size_t to, Index position);
};

}  // namespace chert::factor::sieve
