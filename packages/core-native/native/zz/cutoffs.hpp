// What the choice among the methods over Z rests on. Costs are in nanoseconds, and were fitted to
// `npm run tune`.
#pragma once

#include "base/settings.hpp"

namespace chert::zz::cutoffs {

/// One term of a schoolbook product, in words and through GMP.
constexpr double smallTerm = 0.45;
constexpr double largeTerm = 14;

constexpr double kroneckerSetUp = 200;
constexpr double kroneckerItem = 10;
/// Each limb of the longer factor, in a product of huge integers.
constexpr PerIsa<double> limbByTransform{.generic = 130, .avx2 = 55, .avx512ifma = 30};

/// A product by transforms: for each prime, and then for each coefficient and prime.
constexpr double primeSetUp = 350;
constexpr PerIsa<double> pointByTransform{.generic = 22, .avx2 = 7, .avx512ifma = 4};

/// The terms from which a dot product of words is faster in vectors.
constexpr size_t vectorDot = 24;

/// The primes that a leaf of a remainder tree handles by dot products.
constexpr size_t primesInLeaf = 48;

/// A product of matrices goes through residues once every side has this many entries, and one more
/// for every so many bits in the result.
constexpr size_t modularSide = 12;
constexpr size_t bitsForSide = 600;
/// Up to this many limbs, entries are multiplied by words without GMP.
constexpr size_t limbsByColumns = 8;
/// Where sums fit two words, the side must be this long.
constexpr PerIsa<size_t> modularSmallSide{.generic = 1 << 20, .avx2 = 1 << 20, .avx512ifma = 400};

}  // namespace chert::zz::cutoffs
