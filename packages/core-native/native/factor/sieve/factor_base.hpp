// The primes that can divide a value x² − k·n.
#pragma once

#include <vector>

#include "base/integer.hpp"
#include "factor/sieve/kernels.hpp"

namespace chert::factor::sieve {

struct FactorBase {
  /// About `count` odd primes for an odd n.
  FactorBase(const Integer& n, size_t count);

  size_t size() const { return primes.size(); }
  /// The index of the first prime that is at least x.
  size_t indexOf(double x) const {
    return std::lower_bound(primes.begin(), primes.end(), x) - primes.begin();
  }

  /// n times a small multiplier, chosen so that it is 1 modulo 8 and a square modulo many primes.
  Integer kn;
  std::vector<Index> primes;
  /// A square root of k·n modulo each prime.
  std::vector<Index> squareRoots;
  std::vector<Index> inverses;
  std::vector<Index> limits;
  /// A prime of n that turned up on the way, or 0. The base is then incomplete.
  Word divisor = 0;
};

}  // namespace chert::factor::sieve
