// Matrices modulo n.
#include "bindings/checks.hpp"
#include "nmod/matrix.hpp"

namespace chert::bindings {
namespace {

void requireShape(const Ring& ring, In A, size_t rows, size_t cols) {
  requireResidues(ring, {A});
  requireCounts({rows, cols});
  requireLengths(ring.length(A) == rows * cols);
}

size_t matrixMul(const Ring& ring, Out out, In A, In B, size_t rows, size_t inner, size_t cols) {
  requireShape(ring, out, rows, cols);
  requireShape(ring, A, rows, inner);
  requireShape(ring, B, inner, cols);
  nmod::multiplyMatrices(ring, out, A, B, {rows, inner, cols});
  return lengthOf(ring, out);
}

size_t matrixEliminate(const Ring& ring, Out out, Out order, Out pivots, In A) {
  requireShape(ring, A, order.size(), pivots.size());
  requireLengths(out.size() == A.size());
  return nmod::eliminate(ring, out, order, pivots, A, order.size(), pivots.size());
}

size_t matrixSubstitute(const Ring& ring, Out X, In T, In B, size_t size, size_t cols,
                        size_t lower) {
  requireShape(ring, T, size, size);
  requireShape(ring, B, size, cols);
  requireShape(ring, X, size, cols);
  nmod::substitute(ring, X, T, B, size, lower);
  return lengthOf(ring, X);
}

}  // namespace

void defineMatrices(Napi::Object exports) {
  define<matrixMul>(exports, "matrixMul");
  define<matrixEliminate>(exports, "matrixEliminate");
  define<matrixSubstitute>(exports, "matrixSubstitute");
}

}  // namespace chert::bindings
