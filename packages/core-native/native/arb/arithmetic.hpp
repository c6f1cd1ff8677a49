// Sums and products of finite balls, written once for a Ball and for a record that is read in
// place.
#pragma once

#include "arb/view.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {

/// Up to this many words, a loop of our own ends before a call of GMP has begun.
constexpr size_t inlineLimbs = 4;

/// x += y, where x is at least as long and has room for the carry.
inline void addInto(Out x, In y) {
  if (x.size() > 2 * inlineLimbs) {
    mpn_add(x.data(), x.data(), x.size(), y.data(), y.size());
    return;
  }
  DoubleWord sum = 0;
  for (size_t i = 0; i < x.size(); i++) {
    sum = DoubleWord(high(sum)) + x[i] + (i < y.size() ? y[i] : 0);
    x[i] = low(sum);
  }
}

/// x −= y, where x is at least as long. Returns whether that wrapped round.
inline bool subtractFrom(Out x, In y) {
  if (x.size() > 2 * inlineLimbs) return mpn_sub(x.data(), x.data(), x.size(), y.data(), y.size());
  Word borrow = 0;
  for (size_t i = 0; i < x.size(); i++) {
    const DoubleWord difference = DoubleWord(x[i]) - (i < y.size() ? y[i] : 0) - borrow;
    x[i] = low(difference);
    borrow = high(difference) & 1;
  }
  return borrow;
}

using LongProduct = void(Out out, In a, In b);

/// Neither operand is empty.
inline void multiplyDigits(Out out, In a, In b, LongProduct multiplyLong) {
  if (a.size() > inlineLimbs || b.size() > inlineLimbs) return multiplyLong(out, a, b);
  for (size_t i = 0; i < a.size(); i++) {
    Word carry = 0;
    for (size_t j = 0; j < b.size(); j++) {
      // It is at most (2⁶⁴ − 1)² + 2·(2⁶⁴ − 1) = 2¹²⁸ − 1.
      const DoubleWord sum = mulWide(a[i], b[j]) + (i == 0 ? 0 : out[i + j]) + carry;
      out[i + j] = low(sum);
      carry = high(sum);
    }
    out[i + b.size()] = carry;
  }
}

/// a + b, or a − b if `negated`. Neither midpoint is 0.
template <class Finite>
Ball sumOf(const Finite& a, const Finite& b, bool negated, size_t prec) {
  // Positions count words from the last digit of x, which is the operand that reaches higher.
  const Long gap = Exponent(b.scale() - a.scale()).clamped();
  const bool swapped = gap + Long(b.digits().size()) > Long(a.digits().size());
  const Finite &x = swapped ? b : a, &y = swapped ? a : b;
  const Long offset = swapped ? -gap : gap, top = x.digits().size(),
             lowerTop = offset + y.digits().size();
  Long bottom = std::min<Long>(offset, 0);
  // Digits far below the precision matter only if the top ones can cancel.
  if (top - lowerTop >= 2) bottom = std::max(bottom, top - Long(limbsFor(prec)) - 2);
  const View u(x, top - bottom), v(y, std::max<Long>(lowerTop - bottom, 0));
  const Long uAt = u.dropped - bottom, vAt = offset + v.dropped - bottom;
  const Magnitude radius = u.radius.scaled(64 * uAt) + v.radius.scaled(64 * vAt);

  Buffer buffer(top - bottom + 1);
  Word* out = buffer.data();
  for (Long i = 0; i < uAt; i++) out[i] = 0;
  Buffer::copyWords(out + uAt, u.digits);
  out[top - bottom] = 0;
  bool negative = x.hasNegativeMid() != (swapped && negated);
  if (!v.digits.empty()) {
    const bool isSum = (a.hasNegativeMid() != b.hasNegativeMid()) == negated;
    const Out rest = buffer.span().subspan(vAt);
    if (isSum) {
      addInto(rest, v.digits);
    } else if (subtractFrom(rest, v.digits)) {
      mpn_neg(out, out, buffer.size());
      negative = !negative;
    }
  }
  return Ball(buffer.span(), negative, x.scale() + bottom, radius, prec);
}

/// It polls only if `multiplyLong` does.
template <class Finite>
Ball productOf(const Finite& a, const Finite& b, size_t prec, LongProduct multiplyLong) {
  const View u(a, limbsFor(prec) + 2), v(b, limbsFor(prec) + 2);
  const Magnitude radius = radiusOfProduct(u, v);
  Buffer buffer(u.digits.empty() || v.digits.empty() ? 0 : u.digits.size() + v.digits.size());
  if (buffer.size() > 0) multiplyDigits(buffer.span(), u.digits, v.digits, multiplyLong);
  const bool negative = a.hasNegativeMid() != b.hasNegativeMid();
  return Ball(buffer.span(), negative, a.scale() + b.scale() + (u.dropped + v.dropped), radius,
              prec);
}

}  // namespace chert::arb
