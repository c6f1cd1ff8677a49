#include "arb/constants.hpp"
#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"
#include "arb/exponential.hpp"
#include "arb/short_exp.hpp"

namespace chert::arb {
namespace {

constexpr size_t guardBits = 12;

/// With fewer bits than this before the point, doubles give x/log 2 to within 2⁻¹⁰.
constexpr Long quotientInDouble = 40;

/// With n = ⌊x/log 2 − this⌋, x − n·log 2 lies between 0.13 and 0.84, which leaves room for errors.
constexpr double floorOffset = 0.2;

/// From the value at the midpoint of a narrow ball t. For r ≤ 1, eʳ − 1 ≤ r + r².
Ball onBall(Ball value, const Ball& t) {
  const Magnitude r = t.error();
  if (!r.isZero()) value.widenBy(r + r * r);
  return value;
}

/// eᵗ for a narrow ball in [0, 1).
Ball reducedExp(const Ball& t, size_t prec) {
  return onBall(exponential(t.mid(), Axis::real, prec).re, t);
}

bool isAbsolutelyWide(const Ball& x) { return x.error().bits() > wideBits; }

}  // namespace

Ball exp(const Ball& x, size_t prec) {
  if (!x.isFinite() || x.isZero()) return x.isZero() ? 1 : x;
  if (isAbsolutelyWide(x))
    return byEnds(x, prec, [&](const Ball& t) { return exp(t, std::min<size_t>(prec, 64)); });
  const Long size = x.exponent();
  if (size <= 32 && prec <= cutoffs::shortExp) return onBall(shortExp(x, prec), x);
  if (size > reducibleBits(prec)) {
    // Below −2^k, eˣ is less than 2^(−2^k).
    if (!x.hasNegativeMid()) return Ball::unknown();
    return hull({}, Ball::twoTo(Exponent(Integer(-powerOfTwo(reducibleBits(prec))))), prec);
  }
  const size_t wp = prec + guardBits;
  if (size <= (wp > cutoffs::longTables ? 16 : 0)) {
    return x.hasNegativeMid() ? div(1, reducedExp(-x, wp), prec) : round(reducedExp(x, wp), prec);
  }
  // Any n will do that leaves x − n·log 2 in [0, 1).
  const Ball unit = log2(wp + size);
  const auto reducedBy = [&](const Ball& n, const Exponent& exponent) {
    const Ball t = sub(x, mul(unit, n, wp + size), wp);
    return mul(reducedExp(t, wp), Ball::twoTo(exponent), prec);
  };
  if (size < quotientInDouble) {
    const Long n = std::floor(x.approximate() * M_LOG2E - floorOffset);
    return reducedBy(n, n);
  }
  const Ball quotient = div(x.mid(), unit, size + 10);
  const Integer n = nearestInteger(sub(quotient, Ball::fromDouble(floorOffset + 0.5), size + 10));
  return reducedBy(Ball(n), Exponent(n));
}

Ball expm1(const Ball& x, size_t prec) {
  if (!x.isFinite() || x.isZero()) return x;
  if (isWide(x) || isAbsolutelyWide(x))
    return byEnds(x, prec, [&](const Ball& t) { return expm1(t, std::min<size_t>(prec, 64)); });
  const Long zeros = std::max<Long>(-x.exponent(), 0);
  const size_t wp = prec + guardBits;
  if (zeros < Long(prec / 16 + 32)) return sub(exp(x, wp + zeros), 1, prec);
  // With s = sinh x, it is s + s²/(1 + √(1 + s²)).
  const Ball s = oddPart(x, Axis::real, wp), squared = mul(s, s, wp);
  return add(s, div(squared, add(1, sqrt(add(1, squared, wp), wp), wp), wp), prec);
}

Complex exp(const Complex& z, size_t prec) {
  if (z.isReal()) return exp(z.re, prec);
  return mul(cis(z.im, prec + 4), exp(z.re, prec + 4), prec);
}

}  // namespace chert::arb
