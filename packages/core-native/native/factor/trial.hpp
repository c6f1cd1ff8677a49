// Trial division.
#pragma once

#include <vector>

#include "base/integer.hpp"

namespace chert::factor {

/// Whether a prime below the bound divides n. The bound is capped at the table of small primes.
bool hasFactorBelow(const Integer& n, size_t bound);

struct PrimePower {
  Word prime;
  size_t exponent;
};

/// Divides n > 0 by every prime below the bound, capped likewise, and returns what it removed.
std::vector<PrimePower> removeSmallFactors(Integer& n, size_t bound);

}  // namespace chert::factor
