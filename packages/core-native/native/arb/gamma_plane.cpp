#include "arb/gamma_plane.hpp"

#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma.hpp"
#include "arb/gamma_values.hpp"
#include "arb/trigonometric.hpp"

namespace chert::arb {
namespace {

/// Past a radius of 2 to this power, the mean value theorem gives a better enclosure than a series.
constexpr Long meanValueBits = -16;
/// A wide ball is moved at most about this far to the right by the recurrence of ψ.
constexpr double longestShift = 32;

bool suitsMeanValue(const Complex& z) { return z.isFinite() && z.error().bits() > meanValueBits; }

/// For Re z ≥ 0, |z + k|² ≥ |z|² + k², and so |ψ′(z)| ≤ Σ |z + k|⁻² ≤ 1/|z|² + π/(2·|z|).
Complex digammaByMeanValue(const Complex& z, size_t prec) {
  if (!isPositive(z.re)) return Complex::unknown();
  const Magnitude aboveHalfPi(1.6);
  const Magnitude inverse = Magnitude(1) / z.lower();
  const Magnitude slope = (inverse + aboveHalfPi) * inverse;
  return digamma(z.mid(), prec).widen(slope * z.error(), z.isReal());
}

/// ψ(z) = ψ(z + n) − Σ 1/(z + k) over k < n. That holds for any n, which is chosen to reach Re z
/// ≥ 3.
Complex digammaByShifting(const Complex& z, size_t prec) {
  const Long n = std::ceil(3 - endOf(z.re, -1, prec).approximate());
  Complex value = digammaByMeanValue(add(z, n, prec), prec);
  for (Long k = 0; k < n; k++) value = sub(value, div(1, add(z, k, prec), prec), prec);
  return value;
}

/// π·cot πz. Far from the real axis it is ±iπ·(1 + 2/(q − 1)), where q = e^(±2πiz) is small.
Complex piCotPi(const Complex& z, size_t prec) {
  if (z.im.lower() < Magnitude(0.5)) {
    const auto [sine, cosine] = sinCosPi(z, prec);
    return div(mul(Complex(pi(prec)), cosine, prec), sine, prec);
  }
  const bool isBelow = z.im.hasNegativeMid();
  const Complex q = expIPi(ldexp(isBelow ? -z : z, 1), prec);
  const Complex factor = add(div(2, sub(q, 1, prec), prec), 1, prec);
  const Complex value = timesI(mul(factor, Complex(pi(prec)), prec));
  return isBelow ? -value : value;
}

}  // namespace

bool isWideRectangle(const Complex& z) { return !z.isReal() && suitsMeanValue(z); }

Complex changeOfLogGamma(const Complex& z, size_t prec) {
  return mul(digammaAnywhere(z, prec), sub(z, z.mid(), prec), prec);
}

Complex gammaAnywhere(const Complex& z, size_t prec) {
  if (isWideRectangle(z))
    return mul(gammaAnywhere(z.mid(), prec), exp(changeOfLogGamma(z, prec), prec), prec);
  if (isPositive(z.re)) return gammaOfPositive(z, prec);
  // Γ(z) = π/(sin πz·Γ(1 − z)).
  const Complex reflected = sub(1, z, prec);
  if (!isPositive(reflected.re)) return Complex::unknown();
  const Complex divisor = mul(sinCosPi(z, prec).sin, gammaAnywhere(reflected, prec), prec);
  return div(Complex(pi(prec)), divisor, prec);
}

Complex digammaAnywhere(const Complex& z, size_t prec) {
  const bool isWide = suitsMeanValue(z);
  const bool isNearPoles =
      z.re.upper() < Magnitude(longestShift) && !isPositive(sub(z.re, 2, prec));
  if (isWide && isNearPoles) return digammaByShifting(z, prec);
  if (isPositive(z.re)) return isWide ? digammaByMeanValue(z, prec) : digamma(z, prec);
  // ψ(z) = ψ(1 − z) − π·cot πz.
  const Complex reflected = sub(1, z, prec);
  if (!isPositive(reflected.re)) return Complex::unknown();
  return sub(digammaAnywhere(reflected, prec), piCotPi(z, prec), prec);
}

}  // namespace chert::arb
