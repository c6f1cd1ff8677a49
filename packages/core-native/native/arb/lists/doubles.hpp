// Vectors and matrices of doubles, for radii and for approximate inverses.
#pragma once

#include <vector>

#include "arb/magnitude.hpp"
#include "lattice/kernels.hpp"

namespace chert::arb {

/// The vector loops run over whole multiples of this.
constexpr size_t doubleLanes = lattice::laneCount;

/// A sum of this many products of doubles, in any order and with no underflow, is off by less than
/// this share of the sum of their sizes. There is room in it for four more roundings.
inline double roundingOfSum(size_t terms) { return double(terms + 8) * 0x1p-52; }

/// x/2^unit, which must be below 2¹⁰²³. Unless x is 0, a result below 2^least is raised.
inline double inUnits(Magnitude x, Long unit, Long least) {
  const Long exponent = std::clamp<Long>(x.bits() - 1 - unit, least, 1023);
  return x.mantissa() * std::bit_cast<double>(Word(exponent + 1023) << 52);
}

/// A matrix, at first of zeros, whose rows are padded with zeros.
class Doubles {
 public:
  Doubles(size_t rows = 0, size_t cols = 0)
      : rows_(rows), cols_(cols), stride_(roundUp(cols, doubleLanes)), items_(rows * stride_) {}

  size_t rows() const { return rows_; }
  size_t cols() const { return cols_; }
  size_t stride() const { return stride_; }
  double* operator[](size_t i) { return items_.data() + i * stride_; }
  const double* operator[](size_t i) const { return items_.data() + i * stride_; }
  /// With the padding, which must stay 0.
  std::span<double> items() { return items_; }
  std::span<const double> items() const { return items_; }

 private:
  size_t rows_;
  size_t cols_;
  size_t stride_;
  std::vector<double> items_;
};

/// A·Bᵀ, rounded to nearest at each step.
Doubles timesTransposed(const Doubles& A, const Doubles& B);

/// At least A·Bᵀ, where no entry is negative and no product underflows.
Doubles boundOnProduct(const Doubles& A, const Doubles& B);

/// Near the inverse of Aᵀ. If A is singular, the entries need not be finite.
Doubles inverseOfTransposed(const Doubles& A);

}  // namespace chert::arb
