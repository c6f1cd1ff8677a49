// Sparse polynomials: falling keys, and a nonzero coefficient for each.
#pragma once

#include <optional>

#include "mpoly/keys.hpp"
#include "nmod/ring.hpp"

namespace chert::mpoly {

template <class Coefficients>
struct Terms {
  GrowingWords keys;
  Coefficients coefficients;
};

using IntegerTerms = Terms<zz::Builder>;
using RingTerms = Terms<GrowingWords>;

/// Neither operand is 0, and the fields are wide enough for the product. `chunked` may be turned
/// off, which leaves the plain heap.
IntegerTerms multiply(Layout layout, In keysA, const zz::List& a, In keysB, const zz::List& b,
                      bool chunked);
RingTerms multiply(const nmod::Ring& ring, Layout layout, In keysA, In a, In keysB, In b,
                   bool chunked);

/// The dividend and its divisors, one after another.
struct Division {
  Layout layout;
  In keys;
  /// The terms of each, which for a divisor are at least 1.
  In lengths;
  /// For an exact division by one divisor: a monomial that every term of the quotient must divide.
  In bound;
  /// Whether a term that a leading monomial divides must go whole into the quotient, as over Q.
  bool whole;
};

/// The quotients and then the remainder. The list is empty if an exact or whole division proves not
/// to be, and there is none if an exponent overflows its field. Over Z, a term that a divisor's
/// leading monomial divides is left with a coefficient in [0, |lead|). Over a finite ring, the
/// leads must be units.
std::optional<std::vector<IntegerTerms>> divide(const Division& division,
                                                const zz::List& coefficients);
std::optional<std::vector<RingTerms>> divide(const nmod::Ring& ring, const Division& division,
                                             In coefficients);

}  // namespace chert::mpoly
