// Products of words with AVX2, from its multipliers of 32 bits and of doubles.
#pragma once

#include "vector/lanes/doubles.hpp"
#include "vector/lanes/registers256.hpp"

namespace chert {
namespace {

/// The counterpart of SingleWords for WordLoops and combineDigits.
struct FourWords {
  using Words = Words4;

  /// Leaves out the product of the low halves and two carries, so it is at most 2 short.
  CHERT_INLINE static Words estimateHigh(Words x, Words y) {
    return mulLow32(x >> 32, y >> 32) + (mulLow32(x >> 32, y) >> 32) + (mulLow32(x, y >> 32) >> 32);
  }

  /// For x and y below 2⁵²: an integer that is short of x·y/2⁵² by 0 to 1. Doubles from 2⁵² up are
  /// integers, so the one rounding of the sum finds it.
  CHERT_INLINE static Words mulHigh52(Words x, Words y) {
    const __m256d sum = _mm256_fmadd_pd(toDoubles(x), fraction(y), _mm256_set1_pd(0x1p52 - 0.5));
    return Words(_mm256_max_pd(sum, _mm256_set1_pd(0x1p52))) & lowMask(52);
  }

  /// For x and n below 2⁵⁰: a residue of x·w below 2n. The quotient is within 1/2 + 1/4 of x·w/n,
  /// so the remainder is within 3n/4 of zero.
  CHERT_INLINE static Words mulShort(Words x, Words w, Words quotient, Words n) {
    const __m256d p = toDoubles(n);
    const __m256d r = remainder(toDoubles(x), toDoubles(w), fraction(quotient >> 12), p);
    return Words(r + (p + 0x1p52)) & lowMask(52);
  }

  CHERT_INLINE static Words loadFirst(const Word* x, size_t count) {
    return Words(_mm256_maskload_epi64(reinterpret_cast<const long long*>(x), first(count)));
  }
  CHERT_INLINE static void storeFirst(Word* out, Words x, size_t count) {
    for (size_t i = 0; i < count; i++) out[i] = x[i];
  }

 private:
  CHERT_INLINE static __m256d fraction(Words x) { return toDoubles(x) * 0x1p-52; }
  CHERT_INLINE static __m256i first(size_t count) { return __m256i(Words{0, 1, 2, 3} < count); }
  CHERT_INLINE static Words mulLow32(Words x, Words y) {
    return Registers256::mulEven(Registers256::Halves(x), Registers256::Halves(y));
  }
};

}  // namespace
}  // namespace chert
