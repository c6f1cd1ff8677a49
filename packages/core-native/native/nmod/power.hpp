// Arithmetic modulo a short polynomial, where a call from JavaScript would cost more than a
// product.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

/// fᵉ modulo m, for e ≥ 1. `out` has deg m ≥ 1 coefficients, and f no more.
void powerModulo(const Ring& ring, Out out, In f, const Integer& e, In m);

}  // namespace chert::nmod
