// A vector of a lattice basis: exact, and in words whenever it fits them.
#pragma once

#include "lattice/kernels.hpp"
#include "zz/list.hpp"

namespace chert::lattice {

class Row;

/// row·factor·2^shift.
struct Multiple {
  const Row* row;
  zz::Small factor;
  size_t shift;
};

class Row {
 public:
  Row(const zz::List& entries, size_t cols);

  zz::Entry operator[](size_t i) const { return big_.empty() ? zz::Entry(small_[i]) : big_[i]; }
  /// The bits of the largest entry.
  size_t bits() const { return bits_; }
  /// The entries from here on are 0.
  size_t width() const { return width_; }

  /// The entries over 2^exponent(), rounded.
  const double* approximation() const { return approximation_.data(); }
  long exponent() const { return exponent_; }

  Integer dot(const Row& other) const;
  void subtract(std::span<const Multiple> multiples);
  void subtract(const Row& other, const Integer& factor);

 private:
  void useIntegers();
  /// Brings everything else into line with the entries.
  void refresh();

  std::vector<zz::Small> small_;
  /// Empty while the entries are in small_.
  std::vector<Integer> big_;
  std::vector<double> approximation_;
  size_t width_;
  size_t bits_ = 0;
  long exponent_ = 0;
};

using Basis = std::vector<Row>;

}  // namespace chert::lattice
