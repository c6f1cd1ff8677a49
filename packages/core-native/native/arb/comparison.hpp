// Exact comparisons of balls and fractions.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

/// The points of a ball, each over a positive integer. So a fraction is a single point.
struct Quotient {
  const Complex& num;
  const Integer& den;
};

/// The sign of an end of Re a less an end of Re b. Both are finite, and a side is −1 or 1.
int compareEnds(const Quotient& a, int sideA, const Quotient& b, int sideB);

/// Whether every point of b is in a. A ball that is not finite holds every number.
bool contains(const Quotient& a, const Quotient& b);
bool overlaps(const Quotient& a, const Quotient& b);

}  // namespace chert::arb
