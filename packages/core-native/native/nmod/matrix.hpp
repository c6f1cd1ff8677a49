// Matrices modulo n, stored row by row: the base cases of Strassen's method and of recursive LU.
#pragma once

#include "nmod/kernels.hpp"
#include "nmod/ring.hpp"

namespace chert::nmod {

/// `out` overlaps neither operand.
void multiplyMatrices(const Ring& ring, Out out, In A, In B, Dimensions size);

/// Gaussian elimination with row exchanges. Returns the rank r.
///
/// Row i of the result comes from row order[i] of A. In the column of pivot k, which is pivots[k],
/// the rows from k down hold L; to its right, row k holds U, whose pivots are 1. Throws DOMAIN if a
/// column has nonzero candidates for its pivot but no unit.
size_t eliminate(const Ring& ring, Out out, Out order, Out pivots, In A, size_t rows, size_t cols);

/// The X with L·X = B or U·X = B, where the square T holds L and U as `eliminate` leaves them.
void substitute(const Ring& ring, Out X, In T, In B, size_t size, bool lower);

}  // namespace chert::nmod
