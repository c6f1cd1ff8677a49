// The methods that find a prime p when a group modulo p has a smooth order. Each takes an odd
// n > 1, and returns a proper divisor or 1.
#pragma once

#include "base/integer.hpp"

namespace chert::factor {

Integer pollardPMinus1(const Integer& n, Word b1, Word b2);

/// Works in a group of order p + 1 if seed² − 4 is not a square modulo p, and p − 1 if it is.
Integer williamsPPlus1(const Integer& n, Word b1, Word b2, const Integer& seed);

/// Tries at least `curves` curves, numbered from `firstCurve`.
Integer ellipticCurves(const Integer& n, Word b1, Word b2, size_t firstCurve, size_t curves);

}  // namespace chert::factor
