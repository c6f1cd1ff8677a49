// Lazy residues in unsigned lanes: Harvey, "Faster arithmetic for number-theoretic transforms"
// (2014). Tight values lie in [0, 2p) and loose ones in [0, 4p), which must fit a lane.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

template <class E, class V>
struct HarveyLanes {
  using Element = E;
  using Vector = V;
  static constexpr size_t width = sizeof(Vector) / sizeof(Element);

  struct Factor {
    Vector value;
    Vector quotient;
  };

  Vector p;
  Vector twoP;

  explicit HarveyLanes(const transform::Field& field) : p(spread(field.p)), twoP(p + p) {}

  CHERT_INLINE static Vector spread(Word x) { return Vector{} + Element(x); }
  CHERT_INLINE static Factor factor(const transform::Twiddle& w) {
    return {spread(w.value), spread(w.quotient)};
  }
  /// The quotients of w and p − w add up to the all-ones word, as p is odd and w is not 0.
  CHERT_INLINE Factor negated(Factor w) const { return {p - w.value, ~w.quotient}; }

  CHERT_INLINE Vector add(Vector x, Vector y) const { return x + y; }
  CHERT_INLINE Vector sub(Vector x, Vector y) const { return x + twoP - y; }
  CHERT_INLINE Vector shrink(Vector x) const { return subtractIfAbove(x, twoP); }
  CHERT_INLINE Vector shrinkIfNeeded(Vector x) const { return shrink(x); }
  CHERT_INLINE Vector canonical(Vector x) const { return subtractIfAbove(x, p); }
};

}  // namespace
}  // namespace chert
