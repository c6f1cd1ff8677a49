// Bernoulli numbers, exactly.
#pragma once

#include <vector>

#include "arb/ball.hpp"

namespace chert::arb {

struct Fraction {
  Integer numerator;
  Integer denominator;
};

/// An estimate of log₂ n! for n ≥ 1, to choose a precision by.
double bitsOfFactorial(size_t n);

/// The product of the primes p for which p − 1 divides an even n ≥ 2: von Staudt and Clausen.
Integer bernoulliDenominator(size_t n);

/// B₂ₖ for 1 ≤ from ≤ k < to.
std::vector<Fraction> bernoulliNumbers(size_t from, size_t to);

}  // namespace chert::arb
