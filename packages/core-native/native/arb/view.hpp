#pragma once

#include "arb/ball.hpp"

namespace chert::arb {

/// An operand, perhaps without its lowest words, which its radius then covers.
struct View {
  View(const auto& x, size_t limbs) : digits(x.digits()), radius(x.radius()) {
    if (digits.size() <= limbs) return;
    dropped = digits.size() - limbs;
    digits = digits.last(limbs);
    radius = radius.scaled(-64 * dropped) + Magnitude(1);
  }

  In digits;
  Magnitude radius;
  Long dropped = 0;
};

/// Whether the digits and the radius are each 0 or between 2⁻⁴⁸⁰ and 2⁴⁸⁰. A product of two such
/// numbers is then a normal double, and so is a sum of a few.
inline bool fitsDoubles(const View& u) {
  constexpr Long bits = 480;
  const bool radiusFits = u.radius.isZero() || std::abs(u.radius.bits()) < bits;
  return u.digits.size() <= bits / 64 && radiusFits;
}

/// Within a factor of 1 ± 2⁻⁵¹ of digits that fit a double. The top word is at least 1, so what is
/// left out, from the last bit of the next word down, is below 2⁻⁶³ of the whole. That and three
/// roundings by 2⁻⁵³ make up the error.
inline double roughly(In digits) {
  const size_t n = digits.size();
  if (n <= 1) return n == 0 ? 0 : double(digits[0]);
  const double top = double(digits[n - 1]) + double(Long(digits[n - 2] >> 1)) * 0x1p-63;
  return top * Magnitude::twoTo(64 * Long(n - 1));
}

/// |(a + r)(b + s) − ab| ≤ (|a| + r)·s + |b|·r, in units of the product's last word.
inline Magnitude radiusOfProduct(const View& u, const View& v) {
  if (u.radius.isZero() && v.radius.isZero()) return {};
  if (fitsDoubles(u) && fitsDoubles(v)) {
    // No term is negative. Each loses at most 2⁻⁵¹ in `roughly`, and 2⁻⁵³ in each of four
    // operations.
    constexpr double up = 1 + 0x1p-49;
    const double r = u.radius.toDouble(), s = v.radius.toDouble();
    return Magnitude(((roughly(u.digits) + r) * s + roughly(v.digits) * r) * up);
  }
  Magnitude radius;
  if (!v.radius.isZero()) radius = (Magnitude::of(u.digits) + u.radius) * v.radius;
  if (!u.radius.isZero()) radius += Magnitude::of(v.digits) * u.radius;
  return radius;
}

}  // namespace chert::arb
