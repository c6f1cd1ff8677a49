// Systems and determinants of square matrices of balls, in one call. These give no result for a
// matrix that is singular, or that needs a preconditioner of more bits than a double has.
#pragma once

#include <optional>

#include "arb/lists/factors.hpp"

namespace chert::arb {

/// The X with A·X = B, where B has `cols` columns.
std::optional<Values> solve(const Factors& A, const Factors& B, size_t size, size_t cols,
                            size_t prec);

std::optional<Values> invert(const Factors& A, size_t size, size_t prec);

std::optional<Complex> determinant(const Factors& A, size_t size, size_t prec);

/// An exact matrix near the inverse of the midpoints.
std::optional<Values> approximateInverse(const Factors& A, size_t size, size_t prec);

}  // namespace chert::arb
