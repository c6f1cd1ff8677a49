// Γ and ψ on the whole plane, and on wide balls.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

/// They are unknown if the ball holds a pole.
Complex gammaAnywhere(const Complex& z, size_t prec);
Complex digammaAnywhere(const Complex& z, size_t prec);

/// Whether z is so wide a rectangle that products of such would turn and grow until they say
/// nothing.
bool isWideRectangle(const Complex& z);

/// log Γ(z) − log Γ(mid z), by the mean value theorem.
Complex changeOfLogGamma(const Complex& z, size_t prec);

}  // namespace chert::arb
