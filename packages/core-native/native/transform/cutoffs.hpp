// Sizes at which the transform engine changes its method.
#pragma once

#include "base/word.hpp"

namespace chert::transform::cutoffs {

/// A block of up to this many bytes is finished level by level, within the first cache.
constexpr size_t cachedBytes = 16 << 10;

/// A pass over points goes to the thread pool in pieces of this many.
constexpr size_t parallelGrain = 1 << 14;

/// Truncation works in steps of this fraction of the size.
constexpr size_t truncationSteps = 128;

/// A product is cut into windows once one operand is this many times as long as the other.
constexpr size_t unbalancedRatio = 8;

/// An operand whose transform takes more words than this is transformed anew for each product.
constexpr size_t largestCache = 1 << 24;

}  // namespace chert::transform::cutoffs
