#pragma once

#include "base/integer.hpp"
#include "factor/sieve/parameters.hpp"

namespace chert::factor {

/// A proper divisor of an odd n of 64 to 340 bits, by the self-initialising quadratic sieve with
/// large primes. Returns 1 if it gives up, as it always does on a prime or a power of one.
Integer quadraticSieve(const Integer& n);

/// The same with given parameters: for tuning.
Integer quadraticSieveWith(const Integer& n, const sieve::Parameters& parameters);

}  // namespace chert::factor
