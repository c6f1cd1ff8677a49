// Arithmetic modulo one word.
#pragma once

#include <utility>

#include "base/word.hpp"

namespace chert {

/// gcd(a, n), and the x in [0, n) with a·x ≡ gcd (mod n).
struct Inversion {
  Word gcd;
  Word inverse;
};

/// For a < n. The cofactors alternate in sign and stay within n, so their magnitudes are enough.
inline Inversion invertModulo(Word a, Word n) {
  Word r = n, nextR = a, t = 0, nextT = 1;
  bool negative = true;
  while (nextR != 0) {
    const Word q = r / nextR;
    r = std::exchange(nextR, r - q * nextR);
    t = std::exchange(nextT, t + q * nextT);
    negative = !negative;
  }
  return {r, negative && t != 0 ? n - t : t};
}

/// Any modulus from 1 to 2⁶⁴ − 1. Remainders use a precomputed reciprocal: Möller and Granlund,
/// "Improved division by invariant integers" (2011), algorithm 4.
class Modulus {
 public:
  explicit Modulus(Word n)
      : n_(n),
        shift_(std::countl_zero(n)),
        divisor_(n << shift_),
        reciprocal_(low(join(~divisor_, ~Word(0)) / divisor_)) {}

  Word value() const { return n_; }

  Word add(Word a, Word b) const { return sub(a, n_ - b); }
  Word sub(Word a, Word b) const { return a - b + (n_ & -Word(a < b)); }
  Word neg(Word a) const { return sub(0, a); }
  Word mul(Word a, Word b) const { return divide(mulWide(a, b << shift_)).remainder >> shift_; }

  Word pow(Word a, Word e) const {
    Word result = reduce(1);
    for (; e > 0; e >>= 1, a = mul(a, a)) {
      if (e & 1) result = mul(result, a);
    }
    return result;
  }

  /// x mod n for any x below n·2⁶⁴.
  constexpr Word reduce(DoubleWord x) const {
    return divide(x << (shift_ & 63)).remainder >> shift_;
  }

  /// Barrett's method. The top bits of the reciprocal are at most 1 short of 2⁶⁴/n, and so is the
  /// quotient of x/n. The remainder is then below 2n, and no larger than x.
  Word reduceWord(Word x) const {
    const Word inverse = high(join(1, reciprocal_) << shift_ % 64);
    const Word r = x - mulHigh(x, inverse) * n_;
    return std::min(r, r - n_);
  }

  /// (top·2¹²⁸ + x) mod n for any top below n.
  constexpr Word reduce(Word top, DoubleWord x) const {
    return reduce(join(reduce(join(top, high(x))), low(x)));
  }

  /// ⌊a·2⁶⁴/n⌋ for a < n: the companion of a in Shoup's multiplication.
  Word quotient(Word a) const { return divide(join(a << shift_, 0)).quotient; }

  Inversion invert(Word a) const { return invertModulo(a, n_); }

 private:
  struct Division {
    Word quotient;
    Word remainder;
  };

  /// Divides by the shifted modulus. The high word of x must be below it.
  constexpr Division divide(DoubleWord x) const {
    const DoubleWord estimate = mulWide(high(x), reciprocal_) + x;
    Word q = high(estimate) + 1;
    Word r = low(x) - q * divisor_;
    const Word tooLarge = -Word(r > low(estimate));
    q += tooLarge;
    r += tooLarge & divisor_;
    if (r >= divisor_) [[unlikely]] {
      return {q + 1, r - divisor_};
    }
    return {q, r};
  }

  Word n_;
  unsigned shift_;
  Word divisor_;
  Word reciprocal_;
};

}  // namespace chert
