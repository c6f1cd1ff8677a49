// Single terms of integer sequences. The long ones use the pool, and report their progress.
#pragma once

#include <optional>
#include <vector>

#include "arb/bernoulli.hpp"
#include "zz/list.hpp"

namespace chert::arith {

using arb::Fraction;

/// For n < 2⁵⁶.
Integer partitions(Word n);

/// For even n ≥ 2.
Fraction bernoulli(size_t n);
Integer eulerNumber(size_t n);

Fraction harmonic(size_t n);

/// For n ≥ 1, and a result that is known to be below 2^bits.
Integer bell(size_t n, size_t bits);
Integer stirling2(Word n, size_t k, size_t bits);

/// For n ≥ 1 and an odd modulus. There is no result if that has a factor of at most n.
std::optional<Word> bellModulo(size_t n, Word modulus);

/// g(0), …, g(count − 1).
std::vector<Integer> landauTable(size_t count);

/// The coefficients of Φₙ, where n is the product of these distinct primes, which ascend.
zz::Builder cyclotomic(In primes);

/// The first coefficients of Π (1 − xᵏ)⁶.
zz::Builder eulerProductToTheSixth(size_t count);

}  // namespace chert::arith
