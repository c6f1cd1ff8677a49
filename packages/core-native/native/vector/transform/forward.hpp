// The forward transform: depth first, so that each subtree is finished within one level of cache.
#pragma once

#include "vector/transform/block.hpp"

namespace chert::transform {
namespace {

template <class Lanes>
class Forward {
  using Element = typename Lanes::Element;
  using Vector = typename Lanes::Vector;
  using Factor = typename Lanes::Factor;

 public:
  /// Computes the first `count` points of a block whose coefficients from `live` up are zero. Those
  /// are never read. Truncation follows van der Hoeven, "The truncated Fourier transform and
  /// applications" (2004).
  static void truncated(const Field& field, Block<Lanes> block, size_t live, size_t count) {
    if (live == block.size && count == block.size) return whole(field, block);
    const size_t half = block.size / 2;
    const size_t paired = live > half ? live - half : 0;
    live = std::min(live, half);
    if (count <= half) {
      foldLeft(field, block, paired);
      return truncated(field, block.part(0, 2), live, count);
    }
    split(field, block, paired);
    forRanges(paired, live, cutoffs::parallelGrain, [&](size_t from, size_t to) {
      std::copy(block.data + from, block.data + to, block.data + half + from);
    });
    forEach(2, block.isWorthThreads(), [&](size_t i) {
      truncated(field, block.part(i, 2), live, i == 0 ? half : count - half);
    });
  }

 private:
  static void whole(const Field& field, Block<Lanes> block) {
    if (block.fitsCache()) return wholeInCache(field, block);
    forRanges(0, block.size / 4, cutoffs::parallelGrain, [&](size_t from, size_t to) {
      splitTwice(Lanes(field), field.roots.data(), block, from, to);
    });
    forEach(4, block.isWorthThreads(), [&](size_t i) { whole(field, block.part(i, 4)); });
  }

  static void wholeInCache(const Field& field, Block<Lanes> block) {
    const Lanes lanes(field);
    const Twiddle* roots = field.roots.data();
    size_t parts = 1;
    if (block.hasOddHeight()) {
      split(field, block, block.size / 2);
      parts = 2;
    }
    for (size_t size = block.size / parts; size > Lanes::leaf; size /= 4, parts *= 4) {
      Block<Lanes> part{block.data, size, block.node * parts};
      for (size_t i = 0; i < parts; i++, part.data += size, part.node++) {
        splitTwice(lanes, roots, part, 0, size / 4);
      }
    }
  }

  /// (x, y) → (x + w·y, x − w·y).
  CHERT_INLINE static void butterfly(const Lanes& lanes, Vector& x, Vector& y, Factor w) {
    const Vector product = lanes.mul(y, w);
    y = lanes.sub(x, product);
    x = lanes.add(x, product);
  }

  /// One level, on the first `count` pairs.
  static void split(const Field& field, Block<Lanes> block, size_t count) {
    const Twiddle w = field.roots[block.node];
    Element* left = block.data;
    Element* right = left + block.size / 2;
    forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
      Vector x = lanes.shrink(loadAs<Vector>(left + i));
      Vector y = loadAs<Vector>(right + i);
      butterfly(lanes, x, y, Lanes::factor(w));
      store(left + i, x);
      store(right + i, y);
    });
  }

  /// The half of `split` that gives the left child.
  static void foldLeft(const Field& field, Block<Lanes> block, size_t count) {
    const Twiddle w = field.roots[block.node];
    Element* left = block.data;
    const Element* right = left + block.size / 2;
    forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
      const Vector product = lanes.mul(loadAs<Vector>(right + i), Lanes::factor(w));
      store(left + i, lanes.add(lanes.shrink(loadAs<Vector>(left + i)), product));
    });
  }

  /// Two levels, on positions [from, to) of each quarter.
  CHERT_INLINE static void splitTwice(const Lanes& lanes, const Twiddle* roots, Block<Lanes> block,
                                      size_t from, size_t to) {
    const Factor w = Lanes::factor(roots[block.node]);
    const Factor wLeft = Lanes::factor(roots[2 * block.node]);
    const Factor wRight = Lanes::factor(roots[2 * block.node + 1]);
    const size_t quarter = block.size / 4;
    for (Element* at = block.data + from; at < block.data + to; at += Lanes::width) {
      Vector x0 = lanes.shrink(loadAs<Vector>(at));
      Vector x1 = lanes.shrinkIfNeeded(loadAs<Vector>(at + quarter));
      Vector x2 = loadAs<Vector>(at + 2 * quarter);
      Vector x3 = loadAs<Vector>(at + 3 * quarter);
      butterfly(lanes, x0, x2, w);
      butterfly(lanes, x1, x3, w);
      x0 = lanes.shrinkIfNeeded(x0);
      x2 = lanes.shrinkIfNeeded(x2);
      butterfly(lanes, x0, x1, wLeft);
      butterfly(lanes, x2, x3, wRight);
      store(at, x0);
      store(at + quarter, x1);
      store(at + 2 * quarter, x2);
      store(at + 3 * quarter, x3);
    }
  }
};

}  // namespace
}  // namespace chert::transform
