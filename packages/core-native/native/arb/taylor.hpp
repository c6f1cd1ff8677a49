// The Taylor series under the exponential and circular functions, in fixed point.
#pragma once

#include "arb/ball.hpp"

namespace chert::arb {

/// Σ (±y)ᵏ/(2k + parity)! for 0 ≤ y < 2⁻⁸, with an absolute error of about 2^−prec.
Ball taylorSum(const Ball& y, bool alternating, size_t parity, size_t prec);

}  // namespace chert::arb
