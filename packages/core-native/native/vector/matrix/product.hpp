// Products of matrices modulo a word: a tile of sums stays in registers, and is reduced once.
//
// A type of `Sums` says how. It has
//   bits                  the most bits of a residue;
//   width, rows, vectors  the lanes of a vector, and the shape of a tile;
//   Left, left(a)         an entry of A, prepared for broadcasting;
//   Right, right(b)       a vector of entries of B;
//   spread(left)          the same, with one entry of A in each lane;
//   add(right, right)     which must take `matrixDepth` products;
//   reduce(lane, n).
// In vector types of sums, the members are vectors that can be added lane to lane.
#pragma once

#include "vector/lanes/memory.hpp"
#include "vector/schoolbook.hpp"

namespace chert::nmod {
namespace {

/// The terms of a sum between reductions. A panel of B this deep stays in the second cache.
constexpr size_t matrixDepth = 1024;

template <class Sums>
class TiledProduct {
  using Left = typename Sums::Left;
  static constexpr size_t tileRows = Sums::rows;
  static constexpr size_t tileCols = Sums::vectors * Sums::width;
  /// The rows that share each pass over B.
  static constexpr size_t bandRows = 24;
  static_assert(bandRows % tileRows == 0);

 public:
  TiledProduct(Out out, In A, In B, Dimensions size, const Modulus& n)
      : out_(out), A_(A), B_(B), size_(size), n_(n) {}

  void run() {
    const bool large = size_.rows * size_.inner * size_.cols >= size_t(1) << 21;
    for (first_ = 0; first_ < size_.inner; first_ += matrixDepth) {
      depth_ = std::min(matrixDepth, size_.inner - first_);
      packPanels();
      forEach(ceilDiv(size_.rows, bandRows), large, [&](size_t i) { multiplyBand(i * bandRows); });
    }
  }

 private:
  /// Copies B so that each panel of tileCols columns is contiguous.
  void packPanels() {
    panels_ = Scratch(roundUp(size_.cols, tileCols) * depth_);
    const size_t whole = size_.cols / tileCols * tileCols;
    for (size_t k = 0; k < depth_; k++) {
      pollIfLong(size_.cols);
      const In row = B_.subspan((first_ + k) * size_.cols, size_.cols);
      Word* place = &panels_[k * tileCols];
      for (size_t j = 0; j < whole; j += tileCols) {
        std::memcpy(place + j * depth_, &row[j], tileCols * sizeof(Word));
      }
      if (whole < size_.cols) copyPadded({place + whole * depth_, tileCols}, row.subspan(whole));
    }
  }

  void multiplyBand(size_t top) const {
    const size_t height = std::min(bandRows, size_.rows - top);
    const size_t padded = roundUp(height, tileRows);
    const Scratch memory(padded * depth_ * sizeof(Left) / sizeof(Word));
    Left* band = reinterpret_cast<Left*>(memory.data());
    for (size_t i = 0; i < padded; i++) {
      Left* place = band + i / tileRows * tileRows * depth_ + i % tileRows;
      const Word* row = &A_[(top + std::min(i, height - 1)) * size_.inner + first_];
      for (size_t k = 0; k < depth_; k++) place[k * tileRows] = Sums::left(row[k]);
    }
    Pace pace;
    for (size_t j = 0; j < size_.cols; j += tileCols) {
      pace.poll(height * (depth_ + 16));
      for (size_t i = 0; i < height; i += tileRows) multiplyTile(band + i * depth_, top + i, j);
    }
  }

  void multiplyTile(const Left* a, size_t top, size_t left) const {
    Sums tile[tileRows][Sums::vectors];
    accumulate(tile, a, &panels_[left * depth_], depth_);
    const Modulus n = n_;
    const size_t cols = std::min(tileCols, size_.cols - left);
    const bool adding = first_ > 0;
    for (size_t i = 0; i < std::min(tileRows, size_.rows - top); i++) {
      Word* row = &out_[(top + i) * size_.cols + left];
      for (size_t j = 0; j < cols; j++) {
        const Word sum = tile[i][j / Sums::width].reduce(j % Sums::width, n);
        row[j] = adding ? n.add(row[j], sum) : sum;
      }
    }
  }

