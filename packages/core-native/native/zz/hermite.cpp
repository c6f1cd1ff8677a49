// Domich, Kannan and Trotter, "Hermite normal form computation using modulo determinant arithmetic"
// (1987). The lattice holds D times each unit vector, so every entry may be reduced modulo D. Once
// a pivot is known, the same goes for the remaining columns with D over that pivot.
#include "integer/gcd.hpp"
#include "zz/matrix.hpp"

namespace chert::zz {
namespace {

using Row = std::vector<Integer>;

void reduce(Integer& x, const Integer& D) { mpz_mod(x.get_mpz_t(), x.get_mpz_t(), D.get_mpz_t()); }

/// row −= q·other, from column `first` on.
void subtractMultiple(Row& row, const Integer& q, const Row& other, size_t first) {
  if (q == 0) return;
  for (size_t k = first; k < row.size(); k++) {
    if (other[k] != 0) mpz_submul(row[k].get_mpz_t(), q.get_mpz_t(), other[k].get_mpz_t());
  }
}

/// A unimodular step that leaves the gcd of two entries in the pivot, and 0 in the other row. That
/// row is left unreduced where it only gains a product of reduced entries.
void clearEntry(Row& pivot, Row& row, size_t j, const Integer& D) {
  if (mpz_divisible_p(row[j].get_mpz_t(), pivot[j].get_mpz_t())) {
    return subtractMultiple(row, row[j] / pivot[j], pivot, j);
  }
  const auto [g, s, t] = integer::extendedGcd(pivot[j], row[j]);
  const Integer u = row[j] / g, v = pivot[j] / g;
  for (size_t k = j; k < row.size(); k++) {
    const Integer combined = s * pivot[k] + t * row[k];
    row[k] = modulo(v * row[k] - u * pivot[k], D);
    pivot[k] = modulo(combined, D);
  }
}

}  // namespace

Builder hermiteModulo(const List& A, size_t rows, size_t cols, Integer D) {
  std::vector<Row> H;
  for (size_t i = 0; i < rows; i++) H.push_back(unpacked(A.slice(i * cols, (i + 1) * cols), cols));

  for (size_t j = 0; j < cols; j++) {
    Row& pivot = H[j];
    for (size_t k = j; k < cols; k++) reduce(pivot[k], D);
    for (size_t i = j + 1; i < rows; i++) {
      reduce(H[i][j], D);
      if (H[i][j] != 0) clearEntry(pivot, H[i], j, D);
    }
    const auto [g, s, t] = integer::extendedGcd(pivot[j], D);
    for (size_t k = j + 1; k < cols; k++) pivot[k] = modulo(s * pivot[k], D);
    pivot[j] = g;
    D /= g;
  }

  Integer q;
  for (size_t i = cols; i-- > 0;) {
    for (size_t j = i + 1; j < cols; j++) {
      mpz_fdiv_q(q.get_mpz_t(), H[i][j].get_mpz_t(), H[j][j].get_mpz_t());
      subtractMultiple(H[i], q, H[j], j);
    }
  }
  Builder form(cols * cols);
  for (size_t i = 0; i < cols * cols; i++) form.push(H[i / cols][i % cols]);
  return form;
}

}  // namespace chert::zz
