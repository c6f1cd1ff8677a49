#pragma once

#include "base/integer.hpp"

namespace chert::integer {

/// The k-th root of n, rounded towards zero. k is positive, and odd if n is negative.
Integer root(const Integer& n, size_t k);

bool isSquare(const Integer& n);

/// Divides n ≠ 0 by p > 1 as often as that is exact, and returns how often.
size_t removeFactor(Integer& n, const Integer& p);

struct Power {
  Integer base;
  size_t exponent;
};

/// n as a power with the largest exponent, which may be 1. |n| is at least 2.
Power asPower(const Integer& n);

}  // namespace chert::integer
