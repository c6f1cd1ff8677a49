// Euclid's algorithm in quasi-linear time, and what is read off its steps.
#pragma once

#include <optional>
#include <vector>

#include "base/integer.hpp"

namespace chert::integer {

Integer gcd(const Integer& a, const Integer& b);

struct Bezout {
  Integer gcd;
  Integer s;
  Integer t;
};

/// gcd = s·a + t·b, with the least cofactors: those of GMP's mpz_gcdext.
Bezout extendedGcd(const Integer& a, const Integer& b);

/// 1/a modulo m > 0. If there is none, throws DOMAIN with gcd(a, m) as its factor.
Integer inverse(const Integer& a, const Integer& m);

/// The Kronecker symbol (a/b).
int kronecker(const Integer& a, const Integer& b);

/// The partial quotients of a/b, for a ≥ b ≥ 1.
std::vector<Integer> continuedFraction(Integer a, Integer b);

struct Fraction {
  Integer num;
  Integer den;
};

/// The fraction congruent to a modulo m, with |num| and den at most √((m − 1)/2). 0 ≤ a < m.
std::optional<Fraction> reconstruct(const Integer& a, const Integer& m);

}  // namespace chert::integer
