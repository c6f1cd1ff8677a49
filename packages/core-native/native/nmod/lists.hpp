// Operations on lists of residues, item by item.
#pragma once

#include "base/grid.hpp"
#include "nmod/ring.hpp"

namespace chert::nmod {

/// Copies a grid of items of `limbs` words. x goes on with zeros.
void copyGrid(Out out, In x, size_t limbs, const Grid& grid);

inline void transpose(const Ring& ring, Out out, In A, size_t rows, size_t cols) {
  copyGrid(out, A, ring.limbs(), {cols, rows, 0, 1, cols, 0, rows});
}

/// The first items of x, as many as `out` holds, in reverse order. x goes on with zeros.
void reverse(Out out, In x, size_t limbs);

/// The items of x at these indices. x goes on with zeros.
void select(Out out, In x, size_t limbs, In indices);

/// Writes the indices of the items that are not 0, and returns how many there are.
size_t support(Out indices, In x, size_t limbs);

/// Fills `out` with zeros, and adds item i of a to place places[i].
void scatter(const Ring& ring, Out out, In a, In places);

/// The inverse of each item, at the cost of one inversion. `out` does not overlap a.
void invertEach(const Ring& ring, Out out, In a);

/// outᵢ = a₀·a₁⋯aᵢ.
void prefixProducts(const Ring& ring, Out out, In a);

/// outᵢ = aᵢ·(first + i). `out` does not overlap a.
void scaleByIndex(const Ring& ring, Out out, In a, size_t first);

/// outᵢ = aᵢ/(first + i). Where aᵢ is 0, the divisor need not be a unit.
void divideByIndex(const Ring& ring, Out out, In a, size_t first);

/// Of lists that go on with zeros. `out` is as long as the longer, and overlaps neither.
void addPadded(const Ring& ring, Out out, In a, In b);
void subPadded(const Ring& ring, Out out, In a, In b);

}  // namespace chert::nmod
