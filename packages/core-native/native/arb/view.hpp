#pragma once

#include "arb/ball.hpp"

namespace chert::arb {

/// An operand, perhaps without its lowest words, which its radius then covers.
struct View {
  View(const Ball& x, size_t limbs) : digits(x.digits()), radius(x.radius()) {
    if (digits.size() <= limbs) return;
    dropped = digits.size() - limbs;
    digits = digits.last(limbs);
    radius = radius.scaled(-64 * dropped) + Magnitude(1);
  }

  In digits;
  Magnitude radius;
  Long dropped = 0;
};

/// |(a + r)(b + s) − ab| ≤ (|a| + r)·s + |b|·r, in units of the product's last word.
inline Magnitude radiusOfProduct(const View& u, const View& v) {
  Magnitude radius;
  if (!v.radius.isZero()) radius = (Magnitude::of(u.digits) + u.radius) * v.radius;
  if (!u.radius.isZero()) radius += Magnitude::of(v.digits) * u.radius;
  return radius;
}

}  // namespace chert::arb
