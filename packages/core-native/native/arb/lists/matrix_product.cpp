// Johansson, "Faster arbitrary-precision dot product and matrix multiplication" (2019), section 3.
// The inner index is cut into ranges in which each row of A and each column of B, with a scale of
// its own, is a vector of short integers. Those are multiplied exactly.
#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/doubles.hpp"
#include "arb/lists/dyadic.hpp"
#include "arb/lists/products.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "zz/matrix.hpp"

namespace chert::arb {
namespace {

using nmod::Dimensions;

/// The rows of a real left factor, or the columns of a right one.
struct Lines {
  const Factor& at(size_t line, size_t k) const { return items[line * lineStep + k * step]; }
  RealStrip from(size_t line, size_t k) const {
    return items.from(line * lineStep + k * step, step);
  }

  RealStrip items;
  size_t count;
  size_t lineStep;
  size_t step;
};

/// One bound of each factor as doubles below 1, with a power of two for each line.
struct ScaledBounds {
  /// Smaller entries are raised to 2 to this power.
  static constexpr Long least = -500;

  ScaledBounds(Lines M, size_t inner, Magnitude Factor::* bound)
      : entries(M.count, inner), units(M.count) {
    for (size_t i = 0; i < M.count; i++) {
      Magnitude largest;
      for (size_t k = 0; k < inner; k++) largest = std::max(largest, M.at(i, k).*bound);
      if (largest.isZero()) continue;
      isZero = false;
      units[i] = largest.bits();
      for (size_t k = 0; k < inner; k++)
        entries[i][k] = inUnits(M.at(i, k).*bound, units[i], least);
    }
  }

  Doubles entries;
  std::vector<Long> units;
  bool isZero = true;
};

/// A real product under way.
class BlockProduct {
 public:
  BlockProduct(Lines A, Lines B, size_t inner, bool negated, size_t prec, Route route)
      : A_(A), B_(B), inner_(inner), negated_(negated), prec_(prec), route_(route) {}

  /// Adds the product of the midpoints to one part of each sum.
  void addMidpoints(Values& sums, Ball Complex::* part) const {
    size_t pending = 0;
    for (size_t from = 0; from < inner_;) {
      std::vector<Extent> rows(A_.count), cols(B_.count);
      const size_t to = growRange(from, rows, cols);
      if (route_ == Route::blocks || to - from >= cutoffs::matrixBlock) {
        addByDots(sums, part, pending, from);
        addByIntegers(sums, part, from, to, rows, cols);
        pending = to;
      }
      from = to;
    }
    addByDots(sums, part, pending, inner_);
  }

  /// Adds Σ x(aᵢₖ)·y(bₖⱼ) to each radius.
  void addBounds(std::span<Magnitude> radii, Magnitude Factor::* x, Magnitude Factor::* y) const {
    const ScaledBounds a(A_, inner_, x), b(B_, inner_, y);
    if (a.isZero || b.isZero) return;
    const Doubles product = boundOnProduct(a.entries, b.entries);
    for (size_t i = 0; i < A_.count; i++) {
      for (size_t j = 0; j < B_.count; j++) {
        Magnitude& radius = radii[i * B_.count + j];
        const Magnitude scaled(product[i][j]);
        // The raised entries add less than 2^(least + 32), which must not be most of the bound.
        if (scaled.isZero() || scaled.bits() > ScaledBounds::least + 64) {
          radius += Magnitude(product[i][j], a.units[i] + b.units[j]);
          continue;
        }
        for (size_t k = 0; k < inner_; k++) radius += A_.at(i, k).*x * B_.at(j, k).*y;
        poll(8 * inner_);
      }
    }
  }

 private:
  /// The end of the longest range from here on, of at least one index, in which no line is too
  /// high.
  size_t growRange(size_t from, std::vector<Extent>& rows, std::vector<Extent>& cols) const {
    const Long limit = cutoffs::matrixHeight(prec_ - partialSumBits);
    const auto fits = [&](Lines M, std::vector<Extent>& extents, size_t k) {
      for (size_t i = 0; i < M.count; i++) {
        if (extents[i].joined(Extent::ofMidpoint(M.at(i, k))).height() > limit) return false;
      }
      return true;
    };
    const auto take = [&](Lines M, std::vector<Extent>& extents, size_t k) {
      for (size_t i = 0; i < M.count; i++)
        extents[i] = extents[i].joined(Extent::ofMidpoint(M.at(i, k)));
    };
    size_t to = from;
    do {
      take(A_, rows, to);
      take(B_, cols, to);
      to++;
    } while (to < inner_ && fits(A_, rows, to) && fits(B_, cols, to));
    return to;
  }

  void addByIntegers(Values& sums, Ball Complex::* part, size_t from, size_t to,
                     std::span<const Extent> rows, std::span<const Extent> cols) const {
    const size_t inner = to - from;
    zz::Builder left(A_.count * inner), right(inner * B_.count);
    for (size_t i = 0; i < A_.count; i++) {
      for (size_t k = from; k < to; k++) pushMidpoint(left, A_.at(i, k), rows[i].bottom);
    }
    for (size_t k = from; k < to; k++) {
      for (size_t j = 0; j < B_.count; j++) pushMidpoint(right, B_.at(j, k), cols[j].bottom);
    }
    const Integers product(zz::multiplyMatrices(Integers(left).list(), Integers(right).list(),
                                                {A_.count, inner, B_.count}));
    const zz::List entries = product.list();
    for (size_t at = 0; at < entries.size(); at++) {
      const zz::Entry x = entries[at];
      if (x.isZero()) continue;
      const Long unit = rows[at / B_.count].bottom + cols[at % B_.count].bottom;
      accumulate(sums[at].*part, ballOf(x.magnitude(), x.negative() != negated_, unit, prec_),
                 prec_);
      poll(32 + x.magnitude().size());
    }
  }

