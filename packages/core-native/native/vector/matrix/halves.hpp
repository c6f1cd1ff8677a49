// The sums of a matrix product, on vector multipliers of 32 bits.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

/// For operands that are used as they are stored.
template <class W>
struct PlainOperands {
  using Words = W;
  using Left = Word;
  using Right = Words;
  static constexpr size_t width = sizeof(Words) / sizeof(Word);

  CHERT_INLINE static Left left(Word a) { return a; }
  CHERT_INLINE static Right spread(Left a) { return Words{} + a; }
  CHERT_INLINE static Right right(const Word* b) { return loadAs<Words>(b); }
};

/// 2¹⁰ products below 2⁵⁴ fit a word.
template <class Registers, size_t tileRows>
struct ShortSums : PlainOperands<typename Registers::Words> {
  using Words = typename Registers::Words;
  using Halves = typename Registers::Halves;
  static constexpr size_t bits = 27, rows = tileRows, vectors = 2;

  Words sum;

  CHERT_INLINE void add(Words a, Words b) { sum += Registers::mulEven(Halves(a), Halves(b)); }
  CHERT_INLINE Word reduce(size_t lane, const Modulus& n) const { return n.reduceWord(sum[lane]); }
};

/// The sum of the high halves is exact. The whole sum wraps, which still determines that of the low
/// halves.
template <class Registers>
struct HalfSums : PlainOperands<typename Registers::Words> {
  using Words = typename Registers::Words;
  using Halves = typename Registers::Halves;
  static constexpr size_t bits = 32, rows = 3, vectors = 2;

  Words wrapped;
  Words highs;

  CHERT_INLINE void add(Words a, Words b) {
    const Words product = Registers::mulEven(Halves(a), Halves(b));
    wrapped += product;
    highs += product >> 32;
  }
  CHERT_INLINE Word reduce(size_t lane, const Modulus& n) const {
    const DoubleWord top = DoubleWord(highs[lane]) << 32;
    return n.reduce(top + (wrapped[lane] - low(top)));
  }
};

}  // namespace
}  // namespace chert
