// Primality tests.
#pragma once

#include "base/integer.hpp"

namespace chert::primes {

/// Exact.
bool isPrime(Word n);

/// Exact below 2⁶⁴. Above, trial division and then the Baillie–PSW test, which no known composite
/// passes.
bool isPrime(const Integer& n);

/// The same without trial division, for a number that has been sieved. n is odd and positive.
bool passesBailliePsw(const Integer& n);

/// The Miller–Rabin test to one base, for odd n ≥ 3. A multiple of n proves nothing, and passes.
bool isStrongProbablePrime(const Integer& n, const Integer& base);

/// The Lucas test with Selfridge's parameters, for odd n ≥ 3: Baillie and Wagstaff, "Lucas
/// pseudoprimes" (1980).
bool isLucasProbablePrime(const Integer& n, bool strong);

}  // namespace chert::primes
