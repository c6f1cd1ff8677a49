// Sizes in limbs at which integer algorithms change, measured by `npm run tune`.
#pragma once

#include "base/settings.hpp"

namespace chert::integer::cutoffs {

/// The shorter factor from which transforms beat GMP.
constexpr PerIsa<size_t> transformProduct{.generic = 5000, .avx2 = 180, .avx512ifma = 130};

/// Algorithms that are built on products pay off at these multiples of that size. Below them GMP
/// does the whole job.
inline size_t newtonDivision() { return 8 * transformProduct(); }
inline size_t knownReciprocal() { return transformProduct(); }
inline size_t squareRoot() { return 32 * transformProduct(); }
inline size_t radixConversion() { return 4 * transformProduct(); }
inline size_t halfGcd() { return 20 * transformProduct(); }

/// The half-gcd reduces by up to this many bits with Lehmer's word steps alone.
constexpr size_t lehmerBits = 64 * 40;

}  // namespace chert::integer::cutoffs
