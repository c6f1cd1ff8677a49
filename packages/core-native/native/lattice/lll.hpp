// Lattice reduction. Floating point does the work, and every result is then proved.
#pragma once

#include <optional>

#include "lattice/row.hpp"

namespace chert::lattice {

/// A basis is reduced if each |μᵢⱼ| ≤ eta, and each |b*ᵢ|² ≥ (delta − μᵢ,ᵢ₋₁²)·|b*ᵢ₋₁|².
struct Quality {
  double delta;
  double eta;
};

/// Leaves a reduced basis of the lattice that the rows span, for 1/4 < delta < 1 and
/// 1/2 ≤ eta < √delta. The first attempt is in doubles unless a precision is given.
void reduce(Basis& basis, Quality quality, size_t precision = 0);

/// Leaves a nearly reduced basis of a sublattice that holds every vector of squared norm at most
/// `bound`.
void keepShortVectors(Basis& basis, const Integer& bound);

/// Lower bounds on the |b*ᵢ|², if fixed-point arithmetic can prove the basis reduced.
std::optional<std::vector<Integer>> certify(const Basis& basis, Quality quality);

/// Reduces in integers alone. Returns false, with the lattice kept, if the rows are dependent.
bool reduceExactly(Basis& basis, Quality quality);

}  // namespace chert::lattice
