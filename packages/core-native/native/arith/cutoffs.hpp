#pragma once

#include "base/word.hpp"

namespace chert::arith::cutoffs {

/// From this index on, Bₙ is also found modulo primes: for this many times n bits more with each
/// doubling of n, up to a greatest share. Measured by timing `bernoulli` from 10⁴ to 3·10⁵.
constexpr size_t congruences = 5000;
constexpr double congruenceSlope = 0.6;
constexpr double congruenceShare = 2.75;

// The indices from which a sequence's work is shared among threads: about a millisecond's worth.
constexpr size_t parallelPartitions = 2'000'000;
constexpr size_t parallelEulerProduct = 2000;
constexpr size_t parallelHarmonic = 10'000;
/// In terms times primes.
constexpr size_t parallelPowerSums = 100'000;

}  // namespace chert::arith::cutoffs
