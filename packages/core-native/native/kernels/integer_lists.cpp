#include "boundary/arguments.hpp"
#include "boundary/copies.hpp"
#include "boundary/results.hpp"
#include "lattice/lll.hpp"
#include "zz/divide.hpp"
#include "zz/items.hpp"
#include "zz/kronecker.hpp"
#include "zz/matrix.hpp"
#include "zz/multimodular.hpp"
#include "zz/multiply.hpp"

namespace chert::kernels {
namespace {

using zz::Builder;
using zz::List;

Builder zzGather(size_t count, In words, In sizes, In table) {
  const std::vector<List> sources = readSources<List>(words, sizes);
  return zz::gather(count, sources, readCopies(table, sources.size(), count));
}

Builder zzUnpackBits(const Integer& x, size_t slot, bool isBalanced) {
  return isBalanced ? zz::balancedDigits(x, slot, 0, bitLength(x) / slot + 2)
                    : zz::naturalDigits(x, slot);
}

/// Runs a reduction on the rows, and returns those that it leaves.
Builder onRows(const List& A, size_t rows, size_t cols, const auto& reduction) {
  lattice::Basis basis;
  for (size_t i = 0; i < rows; i++) basis.emplace_back(A.slice(i * cols, (i + 1) * cols), cols);
  reduction(basis);
  Builder list(basis.size() * cols);
  for (const lattice::Row& row : basis) {
    for (size_t j = 0; j < cols; j++) list.push(row[j]);
  }
  return list;
}

Builder zzReduceLattice(const List& A, size_t rows, size_t cols, double delta, double eta,
                        size_t precision) {
  const lattice::Quality quality{delta, eta};
  return onRows(A, rows, cols, [&](auto& basis) { lattice::reduce(basis, quality, precision); });
}

Builder zzKeepShortVectors(const List& A, size_t rows, size_t cols, const Integer& bound) {
  return onRows(A, rows, cols, [&](auto& basis) { lattice::keepShortVectors(basis, bound); });
}

}  // namespace
}  // namespace chert::kernels

#include "generated/integer_lists.inc"
