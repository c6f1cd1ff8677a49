// How a product of polynomials is cut up, so that integers can stand for its floating-point
// coefficients: van der Hoeven, "Making fast multiplication of polynomials numerically stable"
// (2008).
//
// The terms aᵢ·bⱼ fill a rectangle, and each diagonal i + j = k sums to a coefficient. A tile is a
// smaller rectangle. It is flat if, after x → x/2^slope, the bits of each factor lie close
// together.
#pragma once

#include "arb/lists/dyadic.hpp"
#include "base/function_ref.hpp"

namespace chert::arb {

/// The indices [first, end).
struct Range {
  size_t size() const { return end - first; }
  bool isEmpty() const { return first >= end; }

  size_t first;
  size_t end;
};

/// The terms of coefficient k that lie in a rectangle, by their index in a.
inline Range termsOn(size_t k, Range a, Range b) {
  return {std::max(a.first, k + 1 - std::min(k + 1, b.end)),
          std::min(a.end, k + 1 - std::min(k + 1, b.first))};
}

struct Tile {
  struct Side : Range {
    /// Of the items i, each over 2^(slope·(i − first)).
    Extent bits;
  };

  /// The places of the lowest bit that a term of coefficient k can have, and past the highest.
  Long bottomOn(size_t k) const { return a.bits.bottom + b.bits.bottom + slope * along(k); }
  Long topOn(size_t k) const { return a.bits.top + b.bits.top + slope * along(k); }
  Long along(size_t k) const { return Long(k - a.first - b.first); }

  /// The bits of a term, as an integer.
  Long height() const { return a.bits.height() + b.bits.height(); }
  /// About the number of terms in the window.
  double terms() const;

  Side a, b;
  Long slope;
  /// The wanted coefficients that it reaches.
  Range window;
};

struct Tiling {
  /// A tile whose terms all lie this many bits below some other term of their coefficients is only
  /// bounded, in `errors`.
  Long negligibleBits;
  /// Multiplies a tile, or returns false to have it halved. It must take a tile of one term.
  FunctionRef<bool(const Tile&)> tryMultiply;
  /// For each coefficient of the window.
  std::span<Magnitude> errors;
};

/// Covers all the terms of the coefficients in the window that are not 0.
void coverWithTiles(std::span<const Extent> a, std::span<const Extent> b, Range window,
                    const Tiling& tiling);

}  // namespace chert::arb
