// Polynomials and points, in quadratic time: the leaves of product trees.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

/// The values of f at the points.
void evaluate(const Ring& ring, Out out, In f, In points);

/// Σ weightsᵢ/(x − pointsᵢ) = numerator/denominator, where the denominator is ∏(x − pointsᵢ). The
/// numerator is as long as the weights, which may be empty if only the denominator is wanted.
void sumFractions(const Ring& ring, Out numerator, Out denominator, In points, In weights);

}  // namespace chert::nmod
