// The sieve of Eratosthenes, in segments.
#pragma once

#include "base/function_ref.hpp"
#include "base/integer.hpp"

namespace chert::primes {

constexpr size_t smallPrimeLimit = size_t(1) << 24;

/// The primes below a bound of at most smallPrimeLimit, from a table that is built on first use.
std::span<const std::uint32_t> smallPrimes(size_t bound);

/// Visits the primes in [from, to), in order.
void forEachPrime(Word from, Word to, FunctionRef<void(Word)> visit);

/// Writes p − start for the primes p in [start, start + length), in order, until `out` is full.
/// Returns how many it wrote. start ≥ 0.
size_t findPrimes(Out out, const Integer& start, size_t length);

}  // namespace chert::primes
