// Powers, factorials and their kin, arranged as few large products.
#pragma once

#include "base/integer.hpp"

namespace chert::integer {

Integer power(const Integer& a, size_t e);
Integer factorial(size_t n);
/// For 0 ≤ k ≤ n/2.
Integer binomial(const Integer& n, size_t k);
Integer fibonacci(size_t n);

/// The product of words, by a balanced tree.
Integer product(In factors);

}  // namespace chert::integer
