// Powers whose products cost less than a call from JavaScript.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

/// aᵉ for one residue, and e ≥ 1.
void power(const Ring& ring, Out out, In a, const Integer& e);

/// fᵉ modulo m, for e ≥ 1. `out` has deg m ≥ 1 coefficients, and f no more.
void powerModulo(const Ring& ring, Out out, In f, const Integer& e, In m);

/// Barrett's method. For m of degree n, the quotient of f is the top of ⌊f/xⁿ⌋·⌊x²ⁿ⁻¹/m⌋, which is
/// the `reciprocal`. f has from n to 2n coefficients, and `out`, `reciprocal` and `spare` have n.
void reduceModulo(const Ring& ring, Out out, In f, In m, In reciprocal, Out spare);

}  // namespace chert::nmod
