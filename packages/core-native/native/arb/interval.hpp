// Balls as intervals: their ends, signs and hulls.
#pragma once

#include <vector>

#include "arb/ball.hpp"

namespace chert::arb {

/// The sign of the sum of the midpoints, exactly, however far apart they are.
int signOfSum(std::vector<Ball> terms);

/// The sign of |mid| − radius.
int compareWithRadius(const Ball& x);

/// Which points a ball has, besides positive ones.
struct Signs {
  bool hasNegative;
  bool hasZero;
};

inline Signs signsOf(const Ball& x) {
  if (x.digits().empty()) return {.hasNegative = !x.isExact(), .hasZero = true};
  // A radius with fewer bits than the digits is the smaller, which settles most balls at once.
  const int excess = x.radius().bits() < Long(bitLength(x.digits())) ? 1 : compareWithRadius(x);
  return {.hasNegative = x.hasNegativeMid() || excess < 0, .hasZero = excess <= 0};
}

/// Whether every point is so.
bool isPositive(const Ball& x);
bool isNonNegative(const Ball& x);
inline bool isNegative(const Ball& x) { return x.hasNegativeMid() && isPositive(-x); }
inline bool containsZero(const Ball& x) { return !isPositive(x) && !isNegative(x); }
inline bool isInteger(const Ball& x) { return x.isExact() && x.scale().clamped() >= 0; }
bool containsInteger(const Ball& x);

/// An exact number at or just beyond the lower (−1) or the upper (1) end of a finite ball.
Ball endOf(const Ball& x, int side, size_t prec);

/// A ball that holds both. If neither has a negative point, nor has the result.
Ball hull(const Ball& a, const Ball& b, size_t prec);

/// 0 ± |x|.
inline Ball spanning(const Ball& x) { return Ball().widened(x); }
/// The points of x that are not negative, or 0.
Ball nonNegativePart(const Ball& x, size_t prec);

/// Past this radius, absolute or relative, the ends of a ball give a better enclosure than a
/// derivative.
constexpr Long wideBits = -12;
inline bool isWide(const Ball& x) { return !x.isExact() && x.accuracy() < -wideBits; }

/// A monotonic function of a finite ball, from its values at the ends.
Ball byEnds(const Ball& x, size_t prec, const auto& f) {
  // The ends keep whatever the radius leaves of the midpoint.
  const size_t bits = std::clamp<Long>(x.accuracy(), 0, 1 << 20) + 64;
  return hull(f(endOf(x, -1, bits)), f(endOf(x, 1, bits)), prec);
}

Ball abs(const Ball& x, size_t prec);
/// Unlike a product, it never has a negative point.
Ball square(const Ball& x, size_t prec);
/// As `div`, but tight for a wide divisor.
Ball quotient(const Ball& a, const Ball& b, size_t prec);
/// Unknown if x has a negative point.
Ball sqrt(const Ball& x, size_t prec);

}  // namespace chert::arb
