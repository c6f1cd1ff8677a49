// Residues modulo a prime below 2⁵⁰, eight at a time, with AVX-512's 52-bit multipliers.
#pragma once

#include "vector/lanes/harvey.hpp"

namespace chert {
namespace {

using Words8 = Word __attribute__((vector_size(64)));

/// sum + the low 52 bits of x·y. Only the low 52 bits of x and y count.
CHERT_INLINE Words8 addLow52(Words8 sum, Words8 x, Words8 y) {
  return Words8(_mm512_madd52lo_epu64(__m512i(sum), __m512i(x), __m512i(y)));
}

/// sum + the high 52 bits of x·y. Only the low 52 bits of x and y count.
CHERT_INLINE Words8 addHigh52(Words8 sum, Words8 x, Words8 y) {
  return Words8(_mm512_madd52hi_epu64(__m512i(sum), __m512i(x), __m512i(y)));
}

/// The lanes of x moved up by `count`, with the top lanes of `below` moving in.
template <int count>
CHERT_INLINE Words8 shiftLanes(Words8 x, Words8 below) {
  if constexpr (count == 0) return x;
  return Words8(_mm512_alignr_epi64(__m512i(x), __m512i(below), (8 - count) % 8));
}

/// The counterpart of SingleWords for WordLoops.
struct VectorWords {
  using Words = Words8;

  /// Leaves out the product of the low halves and two carries, so it is at most 2 short.
  CHERT_INLINE static Words estimateHigh(Words x, Words y) {
    return mulLow32(x >> 32, y >> 32) + (mulLow32(x >> 32, y) >> 32) + (mulLow32(x, y >> 32) >> 32);
  }

  /// For n below 2⁵⁰: Shoup's product of x < 2⁵² on the 52-bit multipliers, which is below 2n.
  CHERT_INLINE static Words mulShort(Words x, Words w, Words quotient, Words n) {
    const Words q = addHigh52(Words{}, x, quotient >> 12);
    return addLow52(addLow52(Words{}, x, w), q, -n) & lowMask(52);
  }

  CHERT_INLINE static Words loadFirst(const Word* x, size_t count) {
    return Words(_mm512_maskz_loadu_epi64(lowMask(count), x));
  }
  CHERT_INLINE static void storeFirst(Word* out, Words x, size_t count) {
    _mm512_mask_storeu_epi64(out, lowMask(count), __m512i(x));
  }

 private:
  CHERT_INLINE static Words mulLow32(Words x, Words y) {
    return Words(_mm512_mul_epu32(__m512i(x), __m512i(y)));
  }
};

struct IfmaLanes : HarveyLanes<Word, Words8> {
  using Words = Words8;
  static constexpr Isa isa = Isa::avx512ifma;
  static constexpr size_t primeBits = 50;
  static constexpr size_t leaf = width;
  static constexpr size_t productShift = 52;

  Vector minusP;
  Vector pInverse;

  explicit IfmaLanes(const transform::Field& field)
      : HarveyLanes(field), minusP(-p), pInverse(spread(field.pInverse)) {}

  static transform::Twiddle twiddle(Word w, const Modulus& p) { return {w, p.quotient(w) >> 12}; }

  CHERT_INLINE static Vector fromWords(const Word* x, int shift, Word mask) {
    return loadAs<Vector>(x) >> shift & mask;
  }
  CHERT_INLINE static void toWords(Word* out, Vector x) { store(out, x); }

  CHERT_INLINE static Vector mulHigh52(Vector x, Vector y) { return addHigh52(Vector{}, x, y); }

  /// Shoup's product: for x < 2⁵² the estimated quotient is at most 1 short.
  CHERT_INLINE Vector mul(Vector x, Factor w) const {
    const Vector q = mulHigh52(x, w.quotient);
    return addLow52(addLow52(Vector{}, x, w.value), q, minusP) & lowMask(52);
  }

  /// Eight products of values below p sum to less than 2p·2⁵², so one Montgomery step leaves the
  /// sum in (0, 3p).
  CHERT_INLINE void multiplyLeaf(Word* out, const Word* a, const Word* b, Factor c) const {
    const Vector x = canonical(shrink(loadAs<Vector>(a)));
    const Vector wrapped = canonical(mul(x, c));
    Word y[leaf];
    store(y, canonical(shrink(loadAs<Vector>(b))));
    keepInMemory(y);
    Vector lows{};
    Vector highs = p;
    addProducts(lows, highs, x, wrapped, y, std::make_integer_sequence<int, leaf>());
    const Vector m = addLow52(Vector{}, lows, pInverse);
    store(out, shrink(highs + (lows >> 52) - mulHigh52(m, p)));
  }

 private:
  template <int... i>
  CHERT_INLINE static void addProducts(Vector& lows, Vector& highs, Vector x, Vector wrapped,
                                       const Word* y, std::integer_sequence<int, i...>) {
    ((lows = addLow52(lows, shiftLanes<i>(x, wrapped), spread(y[i]))), ...);
    ((highs = addHigh52(highs, shiftLanes<i>(x, wrapped), spread(y[i]))), ...);
  }
};

}  // namespace
}  // namespace chert
