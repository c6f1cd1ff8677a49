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

/// Σ aᵢ·bᵢ for i < count.
Complex dot(Strip a, Strip b, size_t count, size_t prec);

/// c₀ + Σ aᵢ·bᵢ, or c₀ − Σ aᵢ·bᵢ if `negated`.
Complex addDot(Strip c, bool negated, Strip a, Strip b, size_t count, size_t prec);

}  // namespace chert::arb
