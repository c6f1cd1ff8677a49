// Precisions, in bits, and sizes at which the algorithms on balls change. `npm run tune -- balls`
// shows the times on both sides of each.
#pragma once

#include <cmath>

#include "base/settings.hpp"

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

// Lists of balls. Costs are in nanoseconds.

/// The terms of dot products that are worth a task of the thread pool.
constexpr size_t parallelTerms = 1 << 14;

/// One term of a dot product whose factors have these many words.
inline double dotTerm(size_t m, size_t n) {
  const auto [shorter, longer] = std::minmax({double(m), double(n)});
  return 2.5 + longer * std::min({0.4 * shorter, 2.2 * std::sqrt(shorter), 55.0});
}

/// One term of a dot product of doubles.
constexpr PerIsa<double> doubleTerm{.generic = 0.3, .avx2 = 0.12, .avx512ifma = 0.12};

/// A tile as a product of integers: once, for each item, and for each word of an item's term.
constexpr double tileSetUp = 2000;
constexpr double tileItem = 60;
constexpr PerIsa<double> tileWord{.generic = 110, .avx2 = 45, .avx512ifma = 30};

/// From this length of both factors, whose shorter midpoints have these many words, a product of
/// polynomials is cut into tiles.
constexpr size_t polyByTiles(size_t words) { return words <= 6 ? 96 : words <= 20 ? 32 : 12; }

/// The most bits that a term of a tile may have as an integer.
constexpr std::int64_t tileHeight(size_t prec) { return 5 * std::int64_t(prec) + 1024; }

/// A tile of midpoints, or of bounds, with a side this short is not halved.
constexpr size_t leastTile = 32;
constexpr size_t leastBoundTile = 8;

/// From this length of every side, a product of matrices goes through integers.
constexpr size_t matrixByBlocks(size_t words) { return words <= 6 ? 112 : 32 + words / 16; }

/// A product by a matrix of at most so many columns prepares about so many entries at a time.
constexpr size_t narrowMatrix = 2;
constexpr size_t cachedFactors = 128;

/// The shortest range of the inner index that does, and the most bits of a row or column within it.
constexpr size_t matrixBlock = 24;
constexpr std::int64_t matrixHeight(size_t prec) { return 3 * std::int64_t(prec) / 2 + 192; }

/// The terms of a recurrence that reach each other by dot products, at a precision of so many
/// words.
constexpr size_t onlineBlock(size_t words) { return 2 * polyByTiles(words + 1); }

/// From this length, a quotient of series is found by Newton's iteration, unless so many of its
/// first terms show that it stays exact.
constexpr size_t newtonDivision(size_t words) { return 4 * polyByTiles(words + 1); }
constexpr size_t exactnessProbe = 32;

/// From this length, a polynomial is evaluated in blocks, which have at most so many coefficients.
constexpr size_t hornerByBlocks = 8;
constexpr size_t hornerBlock = 24;

/// From this length, evaluation looks for a negligible tail.
constexpr size_t boundedTail = 64;

/// A product tree works with this many more bits for each of its points.
constexpr size_t treeBitsPerPoint = 4;

/// The most points in one tree.
constexpr size_t treeBatch(size_t prec) { return std::max<size_t>(prec / 2, 64); }

/// Whether trees are faster, where there are at least `count` points and as many coefficients.
constexpr bool prefersTree(size_t count, size_t prec) {
  return prec >= 2048 && count >= std::max<size_t>(192, (3 << 19) / prec);
}

/// From these sizes, a matrix is preconditioned: one with radii, and an exact one.
constexpr size_t preconditioned = 4;
constexpr size_t exactPreconditioned = 16;

}  // namespace chert::arb::cutoffs
