#include "arb/ball.hpp"

#include "arb/arithmetic.hpp"
#include "arb/record.hpp"
#include "base/error.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {
namespace {

/// A radius of more than this many bits, in units of the last digit, takes in the midpoint.
constexpr Long swampingBits = Long(1) << 40;

/// Clears the lowest `count` ≥ 1 bits, rounding to even. Returns the error, and sets `carried` if
/// the digits wrapped round to 0.
Magnitude roundOff(Out digits, size_t count, bool& carried) {
  const size_t word = (count - 1) / 64, bit = (count - 1) % 64;
  const Word half = Word(1) << bit, tail = digits[word] & (half | (half - 1));
  bool hasMore = (tail & (half - 1)) != 0;
  for (size_t i = word; !hasMore && i-- > 0;) hasMore = digits[i] != 0;
  if (tail == 0 && !hasMore) return {};
  if (tail >= half && (hasMore || (wordAt(digits, count) & 1))) {
    carried = __builtin_add_overflow(digits[word], half, &digits[word]);
    for (size_t i = word + 1; carried && i < digits.size(); i++) carried = ++digits[i] == 0;
  }
  digits[word] &= ~(half | (half - 1));
  return Magnitude(1, count - 1);
}

[[gnu::flatten]] Ball sum(const Ball& a, const Ball& b, bool negated, size_t prec) {
  if (!a.isFinite() || !b.isFinite()) return Ball::unknown();
  if (b.digits().empty()) return round(b.isExact() ? a : a.widened(b), prec);
  if (a.digits().empty()) return round((negated ? -b : b).widened(a), prec);
  return sumOf(a, b, negated, prec);
}

/// Writes ⌊a/b⌋, and returns whether that leaves a remainder.
bool divideDigits(Out quotient, Out a, In b) {
  if (b.size() == 1) return mpn_divrem_1(quotient.data(), 0, a.data(), a.size(), b[0]) != 0;
  if (a.size() >= 2000) {
    // This one polls, and chooses the method.
    const integer::Division result = integer::divide(integerFrom(a), integerFrom(b));
    copyPadded(quotient, limbsOf(result.quotient));
    return result.remainder != 0;
  }
  mpn_tdiv_qr(quotient.data(), a.data(), 0, a.data(), a.size(), b.data(), b.size());
  return !trimmed(a.first(b.size())).empty();
}

/// The digits at the top of a buffer, with zeros below.
Buffer raised(In digits, size_t size) {
  Buffer buffer(size);
  clear(buffer.span().first(size - digits.size()));
  Buffer::copyWords(buffer.data() + size - digits.size(), digits);
  return buffer;
}

}  // namespace

Ball::Ball(Long x) : digits_(x == 0 ? 0 : 1), negative_(x < 0) {
  digits_.data()[0] = x < 0 ? -Word(x) : x;
}

Ball::Ball(const Integer& x) : negative_(x < 0) {
  const size_t zeros = x == 0 ? 0 : trailingZeros(x) / 64;
  digits_.assign(limbsOf(x).subspan(zeros));
  scale_ = Long(zeros);
}

[[gnu::flatten]] Ball::Ball(Out digits, bool negative, const Exponent& scale, Magnitude radius,
                            size_t prec)
    : radius_(radius) {
  size_t first = 0, end = trimmed(digits).size();
  const size_t bits = end == 0 ? 0 : 64 * end - std::countl_zero(digits[end - 1]);
  bool carried = false;
  if (bits > prec) {
    radius_ += roundOff(digits.first(end), bits - prec, carried);
    first = (bits - prec) / 64;
  }
  while (first < end && digits[first] == 0) first++;
  const Word one = 1;
  digits_.assign(carried ? In(&one, 1) : In(digits.subspan(first, end - first)));
  negative_ = negative && end > 0;
  scale_ = scale + Long(first);
  if (first > 0) radius_ = radius_.scaled(-64 * Long(first));
  if (end == 0 || radius_.bits() > swampingBits) settle();
}

