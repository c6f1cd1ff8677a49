// The inverse transform. It never halves, so a block comes out multiplied by its number of leaves.
#pragma once

#include "vector/transform/block.hpp"

namespace chert::transform {
namespace {

template <class Lanes>
class Inverse {
  using Element = typename Lanes::Element;
  using Vector = typename Lanes::Vector;
  using Factor = typename Lanes::Factor;

 public:
  /// Recovers a polynomial of at most `count` coefficients from its first `count` points, where
  /// `count` is over half the size.
  static void ofShortPolynomial(const Field& field, Block<Lanes> block, size_t count) {
    if (count == block.size) return whole(field, block);
    const size_t half = block.size / 2;
    Element* left = block.data;
    Element* right = left + half;
    whole(field, block.part(0, 2));
    // Where the upper half is zero, both children have the same coefficient.
    forVectors<Lanes>(field, count - half, half, [=](const Lanes& lanes, size_t i) {
      const Vector x = loadAs<Vector>(left + i);
      store(right + i, x);
      store(left + i, lanes.shrink(lanes.add(x, x)));
    });
    truncated(field, block.part(1, 2), count - half);
    join(field, block, count - half);
  }

 private:
  /// Given the first `count` points of a block, followed by its coefficients from `count` up,
  /// recovers the first `count` coefficients (van der Hoeven, 2004). With the block as lo + xʰ·hi,
  /// its children are L = (lo + w·hi)/2 and R = (lo − w·hi)/2, in their own scaling.
  static void truncated(const Field& field, Block<Lanes> block, size_t count) {
    if (count == 0) return;
    const size_t half = block.size / 2;
    const Twiddle w = field.roots[block.node];
    const Twiddle oneHalf = field.half;
    Element* left = block.data;
    Element* right = left + half;
    const auto timesW = [=](const Lanes& lanes, size_t i) {
      return lanes.mul(loadAs<Vector>(right + i), Lanes::factor(w));
    };
    if (count >= half) {
      whole(field, block.part(0, 2));
      // R = L − w·hi and lo = L + R.
      forVectors<Lanes>(field, count - half, half, [=](const Lanes& lanes, size_t i) {
        const Vector L = loadAs<Vector>(left + i);
        const Vector R = lanes.shrink(lanes.sub(L, timesW(lanes, i)));
        store(right + i, R);
        store(left + i, lanes.shrink(lanes.add(L, R)));
      });
      truncated(field, block.part(1, 2), count - half);
      return join(field, block, count - half);
    }
    forVectors<Lanes>(field, count, half, [=](const Lanes& lanes, size_t i) {
      const Vector sum = lanes.add(loadAs<Vector>(left + i), timesW(lanes, i));
      store(left + i, lanes.mul(sum, Lanes::factor(oneHalf)));
    });
    truncated(field, block.part(0, 2), count);
    // lo = 2L − w·hi.
    forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
      const Vector L = loadAs<Vector>(left + i);
      store(left + i, lanes.shrink(lanes.sub(lanes.shrink(lanes.add(L, L)), timesW(lanes, i))));
    });
  }

  static void whole(const Field& field, Block<Lanes> block) {
    if (block.fitsCache()) return wholeInCache(field, block);
    forEach(4, block.isWorthThreads(), [&](size_t i) { whole(field, block.part(i, 4)); });
    forRanges(0, block.size / 4, cutoffs::parallelGrain,
              [&](size_t from, size_t to) { joinTwice(Lanes(field), field, block, from, to); });
  }

  static void wholeInCache(const Field& field, Block<Lanes> block) {
    const Lanes lanes(field);
    for (size_t size = 4 * Lanes::leaf, parts = block.size / size; parts > 0;
         size *= 4, parts /= 4) {
      Block<Lanes> part{block.data, size, block.node * parts};
      for (size_t i = 0; i < parts; i++, part.data += size, part.node++) {
        joinTwice(lanes, field, part, 0, size / 4);
      }
    }
    if (block.hasOddHeight()) join(field, block, block.size / 2);
  }

  /// (x, y) → (x + y, (x − y)/w), given −1/w. The sum is left loose.
  CHERT_INLINE static void butterfly(const Lanes& lanes, Vector& x, Vector& y, Factor inverse) {
    const Vector difference = lanes.sub(y, x);
    x = lanes.add(x, y);
    y = lanes.mul(difference, inverse);
  }

  /// One level, on the first `count` pairs.
  static void join(const Field& field, Block<Lanes> block, size_t count) {
    const Twiddle inverse = field.negatedInverse(block.node);
    Element* left = block.data;
    Element* right = left + block.size / 2;
    forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
      Vector x = loadAs<Vector>(left + i);
      Vector y = loadAs<Vector>(right + i);
      butterfly(lanes, x, y, Lanes::factor(inverse));
      store(left + i, lanes.shrink(x));
      store(right + i, y);
    });
  }

  /// Two levels, on positions [from, to) of each quarter.
  CHERT_INLINE static void joinTwice(const Lanes& lanes, const Field& field, Block<Lanes> block,
                                     size_t from, size_t to) {
    const Factor w = Lanes::factor(field.negatedInverse(block.node));
    const Factor wLeft = Lanes::factor(field.negatedInverse(2 * block.node));
    const Factor wRight = Lanes::factor(field.negatedInverse(2 * block.node + 1));
    const size_t quarter = block.size / 4;
    for (Element* at = block.data + from; at < block.data + to; at += Lanes::width) {
      Vector x0 = loadAs<Vector>(at);
      Vector x1 = loadAs<Vector>(at + quarter);
      Vector x2 = loadAs<Vector>(at + 2 * quarter);
      Vector x3 = loadAs<Vector>(at + 3 * quarter);
      butterfly(lanes, x0, x1, wLeft);
      butterfly(lanes, x2, x3, wRight);
      x0 = lanes.shrinkIfNeeded(x0);
      x2 = lanes.shrinkIfNeeded(x2);
      butterfly(lanes, x0, x2, w);
      butterfly(lanes, x1, x3, w);
      store(at, lanes.shrink(x0));
      store(at + quarter, lanes.shrink(x1));
      store(at + 2 * quarter, x2);
      store(at + 3 * quarter, x3);
    }
  }
};

}  // namespace
}  // namespace chert::transform
