// The operations of registers256.hpp, for AVX-512.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

struct Registers512 {
  static constexpr Isa isa = Isa::avx512ifma;
  using Halves = std::uint32_t __attribute__((vector_size(64)));
  using Words = Word __attribute__((vector_size(64)));

  CHERT_INLINE static Words mulEven(Halves x, Halves y) {
    return Words(_mm512_mul_epu32(__m512i(x), __m512i(y)));
  }

  CHERT_INLINE static Halves highHalves(Words even, Words odd) {
    return Halves(_mm512_mask_shuffle_epi32(__m512i(odd), 0x5555, __m512i(even), _MM_PERM_DDBB));
  }

  CHERT_INLINE static Halves narrow(Words first, Words second) {
    const Halves evens{0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
    return Halves(_mm512_permutex2var_epi32(__m512i(first), __m512i(evens), __m512i(second)));
  }

  CHERT_INLINE static void storeWidened(Word* out, Halves x) {
    store(out, _mm512_cvtepu32_epi64(_mm512_castsi512_si256(__m512i(x))));
    store(out + 8, _mm512_cvtepu32_epi64(_mm512_extracti64x4_epi64(__m512i(x), 1)));
  }

  CHERT_INLINE static unsigned atMost(Halves x, Halves y) {
    unsigned mask = _mm512_cmple_epu32_mask(__m512i(x), __m512i(y));
    // GCC 12 can spill a mask as 16 bits and read it back as 32, unless it passes through a
    // register.
    asm("" : "+r"(mask));
    return mask;
  }

  CHERT_INLINE static size_t compress(std::uint32_t* out, Halves x, unsigned keep) {
    store(out, _mm512_maskz_compress_epi32(keep, __m512i(x)));
    return std::popcount(keep);
  }

  template <int count>
  CHERT_INLINE static Halves shiftLanes(Halves x, Halves below) {
    if constexpr (count == 0) return x;
    return Halves(_mm512_alignr_epi32(__m512i(x), __m512i(below), (16 - count) % 16));
  }
};

}  // namespace
}  // namespace chert