Ball::Ball(In digits, bool negative, Exponent scale, Magnitude radius)
    : negative_(negative), scale_(std::move(scale)), radius_(radius) {
  digits_.assign(digits);
  settle();
}

/// Without digits, the scale follows the radius.
[[gnu::noinline]] void Ball::settle() {
  if (!digits().empty() && radius_.bits() <= swampingBits) return;
  radius_ += size();
  digits_ = Limbs<6>();
  negative_ = false;
  if (isExact() || !isFinite()) {
    scale_ = 0;
    return;
  }
  const Long words = radius_.bits() >> 6;
  scale_ = scale_ + words;
  radius_ = radius_.scaled(-64 * words);
}

Ball Ball::unknown() { return around(Magnitude::infinity()); }

Ball Ball::around(Magnitude r) {
  Ball x;
  x.radius_ = r;
  x.settle();
  return x;
}

Ball Ball::fromDouble(double x) {
  if (!std::isfinite(x)) return unknown();
  int e;
  const Word mantissa = std::ldexp(std::frexp(std::abs(x), &e), 53);
  const DoubleWord shifted = DoubleWord(mantissa) << ((e - 53) & 63);
  Word digits[] = {low(shifted), high(shifted)};
  return Ball(digits, x < 0, (e - 53) >> 6, {}, exactly);
}

Ball Ball::twoTo(const Exponent& e) {
  Ball x(1);
  x.digits_.data()[0] <<= e.isHuge() ? lowWord(lowBits(e.toInteger(), 6)) : e.clamped() & 63;
  x.scale_ = e.isHuge() ? Exponent(Integer(e.toInteger() >> 6)) : Exponent(e.clamped() >> 6);
  return x;
}

Magnitude Ball::absolute(Magnitude units) const {
  if (units.isZero()) return units;
  return scale_.isHuge() && shift() > 0 ? Magnitude::infinity() : units.scaled(shift());
}

Magnitude Ball::lower() const {
  return scale_.isHuge() && shift() < 0 ? Magnitude()
                                        : excess(size(false), radius_).scaled(shift());
}

double Ball::approximate() const {
  const Magnitude x = size(false).scaled(shift());
  return x.bits() < -1020 ? 0 : negative_ ? -x.toDouble() : x.toDouble();
}

Ball Ball::mid() const {
  if (digits().empty()) return {};
  Ball x = *this;
  x.radius_ = {};
  return x;
}

Ball Ball::rad() const {
  if (isExact() || !isFinite()) return isExact() ? Ball() : unknown();
  const Ball units = ldexp(fromDouble(radius_.mantissa()), radius_.bits() - 1);
  return units.rescaled(units.scale_ + scale_);
}

Ball Ball::rescaled(const Exponent& scale) const {
  Ball x = *this;
  if (isFinite() && !isZero()) x.scale_ = scale;
  return x;
}

[[gnu::noinline]] Ball Ball::widened(const Ball& error) const {
  if (!isFinite() || !error.isFinite()) return unknown();
  if (error.isZero()) return *this;
  const Long gap = (error.scale_ - scale_).clamped();
  const Magnitude more = error.size() + error.radius_;
  const bool isSwamped = isZero() || gap > swampingBits;
  Ball x = isSwamped ? Ball() : *this;
  // A clamped gap makes the smaller of the two only larger.
  if (isSwamped) x.scale_ = error.scale_;
  x.radius_ =
      isSwamped ? more + (size() + radius_).scaled(-64 * gap) : radius_ + more.scaled(64 * gap);
  x.settle();
  return x;
}

Ball& Ball::widen(Magnitude error) {
  if (error.isZero()) return *this;
  if (scale_.isHuge() || std::abs(error.bits()) > swampingBits)
    return *this = widened(around(error));
  radius_ += error.scaled(-shift());
  settle();
  return *this;
}

Ball& Ball::widenBy(Magnitude ratio) {
  radius_ += (size() + radius_) * ratio;
  settle();
  return *this;
}

[[gnu::noinline]] Ball round(const Ball& x, size_t prec) {
  if (64 * x.digits().size() <= prec) return x;
  Buffer buffer = raised(x.digits(), x.digits().size());
  return Ball(buffer.span(), x.hasNegativeMid(), x.scale(), x.radius(), prec);
}

