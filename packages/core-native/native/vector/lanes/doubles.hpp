// Residues modulo a prime below 2⁵⁰, four at a time, as signed integers held in doubles: van der
// Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix" (2016).
//
// Tight values are within 5p/8 of zero, `mul` takes anything within 4p, and `shrink` any integer
// below 2⁵³. That leaves room to skip most reductions. A forward radix-4 step shrinks one input to
// p/2, and adds two tight values to it: its outputs are within 7p/4, and it multiplies nothing
// beyond 7p/4 + 5p/8. An inverse step takes tight values, and multiplies or shrinks sums of four.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

using Words4 = Word __attribute__((vector_size(32)));

/// A natural number below 2⁵² is the fraction field of its sum with 2⁵².
CHERT_INLINE __m256d toDoubles(Words4 x) {
  return __m256d(x | std::bit_cast<Word>(0x1p52)) - 0x1p52;
}

/// The integer nearest to x·y, which must be within 2⁵¹ of zero.
CHERT_INLINE __m256d roundedProduct(__m256d x, __m256d y) {
  const __m256d offset = _mm256_set1_pd(0x1.8p52);
  return _mm256_fmadd_pd(x, y, offset) - offset;
}

/// x·w − q·p, where q is the integer nearest to x·quotient. If that is within a few p of zero, both
/// fused operations give integers below 2⁵³, and so are exact.
CHERT_INLINE __m256d remainder(__m256d x, __m256d w, __m256d quotient, __m256d p) {
  const __m256d q = roundedProduct(x, quotient);
  const __m256d rounded = x * w;
  return _mm256_fnmadd_pd(q, p, rounded) + _mm256_fmsub_pd(x, w, rounded);
}

struct DoubleLanes {
  using Element = double;
  using Vector = __m256d;
  static constexpr Isa isa = Isa::avx2;
  static constexpr size_t primeBits = 50;
  static constexpr size_t width = 4;
  static constexpr size_t leaf = width;
  static constexpr size_t productShift = 0;

  /// A value w within p/2 of zero, and w/p.
  struct Factor {
    Vector value;
    Vector quotient;
  };

  Vector p;
  Vector reciprocal;

  explicit DoubleLanes(const transform::Field& field)
      : p(_mm256_set1_pd(double(field.p))), reciprocal(_mm256_set1_pd(1 / double(field.p))) {}

  static transform::Twiddle twiddle(Word w, const Modulus& modulus) {
    const double p = double(modulus.value());
    const double centred = w > modulus.value() / 2 ? double(w) - p : double(w);
    return {std::bit_cast<Word>(centred), std::bit_cast<Word>(centred / p)};
  }

  CHERT_INLINE static Factor factor(const transform::Twiddle& w) {
    return {Vector(Words4{} + w.value), Vector(Words4{} + w.quotient)};
  }
  CHERT_INLINE Factor negated(Factor w) const { return {-w.value, -w.quotient}; }

  CHERT_INLINE static Vector fromWords(const Word* x, int shift, Word mask) {
    return toDoubles(loadAs<Words4>(x) >> shift & mask);
  }
  CHERT_INLINE static void toWords(Word* out, Vector x) {
    store(out, Words4(x + 0x1p52) & lowMask(52));
  }

  CHERT_INLINE Vector add(Vector x, Vector y) const { return x + y; }
  CHERT_INLINE Vector sub(Vector x, Vector y) const { return x - y; }
  CHERT_INLINE Vector shrink(Vector x) const {
    return _mm256_fnmadd_pd(roundedProduct(x, reciprocal), p, x);
  }
  CHERT_INLINE Vector shrinkIfNeeded(Vector x) const { return x; }
  CHERT_INLINE Vector canonical(Vector x) const {
    return x + _mm256_and_pd(_mm256_cmp_pd(x, Vector{}, _CMP_LT_OQ), p);
  }

  /// w/p is off by at most 2⁻⁵⁵ and |x| < 2⁵², so the quotient is within 1/2 + 1/8 of x·w/p.
  CHERT_INLINE Vector mul(Vector x, Factor w) const { return remainder(x, w.value, w.quotient, p); }

  /// The four products are summed exactly, and reduced once. As |x| ≤ 7p/4, and `shrink` leaves y
  /// within p/2 + 1, the sum is within 3.6·2¹⁰⁰. Added to the offset, each product is then rounded
  /// to a multiple of 2⁵¹, and loses at most 2⁵⁰.
  CHERT_INLINE void multiplyLeaf(double* out, const double* a, const double* b, Factor c) const {
    const Vector x = loadAs<Vector>(a);
    const Vector wrapped = mul(x, c);
    double y[leaf];
    store(y, shrink(loadAs<Vector>(b)));
    keepInMemory(y);
    const Vector middle = _mm256_permute2f128_pd(wrapped, x, 0x21);
    const Vector shifted[leaf] = {x, _mm256_shuffle_pd(middle, x, 5), middle,
                                  _mm256_shuffle_pd(wrapped, middle, 5)};
    const Vector offset = _mm256_set1_pd(0x1.8p103);
    Vector high = offset;
    Vector lost[leaf];
    for (size_t i = 0; i < leaf; i++) {
      const Vector next = _mm256_fmadd_pd(shifted[i], _mm256_set1_pd(y[i]), high);
      lost[i] = _mm256_fmadd_pd(shifted[i], _mm256_set1_pd(y[i]), high - next);
      high = next;
    }
    high -= offset;
    const Vector low = (lost[0] + lost[1]) + (lost[2] + lost[3]);
    // The quotient is below 2⁵² and off by less than 2, so the total is exact, and below 6·2⁵⁰.
    const Vector q = _mm256_round_pd(high * reciprocal, _MM_FROUND_TO_NEAREST_INT);
    store(out, shrink(_mm256_fnmadd_pd(q, p, high) + low));
  }
};

}  // namespace
}  // namespace chert
