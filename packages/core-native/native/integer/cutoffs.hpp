// Sizes in limbs at which integer algorithms change, measured by `npm run tune`.
#pragma once

#include "base/settings.hpp"
#include "base/word.hpp"

#include <algorithm>

namespace chert::integer::cutoffs {

/// The shorter factor from which transforms beat GMP.
constexpr PerIsa<size_t> transformProduct{.generic = 5000, .avx2 = 180, .avx512ifma = 130};

/// A product of fewer pairs of limbs than this is GMP's under every instruction set.
constexpr Word shortProduct = 128 * 128;

/// Nothing can stop a call of GMP. So where its operands are unbalanced or its method is slow, it
/// is given at most this many pairs of limbs, which take some tens of milliseconds at worst.
constexpr Word longestGmpCall = 1 << 25;

/// The limbs up to which GMP takes roots, and removes factors, in about that time.
constexpr size_t rootByGmp = 1 << 14;
constexpr size_t removalByGmp = 1 << 13;

/// A loop that divides in place leaves a dividend of this many limbs to integer::divide.
constexpr size_t ownRemainder = 1 << 12;

/// Algorithms that are built on products pay off at these multiples of that size. Below them GMP
/// does the whole job.
inline size_t newtonDivision() { return 8 * transformProduct(); }
inline size_t knownReciprocal() { return transformProduct(); }
inline size_t squareRoot() { return std::min<size_t>(32 * transformProduct(), 1 << 16); }
inline size_t radixConversion() { return std::min<size_t>(4 * transformProduct(), 1 << 13); }
inline size_t halfGcd() { return 20 * transformProduct(); }

/// The half-gcd reduces by up to this many bits with Lehmer's word steps alone.
constexpr size_t lehmerBits = 64 * 40;

}  // namespace chert::integer::cutoffs
