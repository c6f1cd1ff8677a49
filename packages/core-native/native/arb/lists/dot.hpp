// Dot products in one fixed-point sum, with a single rounding: Johansson, "Faster
// arbitrary-precision dot product and matrix multiplication" (2019).
#pragma once

#include "arb/lists/factors.hpp"

namespace chert::arb {

/// Partial sums keep this many bits more than the result, as does the sum inside a dot product. So
/// a result that is exact as one dot product is also exact in pieces.
constexpr size_t partialSumBits = 256;

/// The terms ±aᵢ·bᵢ for i < count.
struct Terms {
  RealStrip a, b;
  size_t count;
  bool negated;
};

/// The products of the midpoints alone, for ordinary factors.
Ball sumOfMidpoints(const Terms& terms, size_t prec);

/// Sets `sum`, which must be an exact 0, to the sum of all the terms.
void setToSum(Ball& sum, std::span<const Terms> runs, size_t prec);

/// Exactly 1.
extern const Factor unitFactor;
inline RealStrip ones() { return {&unitFactor, 0, {}}; }

/// c₀ + Σ aᵢ·bᵢ for i < count, or c₀ − Σ aᵢ·bᵢ if `negated`. It is inlined, since to pass the
/// strips would cost as much as several terms.
[[gnu::always_inline]] inline Complex addDot(Strip c, bool negated, Strip a, Strip b, size_t count,
                                             size_t prec) {
  Complex sum;
  Terms runs[3];
  size_t used = 0;
  runs[used++] = {a.reals(), b.reals(), count, negated};
  if (a.im && b.im) runs[used++] = {a.imaginaries(), b.imaginaries(), count, !negated};
  if (c.re) runs[used++] = {c.reals(), ones(), 1, false};
  setToSum(sum.re, {runs, used}, prec);

  used = 0;
  if (b.im) runs[used++] = {a.reals(), b.imaginaries(), count, negated};
  if (a.im) runs[used++] = {a.imaginaries(), b.reals(), count, negated};
  if (c.im) runs[used++] = {c.imaginaries(), ones(), 1, false};
  if (used > 0) setToSum(sum.im, {runs, used}, prec);
  return sum;
}

[[gnu::always_inline]] inline Complex dot(Strip a, Strip b, size_t count, size_t prec) {
  return addDot({}, false, a, b, count, prec);
}

}  // namespace chert::arb
