// Matrices over Z, stored row by row.
#pragma once

#include "base/function_ref.hpp"
#include "nmod/kernels.hpp"
#include "zz/list.hpp"

namespace chert::zz {

Builder multiplyMatrices(const List& A, const List& B, nmod::Dimensions size);

/// Whether multiplyByResidues is the fastest way, for results below 2^bits in size.
bool prefersResidues(nmod::Dimensions size, size_t bits);

/// Gives the entries of A·B to `take`, in order. They are below 2^bits in size.
void multiplyByResidues(FunctionRef<Entry(size_t)> A, FunctionRef<Entry(size_t)> B,
                        nmod::Dimensions size, size_t bits, FunctionRef<void(const Integer&)> take);

/// By fraction-free elimination, which suits small sizes.
Integer determinant(const List& A, size_t size);

/// The sum of the squares in each row.
Builder squaredNorms(const List& A, size_t rows, size_t cols);

/// The square Hermite form of the lattice that the rows span. The lattice has full rank, and its
/// determinant divides D > 0.
Builder hermiteModulo(const List& A, size_t rows, size_t cols, Integer D);

}  // namespace chert::zz
