// Real balls: Johansson, "Arb: efficient arbitrary-precision midpoint-radius interval arithmetic"
// (2017). Each operation returns a ball that holds its value at every point of its operands.
#pragma once

#include "arb/exponent.hpp"
#include "arb/limbs.hpp"

namespace chert::arb {

/// The numbers (±digits ± radius)·2^(64·scale). Only the scale can be huge, so the radius is a
/// plain Magnitude. Neither end of the digits is a zero word. An infinite radius stands for any
/// number, or none.
class Ball {
 public:
  /// It is written out, so that `Ball()` does not first fill the digits with zeros.
  Ball() {}
  Ball(Long x);
  explicit Ball(const Integer& x);
  /// Rounds to the nearest number of `prec` bits, with ties to even, and overwrites the digits.
  Ball(Out digits, bool negative, const Exponent& scale, Magnitude radius, size_t prec);

  /// From digits that have no zero word at either end.
  Ball(In digits, bool negative, Exponent scale, Magnitude radius);

  static Ball unknown();
  static Ball fromDouble(double x);
  /// 0 ± r.
  static Ball around(Magnitude r);
  /// Exactly 2^e.
  static Ball twoTo(const Exponent& e);

  In digits() const { return digits_.span(); }
  bool hasNegativeMid() const { return negative_; }
  const Exponent& scale() const { return scale_; }
  /// In units of the last digit, as is `size`.
  Magnitude radius() const { return radius_; }
  Magnitude size(bool above = true) const { return Magnitude::of(digits(), above); }

  bool isFinite() const { return radius_.isFinite(); }
  bool isExact() const { return radius_.isZero(); }
  bool isZero() const { return digits().empty() && isExact(); }

  /// Bounds on |x| and on the radius, in absolute terms.
  Magnitude upper() const { return absolute(size() + radius_); }
  Magnitude lower() const;
  Magnitude error() const { return absolute(radius_); }

  /// The least e with |mid| < 2^e, clamped to about ±2⁵⁸.
  Long exponent() const {
    return digits().empty() ? -64 * Exponent::limit : shift() + Long(bitLength(digits()));
  }
  /// About log₂(|mid|/radius).
  Long accuracy() const { return size(false).bits() - radius_.bits() - 1; }
  /// Close to the midpoint, if that is within the range of doubles.
  double approximate() const;

  Ball mid() const;
  /// The same in place.
  void dropRadius() {
    radius_ = {};
    if (digits().empty()) scale_ = 0;
  }
  /// The radius as an exact number.
  Ball rad() const;
  /// The same digits and radius, in other units.
  Ball rescaled(const Exponent& scale) const;

  friend Ball operator-(Ball x) {
    x.negative_ = !x.negative_ && !x.digits().empty();
    return x;
  }

  /// With |error| more in the radius.
  Ball widened(const Ball& error) const;
  Ball& widen(Magnitude error);
  /// Adds this multiple of |x| to the radius.
  Ball& widenBy(Magnitude ratio);

 private:
  Long shift() const { return 64 * scale_.clamped(); }
  Magnitude absolute(Magnitude units) const;
  void settle();

  Limbs<6> digits_;
  bool negative_ = false;
  Exponent scale_;
  Magnitude radius_;
};

/// A precision at which products, and sums of numbers that overlap, are exact.
constexpr size_t exactly = size_t(std::min<Word>(Word(1) << 40, SIZE_MAX / 4 * 3));

Ball round(const Ball& x, size_t prec);
Ball add(const Ball& a, const Ball& b, size_t prec);
Ball sub(const Ball& a, const Ball& b, size_t prec);
Ball mul(const Ball& a, const Ball& b, size_t prec);
Ball div(const Ball& a, const Ball& b, size_t prec);
/// Of the midpoint of x, which is not negative.
Ball sqrtOfMid(const Ball& x, size_t prec);
/// x·2^e.
inline Ball ldexp(const Ball& x, const Exponent& e) { return mul(x, Ball::twoTo(e), exactly); }

/// The integer that is nearest to the midpoint, which must be of a size to write out.
Integer nearestInteger(const Ball& x);
/// The value of a ball that is known to be an integer. Throws UNABLE if the radius reaches ½.
Integer onlyInteger(const Ball& x);

}  // namespace chert::arb
