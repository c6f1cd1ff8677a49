#include "nmod/matrix.hpp"

#include <numeric>

#include "base/poll.hpp"
#include "nmod/lists.hpp"

namespace chert::nmod {
namespace {

template <class Span>
Span rowOf(const Ring& ring, Span A, size_t i, size_t cols) {
  return ring.slice(A, i * cols, (i + 1) * cols);
}

/// The index of the first unit, whose inverse goes to `inverse`; or the length, if all are 0.
size_t findPivot(const Ring& ring, In candidates, Out inverse) {
  In obstacle;
  for (size_t i = 0; i < ring.length(candidates); i++) {
    const In candidate = ring.at(candidates, i);
    if (isZero(candidate)) continue;
    if (ring.tryInvert(inverse, candidate)) return i;
    obstacle = candidate;
  }
  if (!obstacle.empty()) ring.invert(inverse, obstacle);
  return ring.length(candidates);
}

}  // namespace

void multiplyMatrices(const Ring& ring, Out out, In A, In B, Dimensions size) {
  if (out.empty() || size.inner == 0) return clear(out);
  ring.matrixProduct(out, A, B, size);
}

/// The matrix is tall and narrow, so the work is done on its columns, made contiguous.
size_t eliminate(const Ring& ring, Out out, Out order, Out pivots, In A, size_t rows, size_t cols) {
  const Scratch columns(A.size()), inverse = ring.room(1), c = ring.room(1);
  transpose(ring, columns.span(), A, rows, cols);
  const auto column = [&](size_t j, size_t from) {
    return ring.slice(columns.span(), j * rows + from, (j + 1) * rows);
  };
  const auto entry = [&](size_t i, size_t j) { return ring.at(columns.span(), j * rows + i); };
  std::iota(order.begin(), order.end(), 0);

  size_t rank = 0;
  Pace pace;
  for (size_t j = 0; j < cols; j++) {
    const size_t row = rank + findPivot(ring, column(j, rank), inverse.span());
    if (row == rows) continue;
    pace.poll(ring.workOfProducts(column(j, rank)) * (cols - j));
    std::swap(order[rank], order[row]);
    for (size_t k = 0; k < cols; k++) std::ranges::swap_ranges(entry(rank, k), entry(row, k));
    for (size_t k = j + 1; k < cols; k++) {
      ring.mulEach(entry(rank, k), entry(rank, k), inverse.span());
      ring.neg(c.span(), entry(rank, k));
      ring.addScaled(column(k, rank + 1), column(j, rank + 1), c.span());
    }
    pivots[rank++] = j;
  }
  transpose(ring, out, columns.span(), cols, rows);
  return rank;
}

void substitute(const Ring& ring, Out X, In T, In B, size_t size, bool lower) {
  if (B.empty()) return;
  const size_t cols = ring.length(B) / size;
  const Scratch c = ring.room(1);
  copyPadded(X, B);
  Pace pace;
  for (size_t step = 0; step < size; step++) {
    const size_t i = lower ? step : size - 1 - step;
    const Out row = rowOf(ring, X, i, cols);
    pace.poll(ring.workOfProducts(row) * step);
    for (size_t k = lower ? 0 : i + 1; k < (lower ? i : size); k++) {
      ring.neg(c.span(), ring.at(T, i * size + k));
      ring.addScaled(row, rowOf(ring, X, k, cols), c.span());
    }
    if (!lower) continue;
    ring.invert(c.span(), ring.at(T, i * size + i));
    ring.scale(row, row, c.span());
  }
}

}  // namespace chert::nmod
