// Domich, Kannan and Trotter, "Hermite normal form computation using modulo determinant arithmetic"
// (1987). The lattice holds D times each unit vector, so every entry may be reduced modulo D. Once
// a pivot is known, the same goes for the remaining columns with D over that pivot.
#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "zz/matrix.hpp"

namespace chert::zz {
namespace {

using Row = std::vector<Integer>;

/// row −= q·other, from column `first` on.
void subtractMultiple(Row& row, const Integer& q, const Row& other, size_t first) {
  if (q == 0) return;
  poll(row.size() - first);
  for (size_t k = first; k < row.size(); k++) {
    if (other[k] != 0) subtractProduct(row[k], q, other[k]);
  }
}

/// A unimodular step that leaves the gcd of two entries in the pivot, and 0 in the other row. That
/// row is left unreduced where it only gains a product of reduced entries.
void clearEntry(Row& pivot, Row& row, size_t j, const Integer& D) {
  if (pivot[j] != 0) {
    const auto [q, rest] = integer::divide(row[j], pivot[j]);
    if (rest == 0) return subtractMultiple(row, q, pivot, j);
  }
  const auto [g, s, t] = integer::extendedGcd(pivot[j], row[j]);
  const Integer u = integer::quotient(row[j], g), v = integer::quotient(pivot[j], g);
  Integer first, second;
  for (size_t k = j; k < row.size(); k++) {
    first = second = 0;
    addProduct(first, s, pivot[k]);
    addProduct(first, t, row[k]);
    addProduct(second, v, row[k]);
    subtractProduct(second, u, pivot[k]);
    reduceInPlace(first, D);
    reduceInPlace(second, D);
    pivot[k].swap(first);
    row[k].swap(second);
  }
}

}  // namespace

Builder hermiteModulo(const List& A, size_t rows, size_t cols, Integer D) {
  std::vector<Row> H;
  forEachPolling(rows, 32 * cols,
                 [&](size_t i) { H.push_back(unpacked(A.slice(i * cols, (i + 1) * cols), cols)); });

  for (size_t j = 0; j < cols; j++) {
    Row& pivot = H[j];
    for (size_t k = j; k < cols; k++) reduceInPlace(pivot[k], D);
    for (size_t i = j + 1; i < rows; i++) {
      reduceInPlace(H[i][j], D);
      if (H[i][j] != 0) clearEntry(pivot, H[i], j, D);
    }
    const auto [g, s, t] = integer::extendedGcd(pivot[j], D);
    for (size_t k = j + 1; k < cols; k++)
      pivot[k] = integer::residue(integer::multiply(s, pivot[k]), D);
    pivot[j] = g;
    D = integer::quotient(D, g);
  }

  Integer q, rest;
  for (size_t i = cols; i-- > 0;) {
    poll(16 * cols);
    for (size_t j = i + 1; j < cols; j++) {
      divideInto(q, rest, H[i][j], H[j][j]);
      if (rest < 0) q -= 1;
      subtractMultiple(H[i], q, H[j], j);
    }
  }
  Builder form(cols * cols);
  for (size_t i = 0; i < cols * cols; i++) form.push(H[i / cols][i % cols]);
  return form;
}

}  // namespace chert::zz
