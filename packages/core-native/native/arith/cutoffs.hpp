// The indices from which a sequence's work is shared among threads: about a millisecond's worth.
#pragma once

#include "base/word.hpp"

namespace chert::arith::cutoffs {

constexpr size_t parallelPartitions = 2'000'000;
constexpr size_t parallelEulerProduct = 2000;
constexpr size_t parallelHarmonic = 10'000;
/// In terms times primes.
constexpr size_t parallelPowerSums = 100'000;

}  // namespace chert::arith::cutoffs
