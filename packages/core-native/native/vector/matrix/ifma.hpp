// The sums of a matrix product, on the 52-bit multipliers.
#pragma once

#include "vector/lanes/ifma.hpp"
#include "vector/matrix/halves.hpp"

namespace chert {
namespace {

struct IfmaSums : PlainOperands<Words8> {
  static constexpr size_t bits = 52, rows = 4, vectors = 2;

  Words lows;
  Words highs;

  CHERT_INLINE void add(Words a, Words b) {
    lows = addLow52(lows, a, b);
    highs = addHigh52(highs, a, b);
  }
  CHERT_INLINE Word reduce(size_t lane, const Modulus& n) const {
    return n.reduce((DoubleWord(highs[lane]) << 52) + lows[lane]);
  }
};

/// Five multiplications for a product of whole words, where the schoolbook method takes seven.
///
/// Four of them give the sum S modulo 2¹⁰⁴. The fifth multiplies the top 52 bits of the operands,
/// and falls short of a·b/2⁷⁶ by less than 3. So 0 ≤ S − 2⁷⁶·estimate < 2⁸⁸, which fixes the rest.
struct WideIfmaSums {
  static constexpr size_t bits = 64, width = 8, rows = 3, vectors = 2;

  template <class T>
  struct Parts {
    T whole;
    T above52;
    T above12;
  };
  using Left = Parts<Word>;
  using Right = Parts<Words8>;

  Words8 lows;
  Words8 middles;
  Words8 estimates;

  CHERT_INLINE static Left left(Word a) { return {a, a >> 52, a >> 12}; }
  CHERT_INLINE static Right right(const Word* b) {
    const Words8 x = loadAs<Words8>(b);
    return {x, x >> 52, x >> 12};
  }

  CHERT_INLINE static Right spread(const Left& a) {
    return {Words8{} + a.whole, Words8{} + a.above52, Words8{} + a.above12};
  }

  CHERT_INLINE void add(const Right& a, const Right& b) {
    lows = addLow52(lows, a.whole, b.whole);
    middles = addHigh52(middles, a.whole, b.whole);
    middles = addLow52(middles, a.whole, b.above52);
    middles = addLow52(middles, a.above52, b.whole);
    estimates = addHigh52(estimates, a.above12, b.above12);
  }

  CHERT_INLINE Word reduce(size_t lane, const Modulus& n) const {
    const Word bottom = lows[lane];
    // ⌊S/2⁵²⌋ is 2²⁴·estimate plus a rest below 2³⁶.
    const Word rest = (middles[lane] + (bottom >> 52) - (estimates[lane] << 24)) & lowMask(52);
    const DoubleWord upper = (DoubleWord(estimates[lane]) << 24) + rest;
    return n.reduce(Word(upper >> 76), upper << 52 | (bottom & lowMask(52)));
  }
};

}  // namespace
}  // namespace chert
