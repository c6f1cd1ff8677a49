// Elementary functions. Each is worked out at the midpoint and widened by a bound on its
// derivative, or for a wide ball taken at the ends. A real function is unknown where it is not
// real.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

Ball exp(const Ball& x, size_t prec);
Ball expm1(const Ball& x, size_t prec);
Ball log(const Ball& x, size_t prec);
Ball log1p(const Ball& x, size_t prec);
Ball atan(const Ball& x, size_t prec);
/// cos x + i·sin x.
Complex cis(const Ball& x, size_t prec);
/// The same of πx, which is exact at multiples of ½.
Complex cisPi(const Ball& x, size_t prec);

Complex exp(const Complex& z, size_t prec);
/// In (−π, π], and 0 for 0. Across the negative axis it is [−π, π].
Ball arg(const Complex& z, size_t prec);
Complex log(const Complex& z, size_t prec);

/// An argument of more bits than this before the point is not reduced: it gets a trivial enclosure.
constexpr Long reducibleBits(size_t prec) { return 65536 + 4 * Long(prec); }

}  // namespace chert::arb
