// Bernoulli numbers modulo many small primes.
#pragma once

#include "base/integer.hpp"

namespace chert::arith {

struct Congruence {
  Integer residue = 0;
  Integer modulus = 1;
};

/// multiple·Bₙ for even n ≥ 2, modulo an integer of about `bits` bits that is coprime to Bₙ's
/// denominator.
Congruence bernoulliCongruence(size_t n, const Integer& multiple, size_t bits);

}  // namespace chert::arith
