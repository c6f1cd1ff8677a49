#pragma once

#include "arb/ball.hpp"

namespace chert::arb {

/// The exponential of the midpoint, for |x| < 2³² and a precision of at most cutoffs::shortExp.
Ball shortExp(const Ball& x, size_t prec);

}  // namespace chert::arb
