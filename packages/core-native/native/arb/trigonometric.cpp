#include "arb/trigonometric.hpp"

#include "arb/constants.hpp"
#include "arb/monotone.hpp"

namespace chert::arb {
namespace {

/// With t = eˣ − 1, 2·sinh x = (t + 1) − e⁻ˣ = t + t/(t + 1). The second does not cancel near 0.
Ball sinhFormula(const Ball& x, size_t prec) {
  if (isNegative(x)) return -sinhFormula(-x, prec);
  const Ball t = expm1(x, prec), growth = add(t, 1, prec);
  if (x.upper().bits() > 0) return ldexp(sub(growth, exp(-x, prec), prec), -1);
  return ldexp(add(t, quotient(t, growth, prec), prec), -1);
}

/// cosh x = 1 + 2·sinh²(x/2).
Ball coshFormula(const Ball& x, size_t prec) {
  return add(ldexp(square(sinhFormula(ldexp(x, -1), prec), prec), 1), 1, prec);
}

/// With t = e^(−2z) − 1, tanh z = −t/(t + 2). On the right, t is bounded.
Complex tanhFormula(const Complex& z, size_t prec) {
  if (isNegative(z.re)) return -tanhFormula(-z, prec);
  const Complex t = expm1(ldexp(-z, 1), prec);
  return -div(t, add(t, 2, prec), prec);
}

Ball realSinh(const Ball& x, size_t prec) { return monotone(x, prec, sinhFormula); }

/// It is even, and increases on the right.
Ball realCosh(const Ball& x, size_t prec) {
  if (containsZero(x)) return monotone(abs(x, prec), prec, coshFormula);
  return monotone(x.hasNegativeMid() ? -x : x, prec, coshFormula);
}

Ball tanFormula(const Ball& x, size_t prec) {
  const Complex turn = cis(x, prec);
  return quotient(turn.im, turn.re, prec);
}

/// It increases between its poles.
Ball realTan(const Ball& x, size_t prec) {
  Ball ratio = tanFormula(x, prec);
  if (!ratio.isFinite() || ratio.isExact() || ratio.accuracy() > -wideBits) return ratio;
  // The ends must keep their places within a period, and not be rounded across a pole.
  const size_t wp = prec + bitsBeforePoint(x.upper()) + 32;
  const Ball reach = hull(outerEnd(x, -1, wp), outerEnd(x, 1, wp), wp);
  if (containsZero(cis(reach, wp).re)) return ratio;
  return round(monotone(x, wp, tanFormula), prec);
}

/// Given e^(ix), sin(x + iy) = sin x·cosh y + i·cos x·sinh y, and
/// cos(x + iy) = cos x·cosh y − i·sin x·sinh y.
SinCos fromTurn(Complex turn, const Ball& y, size_t prec) {
  if (y.isZero()) return {.sin = std::move(turn.im), .cos = std::move(turn.re)};
  const Ball s = realSinh(y, prec), c = realCosh(y, prec);
  return {.sin = {mul(turn.im, c, prec), mul(turn.re, s, prec)},
          .cos = {mul(turn.re, c, prec), -mul(turn.im, s, prec)}};
}

}  // namespace

SinCos sinCos(const Complex& z, size_t prec) { return fromTurn(cis(z.re, prec), z.im, prec); }

SinCos sinCosPi(const Complex& z, size_t prec) {
  if (z.isReal()) return fromTurn(cisPi(z.re, prec), z.im, prec);
  // The bits of πy before the point are lost to the exponential.
  const size_t wp = prec + bitsBeforePoint(z.im.upper());
  return fromTurn(cisPi(z.re, prec), mul(z.im, pi(wp), wp), wp);
}

Complex expIPi(const Complex& z, size_t prec) {
  if (z.isReal()) return cisPi(z.re, prec);
  return mul(cisPi(z.re, prec), exp(-mul(z.im, pi(prec), prec), prec), prec);
}

Complex tan(const Complex& z, size_t prec) {
  if (z.isReal()) return realTan(z.re, prec);
  return overI(tanh(timesI(z), prec));
}

Complex sinh(const Complex& z, size_t prec) {
  if (z.isReal()) return realSinh(z.re, prec);
  return overI(sinCos(timesI(z), prec).sin);
}

Complex cosh(const Complex& z, size_t prec) {
  if (z.isReal()) return realCosh(z.re, prec);
  return sinCos(timesI(z), prec).cos;
}

Complex tanh(const Complex& z, size_t prec) {
  if (z.isReal())
    return monotone(z.re, prec, [](const Ball& x, size_t wp) { return tanhFormula(x, wp).re; });
  // The formula would cancel near the poles, which lie on the imaginary axis.
  if (Magnitude(1) < z.re.lower()) return tanhFormula(z, prec);
  const SinCos turned = sinCos(timesI(z), prec);
  return overI(div(turned.sin, turned.cos, prec));
}

}  // namespace chert::arb
