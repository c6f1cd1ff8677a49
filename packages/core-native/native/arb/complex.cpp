#include "arb/complex.hpp"

namespace chert::arb {

Complex add(const Complex& a, const Complex& b, size_t prec) {
  if (a.isReal() && b.isReal()) return add(a.re, b.re, prec);
  return {add(a.re, b.re, prec), add(a.im, b.im, prec)};
}

Complex sub(const Complex& a, const Complex& b, size_t prec) {
  if (a.isReal() && b.isReal()) return sub(a.re, b.re, prec);
  return {sub(a.re, b.re, prec), sub(a.im, b.im, prec)};
}

Complex mul(const Complex& a, const Complex& b, size_t prec) {
  if (b.isReal())
    return a.isReal() ? Complex(mul(a.re, b.re, prec))
                      : Complex(mul(a.re, b.re, prec), mul(a.im, b.re, prec));
  if (a.isReal()) return mul(b, a, prec);
  // Products of exact numbers are kept whole, so that they cancel exactly.
  const size_t wp = a.isExact() && b.isExact() && a.limbs() + b.limbs() <= 2 * limbsFor(prec) + 4
                        ? exactly
                        : prec + 8;
  return {sub(mul(a.re, b.re, wp), mul(a.im, b.im, wp), prec),
          add(mul(a.re, b.im, wp), mul(a.im, b.re, wp), prec)};
}

Complex div(const Complex& a, const Complex& b, size_t prec) {
  if (b.isReal())
    return a.isReal() ? Complex(quotient(a.re, b.re, prec))
                      : Complex(quotient(a.re, b.re, prec), quotient(a.im, b.re, prec));
  if (b.re.isZero()) return {quotient(a.im, b.im, prec), -quotient(a.re, b.im, prec)};
  return div(mul(a, conjugate(b), prec + 8), norm(b, prec + 8), prec);
}

Complex square(const Complex& z, size_t prec) {
  if (z.isReal()) return square(z.re, prec);
  if (z.isExact()) return mul(z, z, prec);
  return {sub(square(z.re, prec + 8), square(z.im, prec + 8), prec),
          ldexp(mul(z.re, z.im, prec), 1)};
}

Ball norm(const Complex& z, size_t prec) {
  return nonNegativePart(add(square(z.re, prec + 8), square(z.im, prec + 8), prec), prec);
}

Ball abs(const Complex& z, size_t prec) {
  if (z.isReal() || z.re.isZero()) return abs(z.isReal() ? z.re : z.im, prec);
  return sqrt(norm(z, prec + 8), prec);
}

/// The larger part is t = √((|z| + |x|)/2), which has no cancellation, and the other is |y|/2t.
Complex sqrt(const Complex& z, size_t prec) {
  if (!z.isFinite()) return Complex::unknown();
  if (z.isReal()) {
    if (isNonNegative(z.re)) return sqrt(z.re, prec);
    return {sqrt(nonNegativePart(z.re, prec), prec), sqrt(nonNegativePart(-z.re, prec), prec)};
  }
  const size_t wp = prec + 8;
  const Ball size = abs(z, wp);
  const auto part = [&](const Ball& x) {
    return sqrt(nonNegativePart(ldexp(add(size, x, wp), -1), wp), wp);
  };
  const bool isLeft = z.re.hasNegativeMid();
  const Ball t = part(isLeft ? -z.re : z.re), other = quotient(z.im, ldexp(t, 1), prec);
  if (other.isFinite() && !isLeft) return {round(t, prec), other};
  const Ball re = other.isFinite() ? abs(other, prec) : round(part(z.re), prec);
  const Ball im = round(part(-z.re), prec);
  return {re, isNonNegative(z.im) ? im : isNegative(z.im) ? -im : spanning(im)};
}

Complex power(const Complex& z, const Integer& e, size_t prec) {
  if (z.isReal() && z.isFinite() && isWide(z.re)) {
    const auto raised = [&](const Ball& t) { return power(t, e, prec + 8).re; };
    return byEnds(testBit(e, 0) ? z.re : abs(z.re, prec + 64), prec, raised);
  }
  // Each squaring doubles the relative error, and a rectangle widens by up to √2 more as it turns.
  const size_t wp = prec + 2 * bitLength(e) + 4;
  Complex result = z;
  for (size_t bit = bitLength(e) - 1; bit-- > 0;) {
    result = square(result, wp);
    if (testBit(e, bit)) result = mul(result, z, wp);
  }
  return round(result, prec);
}

Long accuracy(const Complex& z) {
  if (z.isReal()) return z.re.accuracy();
  const auto size = [](const Ball& x) { return x.hasNegativeMid() ? -x.mid() : x.mid(); };
  const Ball larger = signOfSum({size(z.re), -size(z.im)}) > 0 ? z.re.mid() : z.im.mid();
  return larger.widened(z.re.rad()).widened(z.im.rad()).accuracy();
}

}  // namespace chert::arb
