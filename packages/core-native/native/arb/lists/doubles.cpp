#include "arb/lists/doubles.hpp"

#include "base/poll.hpp"
#include "vector/dispatch.hpp"

namespace chert::arb {

Doubles timesTransposed(const Doubles& A, const Doubles& B) {
  // This many doubles of B stay in the cache while the rows of A pass.
  constexpr size_t cachedItems = 1 << 15;
  const auto dot = vectorKernels().lattice.dot;
  const size_t band = cachedItems / (B.stride() + 1) + 1;
  Doubles C(A.rows(), B.rows());
  for (size_t first = 0; first < B.rows(); first += band) {
    const size_t end = std::min(first + band, B.rows());
    for (size_t i = 0; i < A.rows(); i++) {
      for (size_t j = first; j < end; j++) C[i][j] = dot(A[i], B[j], A.stride());
      poll((end - first) * A.stride());
    }
  }
  return C;
}

Doubles boundOnProduct(const Doubles& A, const Doubles& B) {
  Doubles C = timesTransposed(A, B);
  const double up = 1 + roundingOfSum(A.cols());
  for (double& x : C.items()) x *= up;
  return C;
}

/// Gauss and Jordan's elimination in place, with row exchanges, which the columns then undo.
Doubles inverseOfTransposed(const Doubles& A) {
  const auto subScaled = vectorKernels().lattice.subScaled;
  const size_t n = A.rows();
  Doubles M(n, n);
  for (size_t i = 0; i < n; i++) {
    for (size_t j = 0; j < n; j++) M[i][j] = A[j][i];
  }
  std::vector<size_t> exchanged(n);
  for (size_t k = 0; k < n; k++) {
    size_t best = k;
    for (size_t i = k + 1; i < n; i++) {
      if (std::abs(M[i][k]) > std::abs(M[best][k])) best = i;
    }
    exchanged[k] = best;
    if (best != k) std::swap_ranges(M[k], M[k] + n, M[best]);
    const double inverse = 1 / std::exchange(M[k][k], 1);
    for (size_t j = 0; j < n; j++) M[k][j] *= inverse;
    for (size_t i = 0; i < n; i++) {
      if (i == k || M[i][k] == 0) continue;
      subScaled(M[i], M[k], std::exchange(M[i][k], 0), M.stride());
    }
    poll(n * n);
  }
  for (size_t k = n; k-- > 0;) {
    for (size_t i = 0; i < n; i++) std::swap(M[i][k], M[i][exchanged[k]]);
  }
  return M;
}

}  // namespace chert::arb
