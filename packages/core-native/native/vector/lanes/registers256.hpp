// The integer operations of AVX2 that the compiler's vector operators lack.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

struct Registers256 {
  static constexpr Isa isa = Isa::avx2;
  using Halves = std::uint32_t __attribute__((vector_size(32)));
  using Words = Word __attribute__((vector_size(32)));

  /// The full products of the even lanes.
  CHERT_INLINE static Words mulEven(Halves x, Halves y) {
    return Words(_mm256_mul_epu32(__m256i(x), __m256i(y)));
  }

  /// The high halves of `even` and `odd`, interleaved.
  CHERT_INLINE static Halves highHalves(Words even, Words odd) {
    return Halves(_mm256_blend_epi32(__m256i(even >> 32), __m256i(odd), 0xaa));
  }

  /// The low halves of `first`, then those of `second`.
  CHERT_INLINE static Halves narrow(Words first, Words second) {
    const __m256 mixed = _mm256_shuffle_ps(__m256(first), __m256(second), 0x88);
    return Halves(_mm256_permute4x64_epi64(__m256i(mixed), 0xd8));
  }

  CHERT_INLINE static void storeWidened(Word* out, Halves x) {
    store(out, _mm256_cvtepu32_epi64(_mm256_castsi256_si128(__m256i(x))));
    store(out + 4, _mm256_cvtepu32_epi64(_mm256_extracti128_si256(__m256i(x), 1)));
  }

  /// A bit for each lane where x ≤ y.
  CHERT_INLINE static unsigned atMost(Halves x, Halves y) {
    return _mm256_movemask_ps(__m256(x <= y));
  }

  /// Writes the lanes that `keep` has bits for, and perhaps a vector's worth. Returns how many.
  CHERT_INLINE static size_t compress(std::uint32_t* out, Halves x, unsigned keep) {
    const Word bytes = _pdep_u64(keep, 0x0101010101010101) * 0xff;
    const __m256i order =
        _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(_pext_u64(0x0706050403020100, bytes)));
    store(out, _mm256_permutevar8x32_epi32(__m256i(x), order));
    return std::popcount(keep);
  }

  /// The lanes of x moved up by `count`, with the top lanes of `below` moving in.
  template <int count>
  CHERT_INLINE static Halves shiftLanes(Halves x, Halves below) {
    const __m256i middle = _mm256_permute2x128_si256(__m256i(below), __m256i(x), 0x21);
    constexpr int bytes = 16 - 4 * (count % 4);
    if constexpr (count % 4 == 0) return count == 0 ? x : Halves(middle);
    if constexpr (count < 4) return Halves(_mm256_alignr_epi8(__m256i(x), middle, bytes));
    return Halves(_mm256_alignr_epi8(middle, __m256i(below), bytes));
  }
};

}  // namespace
}  // namespace chert
