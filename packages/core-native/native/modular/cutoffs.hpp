// Sizes of the modulus, in bits, at which modular arithmetic changes its method.
#pragma once

#include "base/word.hpp"

namespace chert::modular::cutoffs {

/// From here a vector product of one number beats GMP's limbs.
constexpr size_t vectorProduct = 320;
/// Up to here Montgomery's quadratic reduction on limbs beats division.
constexpr size_t limbMontgomery = 6000;
/// Up to here GMP's own powering is as fast as ours on limbs.
constexpr size_t gmpPowering = 6000;

}  // namespace chert::modular::cutoffs
