// Between balls and other kinds of number.
#pragma once

#include <tuple>

#include "arb/complex.hpp"

namespace chert::arb {

/// num/den for den > 0. It is exact, whatever the precision, if den is a power of 2.
Ball ratio(const Integer& num, const Integer& den, size_t prec);

/// The midpoint as an odd mantissa, or 0, and an exponent of 2.
std::tuple<Integer, Integer> partsOf(const Ball& x);

/// The number of `prec` bits that is nearest to every point of a ball, or unknown if they differ.
Ball nearestTo(const Ball& x, size_t prec);

/// A double that is at most x.
double doubleBelow(Magnitude x);

/// The least e with x < 2^e, which is infinite for 0 and for infinity.
double bitsAbove(Magnitude x);

/// As `accuracy`, but +∞ for an exact ball, and −∞ for one that is centred on 0 or not finite.
double accurateBits(const Complex& z);

}  // namespace chert::arb
