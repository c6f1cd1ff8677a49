// Precisions, in bits, at which the algorithms on balls change. `npm run tune -- balls` shows the
// times on both sides of each.
#pragma once

#include "base/word.hpp"

namespace chert::arb::cutoffs {

/// Up to here, the real exponential is in fixed point throughout.
constexpr size_t shortExp = 368;

/// Up to the first, arguments are reduced by two tables of short entries; up to the second, by more
/// tables of long ones.
constexpr size_t shortTables = 512;
constexpr size_t longTables = 5120;

/// From here, the even part of a series comes from the odd part by a square root.
constexpr size_t evenByRoot = 1500;

/// From here, an argument is cut into pieces, whose series are summed by binary splitting.
constexpr size_t bitBurst = 60000;

/// From here, a root of unity or of a known exponential is refined from a shorter one.
constexpr size_t rootByRefinement = 2500;

/// Up to here, a double is the first guess at a logarithm or an arc tangent.
constexpr size_t guessByDouble = 400;

/// Up to here, the gamma function of a small real number comes from a table, short or long.
constexpr size_t shortGammaTable = 320;
constexpr size_t gammaTable = 800;

/// From here, a hypergeometric series whose terms are all short is summed by binary splitting.
constexpr size_t splitSeries = 3000;

}  // namespace chert::arb::cutoffs
