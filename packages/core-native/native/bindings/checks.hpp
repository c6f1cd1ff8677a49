// The checks that the bindings on packed arrays share.
#pragma once

#include "base/grid.hpp"
#include "bindings/define.hpp"

namespace chert::bindings {

using nmod::Ring;

inline void requireLengths(bool condition) { require(condition, "wrong lengths"); }

inline void requireResidues(const Ring& ring, std::initializer_list<In> arrays) {
  if (ring.limbs() == 1) return;
  for (const In array : arrays) require(array.size() % ring.limbs() == 0, "a residue is cut short");
}

/// Numbers that pass this can be multiplied in pairs, and a few such products added.
inline void requireCounts(std::initializer_list<size_t> counts) {
  for (const size_t count : counts) requireLengths(count <= 4 * limits::arrayWords);
}

/// Checks that a copy writes only within `room` items, and that no index of its source overflows.
inline void requireGrid(const Grid& grid, size_t room) {
  requireCounts(
      {grid.rows, grid.cols, grid.from, grid.rowStep, grid.colStep, grid.to, grid.toStep});
  requireLengths(grid.rows > 0 && grid.cols > 0 && (grid.rows == 1 || grid.toStep >= grid.cols));
  requireLengths(grid.to + (grid.rows - 1) * grid.toStep + grid.cols <= room);
}

inline void requirePlaces(In places, size_t items, size_t room) {
  requireLengths(places.size() >= items);
  requireLengths(
      std::ranges::all_of(places.first(items), [room](Word place) { return place < room; }));
}

/// What most bindings return: the length of a result without its leading zeros.
inline size_t lengthOf(const Ring& ring, In result) { return ring.length(ring.normalised(result)); }

}  // namespace chert::bindings
