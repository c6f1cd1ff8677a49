// Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian elimination" (1968).
// After step k each entry is a minor of size k + 2, so the divisions are exact.
#include "integer/cutoffs.hpp"
#include "zz/matrix.hpp"

namespace chert::zz {

Integer determinant(const List& A, size_t size) {
  std::vector<Integer> entries(size * size);
  for (size_t i = 0; i < entries.size(); i++) mpz_set(entries[i].get_mpz_t(), A[i].mpz());
  const auto at = [&](size_t i, size_t j) -> Integer& { return entries[i * size + j]; };

  Integer previous = 1, minor, rest;
  bool isNegated = false;
  for (size_t k = 0; k < size; k++) {
    size_t row = k;
    while (row < size && at(row, k) == 0) row++;
    if (row == size) return 0;
    for (size_t j = k; row != k && j < size; j++) at(row, j).swap(at(k, j));
    isNegated ^= row != k;
    for (size_t i = k + 1; i < size; i++) {
      at(i, k) = -at(i, k);
      for (size_t j = k + 1; j < size; j++) {
        minor = 0;
        addProduct(minor, at(i, j), at(k, k));
        addProduct(minor, at(i, k), at(k, j));
        if (limbsOf(minor).size() < integer::cutoffs::ownRemainder) {
          mpz_divexact(at(i, j).get_mpz_t(), minor.get_mpz_t(), previous.get_mpz_t());
        } else {
          divideInto(at(i, j), rest, minor, previous);
        }
      }
    }
    previous.swap(at(k, k));
  }
  return isNegated ? -previous : previous;
}

}  // namespace chert::zz
