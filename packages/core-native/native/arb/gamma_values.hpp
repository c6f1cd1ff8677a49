// Values of the gamma function that need no Stirling's series, and Euler's constant −Γ′(1).
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

Ball euler(size_t prec);

/// Γ(z) for Re z > 0. A small integer takes a product.
Complex gammaOfPositive(const Complex& z, size_t prec);

/// Γ(num/den), for a positive fraction in lowest terms that z encloses.
Complex gammaOfFraction(const Complex& z, const Integer& num, const Integer& den, size_t prec);

}  // namespace chert::arb