Ball add(const Ball& a, const Ball& b, size_t prec) { return sum(a, b, false, prec); }
Ball sub(const Ball& a, const Ball& b, size_t prec) { return sum(a, b, true, prec); }

[[gnu::flatten]] Ball mul(const Ball& a, const Ball& b, size_t prec) {
  if (!a.isFinite() || !b.isFinite()) return Ball::unknown();
  return productOf(a, b, prec, integer::multiply);
}

[[gnu::flatten]] Ball add(const RealRecord& a, const RealRecord& b, size_t prec) {
  return sumOf(a, b, false, prec);
}

[[gnu::flatten]] Ball sub(const RealRecord& a, const RealRecord& b, size_t prec) {
  return sumOf(a, b, true, prec);
}

[[gnu::flatten]] Ball mul(const RealRecord& a, const RealRecord& b, size_t prec) {
  // A poll could let another call overwrite the records before they are read.
  return productOf(a, b, prec, integer::multiplyByGmp);
}

/// |(a + r)/(b + s) − a/b| ≤ (r + |a/b|·s)/(|b| − s).
Ball div(const Ball& a, const Ball& b, size_t prec) {
  const size_t limbs = limbsFor(prec) + 1;
  const View v(b, limbs + 1), u(a, limbs + v.digits.size());
  const Magnitude least = excess(Magnitude::of(v.digits, false), v.radius);
  if (!a.isFinite() || least.isZero()) return Ball::unknown();
  Buffer dividend = raised(u.digits, limbs + v.digits.size()), quotient(limbs + 1);
  const Long added = dividend.size() - u.digits.size();
  const bool isInexact = divideDigits(quotient.span(), dividend.span(), v.digits);
  const Magnitude rounding(isInexact ? 1 : 0);
  Magnitude spread = u.radius.scaled(64 * added);
  if (!v.radius.isZero()) spread += (Magnitude::of(trimmed(quotient.span())) + rounding) * v.radius;
  const bool negative = a.hasNegativeMid() != b.hasNegativeMid();
  return Ball(quotient.span(), negative, a.scale() - b.scale() + (u.dropped - v.dropped - added),
              spread / least + rounding, prec);
}

Ball sqrtOfMid(const Ball& x, size_t prec) {
  if (x.digits().empty()) return {};
  // The digits are moved to leave an even scale. To drop words changes the root by less than a
  // unit.
  const size_t count = x.digits().size(), least = 2 * limbsFor(prec) + 2;
  const Integer top = (x.scale() + Long(count)).toInteger();
  const size_t size = testBit(top, 0) ? least + 1 : least;
  const Buffer square = raised(x.digits().last(std::min(count, size)), size);
  Buffer root(ceilDiv(size, 2));
  bool isInexact;
  if (size < integer::cutoffs::squareRoot()) {
    isInexact = mpn_sqrtrem(root.data(), nullptr, square.data(), size) != 0;
  } else {
    const integer::SquareRoot result = integer::squareRoot(integerFrom(square.span()));
    copyPadded(root.span(), limbsOf(result.root));
    isInexact = result.remainder != 0;
  }
  const Exponent scale(Integer((top - integerFrom(size)) >> 1));
  const bool hasDroppedWords = count > size;
  const Magnitude rounding(isInexact || hasDroppedWords ? 1 : 0);
  return Ball(root.span(), false, scale, rounding, prec);
}

Integer nearestInteger(const Ball& x) {
  if (x.exponent() < 0) return 0;
  const Long shift = 64 * x.scale().clamped();
  Integer n = integerFrom(x.digits());
  n = shift >= 0 ? Integer(n << shift) : Integer(((n >> (-shift - 1)) + 1) >> 1);
  return x.hasNegativeMid() ? -n : n;
}

Integer onlyInteger(const Ball& x) {
  if (x.error().bits() > -1) throw Error("UNABLE", "the enclosure does not determine an integer");
  return nearestInteger(x);
}

}  // namespace chert::arb
