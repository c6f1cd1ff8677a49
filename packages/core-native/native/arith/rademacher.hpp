// The exponential sums of the Hardy–Ramanujan–Rademacher series, as products of cosines.
#pragma once

#include <optional>
#include <vector>

#include "base/word.hpp"

namespace chert::arith {

/// The angle π·a/b.
struct Angle {
  Word a;
  Word b;
};

/// Aₖ(n) = √(k/3)·coefficient·Π cos(angle).
struct CosineProduct {
  int coefficient = 0;
  std::vector<Angle> angles;
};

/// Aₖ(n), for 1 ≤ k < 2⁵⁶ and n < 2⁵⁶.
CosineProduct rademacherSum(Word k, Word n);

/// The same for one n and every k up to a bound, which share their square roots and a sieve.
class RademacherSums {
 public:
  RademacherSums(Word n, size_t bound);
  CosineProduct operator()(Word k) const;

 private:
  Word n_;
  std::vector<std::uint32_t> largestPrime_;
  /// For each power q of a prime past 3, a square root of 1 − 24n modulo q; or q, for none.
  std::vector<std::uint32_t> roots_;
};

}  // namespace chert::arith
