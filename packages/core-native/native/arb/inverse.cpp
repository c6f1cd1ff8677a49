// Logarithms and arc tangents. Any guess y at the value leaves a small argument for the series,
// once the exponential of y is known, so nothing rests on the guess being right.
#include "arb/constants.hpp"
#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"

namespace chert::arb {
namespace {

constexpr size_t guardBits = 12;
/// A guess has this share of the precision, and so the series has about this many terms.
constexpr size_t seriesTerms = 8;

bool isSmall(const Ball& x, size_t prec) {
  return x.upper().bits() <= -Long(prec / seriesTerms) - 1;
}

/// Σ (−1)ᵏ·x^(step·k + 1)/(step·k + 1), which is log(1 + x) or atan x. For |x| ≤ ½, the terms from
/// N on add up to at most 2|x|^(step·N + 1).
Ball alternatingSeries(const Ball& x, size_t step, size_t prec) {
  const Long gain = std::min<Long>(-x.upper().bits(), prec) * Long(step);
  if (gain <= 0) return Ball::unknown();
  const size_t count = ceilDiv(prec, gain);
  const Ball y = step == 1 ? x : mul(x, x, prec);
  Ball total = Ball::around(Magnitude(2));
  for (size_t k = count; k-- > 0;) {
    const size_t wp = prec - k * gain + 8;
    total = sub(k == 0 ? Ball(1) : div(Ball(1), Long(step * k + 1), wp), mul(total, y, wp), wp);
  }
  return mul(total, x, prec);
}

/// log(1 + d) for an exact d with |d| ≤ ½.
Ball logNearOne(const Ball& d, size_t prec) {
  if (isSmall(d, prec)) return alternatingSeries(d, 1, prec);
  const Ball y = prec <= cutoffs::guessByDouble ? Ball::fromDouble(std::log1p(d.approximate()))
                                                : logNearOne(d, prec / seriesTerms).mid();
  // (1 + d)·e^−y − 1, with errors in proportion to d.
  const Ball e = expm1(-y, prec);
  const Ball rest = add(add(d, e, prec), mul(d, e, prec), prec);
  return add(y, alternatingSeries(rest, 1, prec), prec);
}

/// atan x for an exact x with |x| < 2.
Ball atanNearZero(const Ball& x, size_t prec) {
  if (isSmall(x, prec)) return alternatingSeries(x, 2, prec);
  const Ball y = prec <= cutoffs::guessByDouble ? Ball::fromDouble(std::atan(x.approximate()))
                                                : atanNearZero(x, prec / seriesTerms).mid();
  const Complex rest = mul(Complex(1, x), cis(-y, prec), prec);
  return add(y, alternatingSeries(div(rest.im, rest.re, prec), 2, prec), prec);
}

Ball halfPi(size_t prec) { return ldexp(pi(prec), -1); }

}  // namespace

Ball log(const Ball& x, size_t prec) {
  if (!isPositive(x)) return Ball::unknown();
  if (isWide(x)) return byEnds(x, prec, [&](const Ball& t) { return log(t, prec + 4); });
  // The midpoint is f·2^e with f between ¾ and 1½.
  const bool isJustAbovePower = x.size(false).mantissa() < 1.5;
  const Long bits = bitLength(x.digits()) - (isJustAbovePower ? 1 : 0);
  const size_t wp = prec + guardBits;
  const Ball d = sub(ldexp(x.mid().rescaled(0), -bits), 1, exactly);
  const Ball e = x.scale().isHuge() ? Ball(Integer(64 * x.scale().toInteger() + integerOf(bits)))
                                    : Ball(64 * x.scale().clamped() + bits);
  Ball y = d.isZero() ? d : logNearOne(d, wp);
  y = e.isZero() ? round(y, prec) : add(y, mul(log2(wp), e, wp), prec);
  return y.widen(x.radius() / excess(x.size(false), x.radius()));
}

Ball log1p(const Ball& x, size_t prec) {
  if (x.upper().bits() >= 0) return log(add(x, 1, prec + guardBits), prec);
  if (x.isZero()) return x;
  if (isWide(x)) return byEnds(x, prec, [&](const Ball& t) { return log1p(t, prec + 4); });
  const Ball spread =
      mul(x.rad(), Ball::around(Magnitude(1) / excess(Magnitude(1), x.upper())), 64);
  return round(logNearOne(x.mid(), prec + guardBits), prec).widened(spread);
}

Ball atan(const Ball& x, size_t prec) {
  if (!x.isFinite() || x.isZero()) return x;
  if (isWide(x)) return byEnds(x, prec, [&](const Ball& t) { return atan(t, prec + 4); });
  const size_t wp = prec + guardBits;
  if (x.exponent() > 1) {
    const Ball quarter = halfPi(wp);
    return sub(x.hasNegativeMid() ? -quarter : quarter, atan(div(1, x, wp), wp), prec);
  }
  const Ball slope = x.isExact() ? Ball() : div(x.rad(), add(1, mul(x, x, 32), 32), 32);
  return round(atanNearZero(x.mid(), wp), prec).widened(slope);
}

Ball arg(const Complex& z, size_t prec) {
  const Ball &x = z.re, &y = z.im;
  if (!z.isFinite()) return Ball::unknown();
  if (z.isReal())
    return isNonNegative(x) ? Ball() : isNegative(x) ? pi(prec) : hull({}, pi(prec), prec);
  const size_t wp = prec + 4;
  if (!containsZero(y) && (containsZero(x) || x.lower() < y.lower())) {
    return sub(y.hasNegativeMid() ? -halfPi(wp) : halfPi(wp), atan(quotient(x, y, wp), wp), prec);
  }
  if (isPositive(x)) return atan(quotient(y, x, wp), prec);
  if (containsZero(x) || !(isNonNegative(y) || isNegative(y)))
    return spanning(isNonNegative(x) ? halfPi(wp) : pi(wp));
  return add(y.hasNegativeMid() ? -pi(wp) : pi(wp), atan(quotient(y, x, wp), wp), prec);
}

Complex log(const Complex& z, size_t prec) {
  if (z.isReal() && isPositive(z.re)) return log(z.re, prec);
  const size_t wp = prec + 8;
  const Ball size = norm(z, wp);
  if (!isPositive(size)) return Complex::unknown();
  if (isWide(size) || std::abs(size.approximate() - 1) > 0.25)
    return {ldexp(log(size, prec), -1), arg(z, prec)};
  // Near the unit circle, |z|² − 1 is found without rounding |z|².
  const bool isFlat = z.im.exponent() < z.re.exponent();
  const Ball &large = isFlat ? z.re : z.im, &small = isFlat ? z.im : z.re;
  const Ball excess =
      add(mul(sub(large, 1, 2 * wp), add(large, 1, 2 * wp), 2 * wp), square(small, 2 * wp), wp);
  return {ldexp(log1p(excess, prec), -1), arg(z, prec)};
}

}  // namespace chert::arb