  /// Apart from the reduction, whose indexing by lane would force the sums into memory.
  [[gnu::noinline]] static void accumulate(Sums (&tile)[tileRows][Sums::vectors], const Left* a,
                                           const Word* b, size_t depth) {
    constexpr size_t cells = tileRows * Sums::vectors;
    Sums sums[cells] = {};
    for (size_t k = 0; k < depth; k++, a += tileRows, b += tileCols) {
#pragma GCC unroll 32
      for (size_t cell = 0; cell < cells; cell++) {
        sums[cell].add(Sums::spread(a[cell / Sums::vectors]),
                       Sums::right(b + cell % Sums::vectors * Sums::width));
      }
    }
#pragma GCC unroll 32
    for (size_t cell = 0; cell < cells; cell++) {
      tile[cell / Sums::vectors][cell % Sums::vectors] = sums[cell];
    }
  }

  Out out_;
  In A_;
  In B_;
  Dimensions size_;
  Modulus n_;
  /// The stretch of the inner dimension in hand.
  size_t first_ = 0;
  size_t depth_ = 0;
  Scratch panels_;
};

/// Adds up the lanes of each member of several sums, into lane 0 of the result.
template <class Sums, size_t count>
CHERT_INLINE Sums foldLanes(const Sums (&sums)[count]) {
  constexpr size_t members = sizeof(Sums) / sizeof(Word) / Sums::width;
  Word parts[count][members][Sums::width];
  Word totals[members][Sums::width] = {};
  std::memcpy(parts, sums, sizeof parts);
  for (size_t member = 0; member < members; member++) {
    for (size_t i = 0; i < count * Sums::width; i++) {
      totals[member][0] += parts[i / Sums::width][member][i % Sums::width];
    }
  }
  return loadAs<Sums>(totals);
}

template <class Sums>
Word dotProduct(In a, In b, const Modulus& n) {
  size_t i = 0;
  LongSum total;
  if constexpr (Sums::width > 1) {
    constexpr size_t step = 2 * Sums::width;
    while (i + 2 * step <= a.size()) {
      Sums sums[2] = {};
      for (const size_t end = std::min(i + matrixDepth, a.size()); i + step <= end; i += step) {
        sums[0].add(Sums::right(&a[i]), Sums::right(&b[i]));
        sums[1].add(Sums::right(&a[i + Sums::width]), Sums::right(&b[i + Sums::width]));
      }
      total.add(foldLanes(sums).reduce(0, n), 1);
    }
  }
  for (; i < a.size(); i++) total.add(a[i], b[i]);
  return total.reduce(n);
}

/// Each kernel uses the first type of sums that is wide enough.
template <class Sums, class... Wider>
struct Products {
  static bool suits(const Modulus& n) { return bitLength(n.value() - 1) <= Sums::bits; }

  static void multiplyMatrices(Out out, In A, In B, Dimensions size, const Modulus& n) {
    if constexpr (sizeof...(Wider) > 0) {
      if (!suits(n)) return Products<Wider...>::multiplyMatrices(out, A, B, size, n);
    }
    TiledProduct<Sums>(out, A, B, size, n).run();
  }

  static Word dot(In a, In b, const Modulus& n) {
    if constexpr (sizeof...(Wider) > 0) {
      if (!suits(n)) return Products<Wider...>::dot(a, b, n);
    }
    return dotProduct<Sums>(a, b, n);
  }

  static bool tryProduct(Out out, In a, In b, size_t from, const Modulus& n) {
    // Wider sums take longer to reduce than the vectors save.
    if constexpr (Sums::width > 1 && Sums::bits <= 32) {
      if (!suits(n)) return Products<Wider...>::tryProduct(out, a, b, from, n);
      if (a.size() > b.size()) std::swap(a, b);
      if (a.size() > matrixDepth) return false;
      schoolbookProduct<Sums>(out, a, b, from, n);
      return true;
    }
    return false;
  }
};

}  // namespace
}  // namespace chert::nmod
