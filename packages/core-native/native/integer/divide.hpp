// Division and square roots of huge integers, by Newton iteration on our own products.
#pragma once

#include "base/integer.hpp"

namespace chert::integer {

struct Division {
  Integer quotient;
  Integer remainder;
};

/// A positive divisor with its reciprocal, for dividing many numbers.
class Divisor {
 public:
  /// Quotients of up to `quotientBits` bits take two products; longer ones are found in blocks.
  Divisor(Integer d, size_t quotientBits);

  const Integer& value() const { return d_; }

  /// For a ≥ 0.
  Division divide(const Integer& a) const;

 private:
  Division divideBlock(const Integer& a) const;

  Integer d_;
  size_t precision_;
  /// Within 2 of 2^(bitLength(d) + precision)/d, or 0 where GMP's division is faster.
  Integer reciprocal_;
};

/// Rounds towards zero, as JavaScript does. b is not 0.
Division divide(const Integer& a, const Integer& b);

inline Integer quotient(const Integer& a, const Integer& b) { return divide(a, b).quotient; }

/// x mod m, in [0, m), for m > 0.
Integer residue(const Integer& x, const Integer& m);

/// The pairs of limbs in a long division of numbers of these limbs.
inline Word workOfDivision(size_t a, size_t b) { return a < b ? 0 : Word(a - b + 1) * b; }

struct SquareRoot {
  Integer root;
  Integer remainder;
};

/// ⌊√n⌋ and n − ⌊√n⌋², for n ≥ 0.
SquareRoot squareRoot(const Integer& n);

}  // namespace chert::integer
