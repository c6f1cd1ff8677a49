// Sizes at which the products over finite fields change their method.
#pragma once

#include "base/word.hpp"

namespace chert::fq::cutoffs {

/// The shorter operand from which a product of polynomials is one long product of bits.
constexpr size_t binaryKronecker = 24;

/// The shorter operand, or side, from which it pays to leave the logarithms: for each unit of
/// degree.
constexpr size_t zechConversion = 8;

/// From this many elements, reduction is one matrix product; and from this many terms, so is a sum.
constexpr size_t batch = 6;

/// Up to this degree over a word, single products are sums on the stack.
constexpr size_t shortDegree = 24;

}  // namespace chert::fq::cutoffs
