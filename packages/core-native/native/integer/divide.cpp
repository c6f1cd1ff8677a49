#include "integer/divide.hpp"

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/multiply.hpp"

namespace chert::integer {
namespace {

constexpr size_t guardBits = 16;

Division divideByGmp(const Integer& a, const Integer& b);

/// Halves a long quotient. a and b are positive.
Division divideByHalves(const Integer& a, const Integer& b) {
  const size_t split = 64 * ((limbsOf(a).size() - limbsOf(b).size()) / 2);
  const Division upper = divideByGmp(a >> split, b);
  Division lower = divideByGmp((upper.remainder << split) + lowBits(a, split), b);
  lower.quotient += upper.quotient << split;
  return lower;
}

/// For a short quotient of positive numbers. The part of b that is kept exceeds the quotient of the
/// leading parts, which is therefore right or 1 too large.
Division divideByLeadingParts(const Integer& a, const Integer& b, size_t quotientLimbs) {
  const size_t dropped = 64 * (limbsOf(b).size() - quotientLimbs - 2);
  Integer q = divideByGmp(a >> dropped, b >> dropped).quotient;
  Integer r = a - multiply(q, b);
  if (r < 0) return {q - 1, r + b};
  return {std::move(q), std::move(r)};
}

/// From the division of |a| by |b|.
Division withSigns(Division result, const Integer& a, const Integer& b) {
  if (sgn(a) != sgn(b)) result.quotient = -result.quotient;
  if (a < 0) result.remainder = -result.remainder;
  return result;
}

/// An unbalanced division is cut into several calls.
Division divideByGmp(const Integer& a, const Integer& b) {
  const size_t divisorLimbs = limbsOf(b).size();
  const Word work = workOfDivision(limbsOf(a).size(), divisorLimbs);
  if (work > cutoffs::longestGmpCall) {
    const size_t quotientLimbs = work / divisorLimbs;
    if (quotientLimbs > 4 * divisorLimbs) return withSigns(divideByHalves(abs(a), abs(b)), a, b);
    if (divisorLimbs > 4 * quotientLimbs)
      return withSigns(divideByLeadingParts(abs(a), abs(b), quotientLimbs), a, b);
  }
  pollIfLong(work);
  Division result;
  mpz_tdiv_qr(result.quotient.get_mpz_t(), result.remainder.get_mpz_t(), a.get_mpz_t(),
              b.get_mpz_t());
  return result;
}

/// The leading `bits` bits of x, padded with zeros if it has fewer.
Integer leading(const Integer& x, size_t bits) {
  const size_t length = bitLength(x);
  return length >= bits ? Integer(x >> (length - bits)) : Integer(x << (bits - length));
}

/// An integer within 2 of 2^p/δ, where δ = d/2^bitLength(d) lies in [1/2, 1).
///
/// Newton's step from y = (1 − ε)/δ is y + y·ε = (1 − ε²)/δ. The half-size result has |ε| ≤
/// 2^(1−h), so with 2h ≥ p + guardBits the step errs by far less than a unit. So does cutting δ and
/// ε to guardBits beyond what is needed. The final shift loses less than 1.
Integer reciprocal(const Integer& d, size_t p) {
  const size_t width = p + guardBits;
  const Integer top = leading(d, width);
  if (p < 64 * cutoffs::newtonDivision()) return powerOfTwo(p + width) / top;
  const size_t h = width / 2 + 1;
  const Integer y = reciprocal(top, h);
  const Integer epsilon = subtractProduct(powerOfTwo(width + h), top, y, width + 4) >> h;
  return (y << (p - h)) + (multiply(y, epsilon) >> (h + guardBits));
}

}  // namespace

Divisor::Divisor(Integer d, size_t quotientBits)
    : d_(std::move(d)), precision_(quotientBits + guardBits) {
  if (std::min(quotientBits, bitLength(d_)) >= 64 * cutoffs::knownReciprocal()) {
    reciprocal_ = reciprocal(d_, precision_);
  }
}

Division Divisor::divide(const Integer& a) const {
  if (reciprocal_ == 0 || a < d_) return divideByGmp(a, d_);
  const size_t excess = bitLength(a) - bitLength(d_);
  if (excess + guardBits <= precision_) return divideBlock(a);
  // Halving the quotient keeps the copying quasi-linear, however many blocks there are.
  const size_t block = precision_ - guardBits;
  const size_t split = ceilDiv(excess, block) / 2 * block;
  const Division upper = divide(a >> split);
  Division lower = divide((upper.remainder << split) + lowBits(a, split));
  lower.quotient += upper.quotient << split;
  return lower;
}

/// Barrett's method. Both factors keep guardBits to spare, so the estimate is off by at most 1.
Division Divisor::divideBlock(const Integer& a) const {
  const size_t length = bitLength(d_);
  const size_t p = bitLength(a) - length + guardBits;
  Integer q =
      multiply(a >> (length - guardBits), reciprocal_ >> (precision_ - p)) >> (p + guardBits);
  Integer r = subtractProduct(a, q, d_, length + 2);
  for (; r < 0; r += d_) q -= 1;
  for (; r >= d_; r -= d_) q += 1;
  return {std::move(q), std::move(r)};
}

Division divide(const Integer& a, const Integer& b) {
  const size_t length = bitLength(b);
  const size_t excess = bitLength(a) - std::min(bitLength(a), length);
  if (std::min(excess, length) < 64 * cutoffs::newtonDivision()) return divideByGmp(a, b);
  // Two blocks with a half-size reciprocal cost less than one with a full-size reciprocal.
  const size_t blocks = 3 * excess < length ? 1 : std::max<size_t>(2, ceilDiv(excess, length));
  return withSigns(Divisor(abs(b), ceilDiv(excess, blocks)).divide(abs(a)), a, b);
}

Integer residue(const Integer& x, const Integer& m) {
  const Word work = workOfDivision(limbsOf(x).size(), limbsOf(m).size());
  pollIfLong(work);
  if (work <= cutoffs::longestGmpCall) return modulo(x, m);
  Integer r = divide(x, m).remainder;
  if (r < 0) r += m;
  return r;
}

/// Zimmermann, "Karatsuba square root" (1999): one Newton step from the root of the upper half.
/// That root has at least k + 1 bits, which leaves the result at most 1 too large.
SquareRoot squareRoot(const Integer& n) {
  if (limbsOf(n).size() < cutoffs::squareRoot()) {
    pollIfLong(16 * limbsOf(n).size());
    SquareRoot result;
    mpz_sqrtrem(result.root.get_mpz_t(), result.remainder.get_mpz_t(), n.get_mpz_t());
    return result;
  }
  const size_t k = bitLength(n) / 4 - 1;
  const SquareRoot upper = squareRoot(n >> 2 * k);
  const Integer lower = lowBits(n, 2 * k);
  const auto [q, r] = divide((upper.remainder << k) + (lower >> k), 2 * upper.root);
  SquareRoot result{(upper.root << k) + q, (r << k) + lowBits(lower, k) - multiply(q, q)};
  if (result.remainder < 0) {
    result.remainder += 2 * result.root - 1;
    result.root -= 1;
  }
  return result;
}

}  // namespace chert::integer
