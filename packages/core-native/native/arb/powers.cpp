#include "arb/powers.hpp"

#include "arb/constants.hpp"

namespace chert::arb {
namespace {

/// The longest integer exponent for repeated squaring, and the longest that is half an integer.
constexpr Long squaredBits = 4096, rootBits = 31;
/// An exponential may lose this many bits before its argument is worked out again.
constexpr size_t toleratedLoss = 8;

bool mayBeZero(const Complex& z) { return containsZero(z.re) && containsZero(z.im); }

bool isAcrossCut(const Complex& z) {
  return isNegative(z.re) && !isNonNegative(z.im) && !isNegative(z.im);
}

Complex integerPower(const Complex& z, const Integer& n, size_t prec) {
  if (n == 0) return 1;
  if (n > 0) return power(z, n, prec);
  const Integer count = -n;
  const Complex divisor = power(z, count, prec);
  // The power of a wide rectangle may hold 0 although the rectangle does not.
  if (mayBeZero(divisor) && !mayBeZero(z)) return power(div(Complex(1), z, prec), count, prec);
  return div(Complex(1), divisor, prec);
}

/// For Re e > 0, |zᵉ| ≤ |z|^(Re e)·e^(π·|Im e|).
Complex powerNearZero(const Complex& z, const Complex& e, size_t prec) {
  if (!isPositive(e.re)) return Complex::unknown();
  if (z.isZero()) return z;
  const Ball logOfSize = log(endOf(abs(z, prec), 1, prec), prec);
  const Ball turn = mul(pi(64), abs(e.im, prec), prec);
  const Ball most = exp(add(mul(logOfSize, e.re, prec), turn, prec), prec);
  if (z.isReal() && e.isReal()) {
    if (isNonNegative(z.re)) return hull(most, {}, prec);
    if (isInteger(e.re)) return spanning(most);
  }
  return {spanning(most), spanning(most)};
}

/// exp(e·log z).
Complex byLogarithm(const Complex& z, const Complex& e, size_t prec) {
  const Complex logarithm = mul(log(z, prec), e, prec);
  // The bits before its point are lost to the exponential.
  const size_t lost = bitsBeforePoint(logarithm.upper());
  if (lost <= toleratedLoss) return exp(logarithm, prec);
  const size_t wp = prec + lost;
  return exp(mul(log(z, wp), e, wp), prec);
}

}  // namespace

/// e^(x + iy) − 1 = (e^(iy) − 1)·eˣ + (eˣ − 1). With w = e^(iy/2), e^(iy) − 1 = 2i·w·Im w.
Complex expm1(const Complex& z, size_t prec) {
  if (z.isReal()) return expm1(z.re, prec);
  const Complex w = cis(ldexp(z.im, -1), prec);
  const Ball length = ldexp(w.im, 1);
  const Complex chord(-mul(w.im, length, prec), mul(w.re, length, prec));
  return add(mul(chord, exp(z.re, prec), prec), expm1(z.re, prec), prec);
}

/// For |z| < ½, |1 + z|² − 1 = x·(x + 2) + y² is found without rounding 1 + z.
Complex log1p(const Complex& z, size_t prec) {
  if (z.upper().bits() >= 0) return log(add(z, 1, prec), prec);
  if (z.isReal()) return log1p(z.re, prec);
  const Ball excess = add(mul(z.re, add(z.re, 2, prec), prec), square(z.im, prec), prec);
  return {ldexp(log1p(excess, prec), -1), arg(add(z, 1, prec), prec)};
}

Complex pow(const Complex& z, const Complex& e, size_t prec) {
  if (!z.isFinite() || !e.isFinite()) return Complex::unknown();
  if (e.isExact() && e.isReal() && e.re.exponent() <= squaredBits) {
    if (isInteger(e.re)) return integerPower(z, nearestInteger(e.re), prec);
    const Ball twice = ldexp(e.re, 1);
    if (e.re.exponent() <= rootBits && isInteger(twice)) {
      const Integer n = nearestInteger(twice);
      // Across the cut, the square root is a rectangle about 0, whose other powers are loose.
      if (n == 1 || !isAcrossCut(z))
        return integerPower(sqrt(z, prec + bitsBeforePoint(e.upper())), n, prec);
    }
  }
  if (mayBeZero(z)) return powerNearZero(z, e, prec);
  if (z.isReal() && e.isReal() && isNegative(z.re))
    return mul(pow(-z, e, prec), cisPi(e.re, prec), prec);
  return byLogarithm(z, e, prec);
}

}  // namespace chert::arb
