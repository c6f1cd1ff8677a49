// What the transform kernels ask of a lane type, and the tree node that they work on.
//
// Lanes hold residues lazily, as "tight" or "loose" values, whose ranges each lane type defines:
//
//   add, sub        tight, tight → loose
//   mul             loose, Factor → tight
//   shrink          loose → tight
//   shrinkIfNeeded  the same, or nothing if the lanes have room for the rest of a radix-4 step
//   canonical       tight → [0, p)
//   multiplyLeaf    loose, loose → tight: a·b/2^productShift modulo x^leaf − c
//
// Forward transforms keep their values loose, and inverse transforms keep them tight.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::transform {
namespace {

/// The residue of a polynomial at one node of the factor tree.
template <class Lanes>
struct Block {
  typename Lanes::Element* data;
  size_t size;
  size_t node;

  /// One of the 2 children or the 4 grandchildren.
  Block part(size_t i, size_t parts) const {
    return {data + i * (size / parts), size / parts, node * parts + i};
  }

  bool fitsCache() const { return size * sizeof *data <= cutoffs::cachedBytes; }
  bool isWorthThreads() const { return size >= 2 * cutoffs::parallelGrain; }
  /// Radix-4 steps reach the leaves only from an even height.
  bool hasOddHeight() const { return std::countr_zero(size / Lanes::leaf) % 2 == 1; }
};

/// Calls step(lanes, i) for each vector i of [begin, end), with threads if there are many.
template <class Lanes>
CHERT_INLINE void forVectors(const Field& field, size_t begin, size_t end, const auto& step) {
  forRanges(begin, end, cutoffs::parallelGrain, [&](size_t from, size_t to) {
    // Local copies stay in registers: no store can alias them.
    const Lanes lanes(field);
    const auto localStep = step;
    for (size_t i = from; i < to; i += Lanes::width) localStep(lanes, i);
  });
}

}  // namespace
}  // namespace chert::transform
