// Sizes at which sparse products change their method.
#pragma once

#include "base/word.hpp"

namespace chert::mpoly::cutoffs {

/// The most cells in the dense array of one chunk, which should stay in the first two caches.
constexpr size_t chunkCells = 1 << 13;

/// Chunks are used if a pair of them holds at least this many products on average.
constexpr size_t productsInPair = 4;

/// The products of terms for which one task of the thread pool is made.
constexpr size_t productsInTask = 1 << 19;

/// The fewest rows that Hensel lifting multiplies as one polynomial.
constexpr size_t liftBlock = 8;

}  // namespace chert::mpoly::cutoffs
