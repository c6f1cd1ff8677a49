#include "arb/conversions.hpp"

namespace chert::arb {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

}  // namespace

Ball ratio(const Integer& num, const Integer& den, size_t prec) {
  if (den == 1) return Ball(num);
  const bool isDyadic = bitLength(den) == trailingZeros(den) + 1;
  return isDyadic ? ldexp(Ball(num), -Long(trailingZeros(den))) : div(Ball(num), Ball(den), prec);
}

std::tuple<Integer, Integer> partsOf(const Ball& x) {
  if (x.digits().empty()) return {};
  const Integer digits = integerFrom(x.digits());
  const size_t zeros = trailingZeros(digits);
  return {(x.hasNegativeMid() ? -digits : digits) >> zeros,
          64 * x.scale().toInteger() + integerFrom(zeros)};
}

Ball nearestTo(const Ball& x, size_t prec) {
  if (x.isExact() || !x.isFinite()) return round(x, prec).mid().widened(x.rad());
  const size_t bits = 64 * x.digits().size() + prec + 64;
  const Ball below = round(endOf(x, -1, bits), prec).mid(),
             above = round(endOf(x, 1, bits), prec).mid();
  return signOfSum({below, -above}) == 0 ? below : Ball::unknown();
}

double doubleBelow(Magnitude x) {
  // toDouble is exact for normal numbers, and rounds upwards outside their range.
  constexpr Long leastBits = -1020;
  return x.bits() < leastBits ? 0 : std::min(x.toDouble(), 0x1p1023);
}

double bitsAbove(Magnitude x) {
  if (x.isZero()) return -infinity;
  return x.isFinite() ? double(x.bits()) : infinity;
}

double accurateBits(const Complex& z) {
  if (z.isExact()) return infinity;
  const bool isCentredOnZero = z.re.digits().empty() && z.im.digits().empty();
  return isCentredOnZero || !z.isFinite() ? -infinity : double(accuracy(z));
}

}  // namespace chert::arb