  void addByDots(Values& sums, Ball Complex::* part, size_t from, size_t to) const {
    if (from == to) return;
    forEach(A_.count, sums.size() * (to - from) > cutoffs::parallelTerms, [&](size_t i) {
      for (size_t j = 0; j < B_.count; j++) {
        const Terms run{A_.from(i, from), B_.from(j, from), to - from, negated_};
        accumulate(sums[i * B_.count + j].*part, sumOfMidpoints(run, prec_), prec_);
      }
    });
  }

  Lines A_, B_;
  size_t inner_;
  bool negated_;
  /// Of the partial sums.
  size_t prec_;
  Route route_;
};

/// A row or a column with an entry that is not finite spoils all that it reaches.
void markUnknown(Values& product, const Factors& A, const Factors& B, Dimensions size) {
  const bool isReal = A.isReal() && B.isReal();
  const Complex unknown = isReal ? Complex(Ball::unknown()) : Complex::unknown();
  for (size_t i = 0; i < size.rows; i++) {
    if (oddityOf(A.strip(i * size.inner), size.inner) == 0) continue;
    for (size_t j = 0; j < size.cols; j++) product[i * size.cols + j] = unknown;
  }
  for (size_t j = 0; j < size.cols; j++) {
    if (oddityOf(B.strip(j, size.cols), size.inner) == 0) continue;
    for (size_t i = 0; i < size.rows; i++) product[i * size.cols + j] = unknown;
  }
}

Values multiplyByBlocks(const Factors& A, const Factors& B, Dimensions size, size_t prec,
                        const Factors* C, Route route) {
  const size_t count = size.rows * size.cols;
  Values sums(count);
  for (size_t i = 0; C && i < count; i++) sums[i] = (*C)[i];
  std::vector<Magnitude> radii[2] = {std::vector<Magnitude>(count), std::vector<Magnitude>(count)};
  const auto addProduct = [&](RealStrip a, RealStrip b, bool isImaginary, bool negated) {
    const BlockProduct product({a, size.rows, size.inner, 1}, {b, size.cols, 1, size.cols},
                               size.inner, negated != (C != nullptr), prec + partialSumBits, route);
    product.addMidpoints(sums, isImaginary ? &Complex::im : &Complex::re);
    // |(a + r)(b + s) − ab| ≤ |a|·s + r·(|b| + s).
    product.addBounds(radii[isImaginary], &Factor::size, &Factor::radius);
    product.addBounds(radii[isImaginary], &Factor::radius, &Factor::reach);
  };
  forEachRealProduct(A.strip(), B.strip(), addProduct);
  for (size_t i = 0; i < count; i++) {
    sums[i].re = round(sums[i].re.widen(radii[0][i]), prec);
    if (!sums[i].im.widen(radii[1][i]).isZero()) sums[i].im = round(sums[i].im, prec);
  }
  return sums;
}

Values multiplyByDots(const Factors& A, const Factors& B, Dimensions size, size_t prec,
                      const Factors* C) {
  Values product(size.rows * size.cols);
  forEach(size.rows, product.size() * size.inner > cutoffs::parallelTerms, [&](size_t i) {
    for (size_t j = 0; j < size.cols; j++) {
      const size_t at = i * size.cols + j;
      product[at] = addDot(C ? C->strip(at) : Strip(), C != nullptr, A.strip(i * size.inner),
                           B.strip(j, size.cols), size.inner, prec);
    }
  });
  return product;
}

}  // namespace

bool prefersBlocks(Dimensions size, size_t words) {
  return std::min({size.rows, size.inner, size.cols}) >= cutoffs::matrixByBlocks(words);
}

Values multiplyMatrices(const Factors& A, const Factors& B, Dimensions size, size_t prec,
                        const Factors* C, Route route) {
  const size_t words = std::max(A.summary().width, B.summary().width);
  if (route == Route::blocks || (route == Route::fastest && prefersBlocks(size, words))) {
    const unsigned oddity = A.summary().oddity | B.summary().oddity;
    if (!(oddity & Factor::remote)) {
      Values product = multiplyByBlocks(A, B, size, prec, C, route);
      if (oddity != 0) markUnknown(product, A, B, size);
      return product;
    }
  }
  return multiplyByDots(A, B, size, prec, C);
}

GrowingWords multiplyMatrices(const List& A, const List& B, Dimensions size, size_t prec) {
  const Factors right(B, size.inner * size.cols);
  const Word terms = Word(size.rows) * size.inner * size.cols;
  if (size.cols > cutoffs::narrowMatrix && terms > cutoffs::parallelTerms)
    return pack(multiplyMatrices(Factors(A, size.rows * size.inner), right, size, prec));

  // A few rows at a time stay in the cache between being prepared and being used.
  const size_t band = ceilDiv(cutoffs::cachedFactors, size.inner), count = size.rows * size.cols;
  Builder product(count, count * (limbsFor(prec) + 6));
  for (size_t first = 0; first < size.rows; first += band) {
    const size_t rows = std::min(band, size.rows - first);
    const Factors left(A, rows * size.inner, first * size.inner);
    for (size_t i = 0; i < rows; i++) {
      for (size_t j = 0; j < size.cols; j++)
        product.push(dot(left.strip(i * size.inner), right.strip(j, size.cols), size.inner, prec));
    }
  }
  return product.finish();
}

}  // namespace chert::arb
