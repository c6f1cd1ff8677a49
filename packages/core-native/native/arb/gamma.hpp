// The gamma function and its kin by Stirling's series, where Re z > 0. Elsewhere they may be
// unknown.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

/// The series uses this many Bernoulli numbers at most, and so reaches this precision.
constexpr size_t stirlingTerms = 8192;
constexpr size_t stirlingBits = 160000;

Complex gamma(const Complex& z, size_t prec);
/// The branch that is real on the positive axis. Its error is absolute.
Complex logGamma(const Complex& z, size_t prec);
/// Its error is absolute.
Complex digamma(const Complex& z, size_t prec);

/// z·(z + 1)⋯(z + n − 1), for any z and n < 2³¹.
Complex rising(const Complex& z, size_t n, size_t prec);

/// B₂ₖ/(2k·(2k − 1)), for 1 ≤ k ≤ stirlingTerms.
Ball stirlingCoefficient(size_t k, size_t prec);

}  // namespace chert::arb
