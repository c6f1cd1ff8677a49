// The gamma function at low precision, from a table of the Taylor coefficients of 1/Γ(1 + x).
#pragma once

#include <optional>

#include "arb/ball.hpp"

namespace chert::arb {

/// There is no result unless x is narrow and between ½ and a few dozen, and the table reaches the
/// precision.
std::optional<Ball> gammaByTaylor(const Ball& x, size_t prec);

}  // namespace chert::arb
