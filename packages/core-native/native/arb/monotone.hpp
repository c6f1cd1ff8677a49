// Enclosures of a monotonic function from a formula, which alone would be loose on a wide ball.
#pragma once

#include "arb/interval.hpp"

namespace chert::arb {

/// The lower (−1) or the upper (1) end of a finite ball, rounded outwards. It keeps the whole
/// midpoint, as its distance from a branch point or a pole may rest on the last digit.
inline Ball outerEnd(const Ball& x, int side, size_t prec) {
  return endOf(x, side, std::max(prec, 64 * x.digits().size()) + 64);
}

/// f(x, prec), from its values at the outer ends. It must be monotonic that far.
Ball betweenEnds(const Ball& x, size_t prec, const auto& f) {
  if (x.isExact() || !x.isFinite()) return f(x, prec);
  return hull(f(outerEnd(x, -1, prec), prec), f(outerEnd(x, 1, prec), prec), prec);
}

/// The same, but only where the ball is wide, in absolute or in relative terms.
Ball monotone(const Ball& x, size_t prec, const auto& f) {
  const bool needsEnds = isWide(x) || x.error().bits() > wideBits;
  return needsEnds ? betweenEnds(x, prec, f) : f(x, prec);
}

}  // namespace chert::arb
