// The inverse circular and hyperbolic functions. The complex formulas, which have no cancellation,
// are from Kahan, "Branch cuts for complex elementary functions" (1987).
#include "arb/monotone.hpp"
#include "arb/trigonometric.hpp"

namespace chert::arb {
namespace {

/// Whether every point lies in [−1, 1].
bool isWithinOne(const Complex& z) {
  if (!z.isReal() || !z.isFinite()) return false;
  const Ball& x = z.re;
  return x.upper().bits() <= 0 || signOfSum({x.hasNegativeMid() ? -x : x, x.rad(), -1}) <= 0;
}

/// Whether every point lies in [1, ∞).
bool isFromOne(const Complex& z) {
  return z.isReal() && z.isFinite() && signOfSum({z.re, -z.re.rad(), -1}) >= 0;
}

/// √(1 − x²). It is 0 at an end that was rounded past ±1, which then counts as ±1.
Ball complement(const Ball& x, size_t prec) {
  return sqrt(nonNegativePart(mul(sub(1, x, prec), add(x, 1, prec), prec), prec), prec);
}

Ball asinFormula(const Ball& x, size_t prec) { return atan2(x, complement(x, prec), prec); }

Ball acosFormula(const Ball& x, size_t prec) { return atan2(complement(x, prec), x, prec); }

/// asinh x = log(1 + x + x²/(1 + √(1 + x²))), which does not cancel on the right.
Ball asinhFormula(const Ball& x, size_t prec) {
  if (isNegative(x)) return -asinhFormula(-x, prec);
  const Ball squared = square(x, prec), root = sqrt(add(squared, 1, prec), prec);
  return log1p(add(x, quotient(squared, add(root, 1, prec), prec), prec), prec);
}

/// With t = x − 1, acosh x = log(1 + t + √(t·(x + 1))). An end that was rounded past 1 counts as 1.
Ball acoshFormula(const Ball& x, size_t prec) {
  const Ball t = nonNegativePart(sub(x, 1, prec), prec);
  return log1p(add(t, sqrt(mul(t, add(x, 1, prec), prec), prec), prec), prec);
}

/// 2·atanh x = log(1 + 2x/(1 − x)), which does not cancel on the right. From ±1 on it is unknown.
Ball atanhFormula(const Ball& x, size_t prec) {
  if (isNegative(x)) return -atanhFormula(-x, prec);
  return ldexp(log1p(quotient(ldexp(x, 1), sub(1, x, prec), prec), prec), -1);
}

Ball realAsinh(const Ball& x, size_t prec) { return monotone(x, prec, asinhFormula); }

}  // namespace

/// With s = √(1 − z) and t = √(1 + z), it is atan(Re z/Re st) + i·asinh Im s̄t.
Complex asin(const Complex& z, size_t prec) {
  if (isWithinOne(z)) return betweenEnds(z.re, prec, asinFormula);
  const Complex s = sqrt(sub(1, z, prec), prec), t = sqrt(add(z, 1, prec), prec);
  return {atan2(z.re, mul(s, t, prec).re, prec), realAsinh(mul(conjugate(s), t, prec).im, prec)};
}

/// With the same s and t, it is 2·atan(Re s/Re t) + i·asinh Im t̄s.
Complex acos(const Complex& z, size_t prec) {
  if (isWithinOne(z)) return betweenEnds(z.re, prec, acosFormula);
  const Complex s = sqrt(sub(1, z, prec), prec), t = sqrt(add(z, 1, prec), prec);
  return {ldexp(atan2(s.re, t.re, prec), 1), realAsinh(mul(conjugate(t), s, prec).im, prec)};
}

Complex atan(const Complex& z, size_t prec) {
  if (z.isReal()) return atan(z.re, prec);
  return overI(atanh(timesI(z), prec));
}

Complex asinh(const Complex& z, size_t prec) {
  if (z.isReal()) return realAsinh(z.re, prec);
  return overI(asin(timesI(z), prec));
}

/// With s = √(z − 1) and t = √(z + 1), it is asinh Re s̄t + 2i·atan(Im s/Re t).
Complex acosh(const Complex& z, size_t prec) {
  if (isFromOne(z)) return betweenEnds(z.re, prec, acoshFormula);
  const Complex s = sqrt(sub(z, 1, prec), prec), t = sqrt(add(z, 1, prec), prec);
  return {realAsinh(mul(conjugate(s), t, prec).re, prec), ldexp(atan2(s.im, t.re, prec), 1)};
}

Complex atanh(const Complex& z, size_t prec) {
  if (isWithinOne(z)) return betweenEnds(z.re, prec, atanhFormula);
  return ldexp(sub(log1p(z, prec), log1p(-z, prec), prec), -1);
}

}  // namespace chert::arb
