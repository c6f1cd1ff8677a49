#include "arb/decimal.hpp"

#include "arb/conversions.hpp"
#include "arb/elementary.hpp"
#include "base/poll.hpp"
#include "integer/radix.hpp"

namespace chert::arb {
namespace {

constexpr double bitsPerDigit = 3.321928094887363;
constexpr size_t radiusDigits = 3;
constexpr size_t radiusBits = 64;

/// Powers of ten are exact up to this exponent, and come by squaring up to one of this many bits.
constexpr int largestExactPower = 4096;
constexpr Long squaredBits = 4096;
constexpr Long mostExtraBits = 1 << 17;

enum class Rounding { nearest, up };

/// Some digits, and the ball of what they leave out, in units of the last.
struct Rounded {
  Decimal decimal;
  Ball rest;
};

/// ⌊mid⌋, which must be of a size to write out.
Integer floorOfMid(const Ball& x) {
  if (x.exponent() <= 0) return x.hasNegativeMid() ? -1 : 0;
  const Long shift = 64 * x.scale().clamped();
  Integer n = integerFrom(x.digits());
  if (x.hasNegativeMid()) n = -n;
  return shift >= 0 ? Integer(n << size_t(shift)) : Integer(n >> size_t(-shift));
}

/// ⌊mid + ½⌋.
Integer nearestWithTiesUp(const Ball& x) { return (floorOfMid(ldexp(x.mid(), 1)) + 1) >> 1; }

/// |x|. An exact number is not rounded.
Ball sizeOf(const Ball& x, size_t prec) {
  if (!x.isExact()) return abs(x, prec);
  return x.hasNegativeMid() ? -x : x;
}

/// ⌊log₁₀|mid|⌋, or one less.
Integer decade(const Ball& x) {
  const size_t prec = bitLength(std::get<1>(partsOf(x))) + 96;
  const Ball logarithm = quotient(log(sizeOf(x.mid(), prec), prec), log(Ball(10), prec), prec);
  return nearestWithTiesUp(sub(logarithm, Ball::fromDouble(0.500001), prec));
}

/// For k ≥ 0.
Ball powerOfTen(const Integer& k, size_t prec) {
  if (k <= largestExactPower) {
    Integer exact;
    mpz_ui_pow_ui(exact.get_mpz_t(), 10, k.get_ui());
    return Ball(exact);
  }
  const Ball exponent(k);
  if (exponent.upper().bits() <= squaredBits) return power(10, k, prec).re;
  const auto logarithmAt = [&](size_t wp) { return mul(log(Ball(10), wp), exponent, wp); };
  // The bits before the logarithm's point are lost to the exponential.
  const size_t wp = prec + std::min(logarithmAt(prec).upper().bits(), mostExtraBits);
  return round(exp(logarithmAt(wp), wp), prec);
}

Rounded roundTo(const Ball& x, size_t count, Rounding rounding) {
  // Whenever the digits are exact, so is every step at this precision.
  const size_t mantissaBits = bitLength(std::get<0>(partsOf(x)));
  const size_t prec = std::max(size_t(std::ceil(count * bitsPerDigit)), mantissaBits) + 64;
  for (Integer exponent = decade(x);; exponent++) {
    poll(limbsFor(prec));
    const Integer k = integerFrom(count - 1) - exponent;
    // A power loses as many bits as its exponent has.
    const size_t wp = prec + bitLength(k);
    const Ball scaled = k < 0 ? quotient(x, powerOfTen(-k, wp), wp) : mul(x, powerOfTen(k, wp), wp);
    const Integer whole = rounding == Rounding::nearest
                              ? nearestWithTiesUp(scaled)
                              : Integer(-floorOfMid(-endOf(scaled, 1, wp)));
    std::string digits = integer::format(whole < 0 ? Integer(-whole) : whole, 10);
    if (digits.size() <= count)
      return {{whole < 0, std::move(digits), exponent}, sub(scaled, Ball(whole), wp)};
  }
}

/// A short decimal that is at least |x|·10ᵏ throughout.
Decimal boundOn(const Ball& x, const Integer& k) {
  const Ball end = endOf(sizeOf(x, radiusBits), 1, radiusBits);
  Decimal bound = roundTo(end, radiusDigits, Rounding::up).decimal;
  bound.exponent += k;
  return bound;
}

}  // namespace

Decimal toDecimal(const Ball& x, size_t count) {
  return roundTo(x, count, Rounding::nearest).decimal;
}

DecimalBall rightDigits(const Ball& x, size_t most) {
  const double known = std::floor((accurateBits(x) + 4) / bitsPerDigit) + 1;
  for (size_t count = size_t(std::clamp<double>(known, 0, most)); count > 0; count--) {
    auto [mid, rest] = roundTo(x, count, Rounding::nearest);
    if (rest.isZero()) return {std::move(mid), std::nullopt};
    if (rest.upper().toDouble() < 0.999) {
      Decimal rad = boundOn(rest, mid.exponent - integerFrom(count - 1));
      return {std::move(mid), std::move(rad)};
    }
  }
  return {std::nullopt, boundOn(x, 0)};
}

}  // namespace chert::arb
