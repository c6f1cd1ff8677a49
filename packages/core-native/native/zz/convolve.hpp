// Products of polynomials over Z, by transforms modulo several primes.
#pragma once

#include "zz/list.hpp"

namespace chert::zz {

/// A non-empty window within a·b, whose coefficients are below 2^bits in size.
Builder convolve(const List& a, const List& b, size_t bits, size_t from, size_t to);

/// About the nanoseconds that this takes, for operands of this total length. It may be infinite.
double convolutionCost(size_t bits, double length);

}  // namespace chert::zz
