// Gaussian elimination in Crout's order, where each entry is one dot product. Matrices are stored
// row by row.
#pragma once

#include <optional>

#include "arb/lists/factors.hpp"

namespace chert::arb {

/// Whether each step encloses its result, or keeps only the midpoint.
enum class Arithmetic { balls, floats };

/// P·A = L·U, where U is in echelon form with pivots 1.
struct Decomposition {
  bool isOdd() const;

  /// In the column of pivot k, the rows from k down hold L. To its right, row k holds U.
  const Complex& at(size_t i, size_t j) const { return entries[order[i] * cols + j]; }
  GrowingWords packed() const;

  /// Row i of P·A is row order[i] of A.
  std::vector<size_t> order;
  /// The columns of the pivots, ascending.
  std::vector<size_t> pivots;
  size_t cols;
  /// The rows are in the order of those of A.
  Values entries;
  /// With floats, a bound on each entry of A − P⁻¹·L·U, for every point of A.
  std::vector<Magnitude> errors;
};

/// Each pivot is the largest entry that cannot be 0. There is no result if a column has no such
/// entry, and yet is not exactly 0.
std::optional<Decomposition> decompose(const Factors& A, size_t rows, size_t cols, size_t prec,
                                       Arithmetic arithmetic = Arithmetic::balls);

enum class Triangle { lower, upper };

/// The X with L·X = B or U·X = B, where the square T holds L and U as `decompose` leaves them.
Values substitute(const Factors& T, const Factors& B, size_t size, size_t cols, Triangle triangle,
                  size_t prec);

/// The X with A·X = B, for a square A with a pivot in each column.
Values solve(const Decomposition& lu, const Factors& B, size_t cols, size_t prec,
             Arithmetic arithmetic);

/// The signed product of the pivots of a square matrix, or 0 if a column has none.
Complex pivotProduct(const Decomposition& lu, size_t prec);

/// The characteristic polynomial, from the constant term up, with no division.
Values characteristicPolynomial(const Factors& A, size_t size, size_t prec);

}  // namespace chert::arb
