// Products of polynomials and of matrices of balls. Each entry of a result is as accurate as its
// own dot product would be.
#pragma once

#include "arb/lists/factors.hpp"
#include "nmod/kernels.hpp"

namespace chert::arb {

/// `blocks` multiplies integers wherever it can, however short the operands are.
enum class Route { fastest, dots, blocks };

/// The coefficients of a polynomial, one place apart.
struct Coefficients {
  Coefficients(Strip items, size_t count) : items(items), count(count) {}
  Coefficients(const Factors& all) : items(all.strip()), count(all.size()) {}

  Strip items;
  size_t count;
};

/// The coefficients [from, to) of a·b.
Values multiply(Coefficients a, Coefficients b, size_t from, size_t to, size_t prec,
                Route route = Route::fastest);

/// A·B, or C − A·B if there is a C. Matrices are stored row by row.
Values multiplyMatrices(const Factors& A, const Factors& B, nmod::Dimensions size, size_t prec,
                        const Factors* C = nullptr, Route route = Route::fastest);

GrowingWords multiplyMatrices(const List& A, const List& B, nmod::Dimensions size, size_t prec);

/// Whether such a product goes through integers, for midpoints of this many words.
bool prefersBlocks(nmod::Dimensions size, size_t words);

}  // namespace chert::arb
