#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/exponential.hpp"

namespace chert::arb {
namespace {

constexpr size_t guardBits = 12;

Complex anywhere() { return {Ball::around(Magnitude(1)), Ball::around(Magnitude(1))}; }

/// At t + n·π/2 for a narrow ball t with |t| < 1. By Taylor's theorem, the sine moves by at most
/// r·(|cos| + r).
Complex turned(const Ball& t, size_t quarters, size_t prec) {
  Complex z = t.hasNegativeMid()
                  ? conjugate(exponential(-t.mid(), Axis::imaginary, prec + guardBits))
              : t.digits().empty() ? Complex(1)
                                   : exponential(t.mid(), Axis::imaginary, prec + guardBits);
  const Magnitude r = t.error(), cosine = z.re.upper();
  z.re.widen(r * (z.im.upper() + r));
  z.im = z.im.widened(mul(t.rad(), Ball::around(cosine + r), 64));
  if (quarters & 1) z = {-z.im, z.re};
  return round(quarters & 2 ? -z : z, prec);
}

size_t quartersOf(const Integer& n) { return lowWord(lowBits(n, 2)); }

/// Between the values at the ends, and ±1 wherever the ball passes a multiple of a quarter turn.
Complex overWideBall(const Ball& x, size_t prec, const auto& toTurns,
                     Complex f(const Ball&, size_t)) {
  const size_t bits = std::clamp<Long>(x.exponent(), 0, reducibleBits(prec)) + 64,
               wp = std::min<size_t>(prec, 64);
  const Ball least = endOf(x, -1, bits), most = endOf(x, 1, bits),
             turns = toTurns(hull(least, most, bits), bits);
  if (turns.error().bits() >= 0) return anywhere();
  const Complex a = f(least, wp), b = f(most, wp);
  Complex z{hull(a.re, b.re, prec), hull(a.im, b.im, prec)};
  for (size_t quarter = 0; quarter < 4; quarter++) {
    if (!containsInteger(sub(turns, Ball::fromDouble(quarter / 4.0), bits))) continue;
    Ball& part = quarter & 1 ? z.im : z.re;
    part = hull(part, quarter & 2 ? -1 : 1, prec);
  }
  return z;
}

}  // namespace

Complex cis(const Ball& x, size_t prec) {
  if (!x.isFinite()) return Complex::unknown();
  const Long size = x.exponent();
  if (size > reducibleBits(prec)) return anywhere();
  if (x.error().bits() > wideBits) {
    return overWideBall(
        x, prec, [](const Ball& t, size_t bits) { return div(t, ldexp(pi(bits), 1), bits); }, cis);
  }
  if (size <= 0) return turned(x, 0, prec);
  const Integer n = nearestInteger(div(x.mid(), ldexp(pi(size + 16), -1), size + 16));
  // Near a multiple of π/2 the difference cancels, and needs more of π.
  for (size_t wp = prec + guardBits + size + 16;; wp *= 2) {
    const Ball t = sub(x.mid(), mul(ldexp(pi(wp), -1), Ball(n), wp), prec + guardBits + 4);
    if (t.accuracy() >= Long(prec + 4) || t.error() < x.error())
      return turned(t.widened(x.rad()), quartersOf(n), prec);
  }
}

Complex cisPi(const Ball& x, size_t prec) {
  if (!x.isFinite()) return Complex::unknown();
  if (x.error().bits() > wideBits)
    return overWideBall(x, prec, [](const Ball& t, size_t) { return ldexp(t, -1); }, cisPi);
  const size_t wp = prec + guardBits;
  // Such a midpoint is even, and may be too large to write out.
  if (x.scale().clamped() > 0) return turned(mul(spanning(x.rad()), 4, wp), 0, prec);
  const Integer n = nearestInteger(ldexp(x, 1));
  return turned(mul(sub(x, ldexp(Ball(n), -1), wp), pi(wp), wp), quartersOf(n), prec);
}

}  // namespace chert::arb
