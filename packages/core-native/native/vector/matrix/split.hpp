// Products of matrices modulo a word, in doubles, for AVX2.
//
// An entry is centred, and split into signed digits in base X = 2²². By Karatsuba's identity, a
// product is a combination of products of *parts*: the digits, and their sums in pairs. So the work
// is that of 3 or 6 products of matrices of doubles, all of which are exact.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::nmod {
namespace {

template <size_t digits>
class SplitProduct {
  static constexpr size_t digitBits = 22;
  static constexpr size_t parts = digits * (digits + 1) / 2;
  /// A digit is within 2²¹ of zero and a part within 2²², so this many products stay within 2⁵³.
  static constexpr size_t maxDepth = 512;
  static constexpr std::int64_t largestSum = std::int64_t(1) << 53;

  static constexpr size_t tileRows = 6, tileCols = 8, bandRows = 24;
  using Parts = std::array<double, parts>;
  using Sums = double[parts][bandRows][tileCols];

 public:
  static constexpr size_t bits = digits * digitBits;

  SplitProduct(Out out, In A, In B, Dimensions size, const Modulus& n)
      : out_(out), A_(A), B_(B), size_(size), n_(n) {
    const auto weight = [&](size_t k) { return n.pow(n.reduce(Word(1) << digitBits), k); };
    size_t pair = digits;
    for (size_t i = 0; i < digits; i++) weights_[i] = weight(2 * i);
    for (size_t i = 0; i < digits; i++) {
      for (size_t j = i + 1; j < digits; j++, pair++) {
        weights_[pair] = weight(i + j);
        for (const size_t k : {i, j}) weights_[k] = n.sub(weights_[k], weights_[pair]);
      }
    }
    for (const Word w : weights_) bias_ = n.sub(bias_, n.mul(w, n.reduce(largestSum)));
  }

  void run() {
    const bool large = size_.rows * size_.inner * size_.cols >= size_t(1) << 21;
    const size_t step = ceilDiv(size_.inner, ceilDiv(size_.inner, maxDepth));
    const Scratch panels(roundUp(size_.cols, tileCols) * parts * step);
    panels_ = reinterpret_cast<double*>(panels.data());
    for (first_ = 0; first_ < size_.inner; first_ += step) {
      depth_ = std::min(step, size_.inner - first_);
      forEach(ceilDiv(size_.cols, tileCols), large, [&](size_t j) { packPanel(j * tileCols); });
      forEach(ceilDiv(size_.rows, bandRows), large, [&](size_t i) { multiplyBand(i * bandRows); });
    }
  }

 private:
  /// The digits, then their sums in the order of the weights.
  CHERT_INLINE static Parts split(Word a, Word n) {
    constexpr int unused = 64 - digitBits;
    std::int64_t x = a - (n & -Word(a > n / 2));
    Parts result;
    for (size_t i = 0; i + 1 < digits; i++) {
      result[i] = double(x << unused >> unused);
      x = ((x >> (digitBits - 1)) + 1) >> 1;
    }
    result[digits - 1] = double(x);
    for (size_t i = 0, pair = digits; i < digits; i++) {
      for (size_t j = i + 1; j < digits; j++) result[pair++] = result[i] + result[j];
    }
    return result;
  }

  /// Lays out each part of a strip, `width` entries for each step of the inner dimension.
  template <size_t width>
  CHERT_INLINE void pack(double* strip, size_t live, const auto& entry) const {
    const size_t depth = depth_;
    const Word n = n_.value();
    for (size_t k = 0; k < depth; k++) {
      for (size_t i = 0; i < width; i++) {
        const Parts x = split(i < live ? entry(i, first_ + k) : 0, n);
        for (size_t part = 0; part < parts; part++) strip[(part * depth + k) * width + i] = x[part];
      }
    }
  }

  void packPanel(size_t left) const {
    poll(16 * tileCols * depth_);
    pack<tileCols>(panels_ + left * parts * depth_, size_.cols - left,
                   [&](size_t j, size_t k) { return B_[k * size_.cols + left + j]; });
  }

  void multiplyBand(size_t top) const {
    const size_t height = std::min(bandRows, size_.rows - top);
    const Scratch memory(roundUp(height, tileRows) * parts * depth_);
    double* band = reinterpret_cast<double*>(memory.data());
    for (size_t row = 0; row < height; row += tileRows) {
      pack<tileRows>(band + row * parts * depth_, height - row,
                     [&](size_t i, size_t k) { return A_[(top + row + i) * size_.inner + k]; });
    }
    Sums sums;
    for (size_t left = 0; left < size_.cols; left += tileCols) {
      poll(height * (depth_ + 16));
      for (size_t part = 0; part < parts; part++) {
        const double* b = panels_ + (left * parts + part * tileCols) * depth_;
        for (size_t row = 0; row < height; row += tileRows) {
          accumulate(&sums[part][row], band + (row * parts + part * tileRows) * depth_, b, depth_);
        }
      }
      combine(sums, top, height, left);
    }
  }

  [[gnu::noinline]] static void accumulate(double (*tile)[tileCols], const double* a,
                                           const double* b, size_t depth) {
    __m256d sums[2 * tileRows] = {};
    for (size_t k = 0; k < depth; k++, a += tileRows, b += tileCols) {
#pragma GCC unroll 32
      for (size_t cell = 0; cell < 2 * tileRows; cell++) {
        sums[cell] = _mm256_fmadd_pd(_mm256_set1_pd(a[cell / 2]), loadAs<__m256d>(b + cell % 2 * 4),
                                     sums[cell]);
      }
    }
#pragma GCC unroll 32
    for (size_t cell = 0; cell < 2 * tileRows; cell++) {
      store(tile[cell / 2] + cell % 2 * 4, sums[cell]);
    }
  }

  /// Each sum is raised into [0, 2⁵⁴], which the bias undoes. The total stays below n·2⁵⁷.
  void combine(const Sums& sums, size_t top, size_t height, size_t left) const {
    const Modulus n = n_;
    const size_t cols = std::min(tileCols, size_.cols - left);
    for (size_t i = 0; i < height; i++) {
      Word* row = &out_[(top + i) * size_.cols + left];
      for (size_t j = 0; j < cols; j++) {
        DoubleWord total = DoubleWord(bias_) + (first_ > 0 ? row[j] : 0);
        for (size_t part = 0; part < parts; part++) {
          total += mulWide(std::int64_t(sums[part][i][j]) + largestSum, weights_[part]);
        }
        row[j] = n.reduce(total);
      }
    }
  }

  Out out_;
  In A_;
  In B_;
  Dimensions size_;
  Modulus n_;
  Word weights_[parts];
  Word bias_ = 0;
  /// The stretch of the inner dimension in hand.
  size_t first_ = 0;
  size_t depth_ = 0;
  double* panels_ = nullptr;
};

/// `Plain` takes the moduli that fit its vector multiplier, and shapes too thin to repay splitting.
template <class Plain>
struct SplitProducts : Plain {
  static void multiplyMatrices(Out out, In A, In B, Dimensions size, const Modulus& n) {
    const size_t bits = bitLength(n.value() - 1);
    if (bits <= 32 || std::min({size.rows, size.inner, size.cols}) < cutoffs::splitMatrices) {
      return Plain::multiplyMatrices(out, A, B, size, n);
    }
    if (bits <= SplitProduct<2>::bits) return SplitProduct<2>(out, A, B, size, n).run();
    SplitProduct<3>(out, A, B, size, n).run();
  }
};

}  // namespace
}  // namespace chert::nmod
