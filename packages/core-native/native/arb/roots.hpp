// Roots of known numbers, which at high precision cost far less than an exponential.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

/// e^(x/k) for k ≥ 1, given eˣ to about `prec` bits.
Ball expOfQuotient(const Ball& x, const Ball& expX, size_t k, size_t prec);

/// cos(π·a/b) for b ≥ 1, to an absolute error of about 2^−prec.
Ball cosPiOfRatio(Word a, Word b, size_t prec);

}  // namespace chert::arb
