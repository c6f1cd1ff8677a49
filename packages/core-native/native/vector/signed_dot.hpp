// Exact dot products of signed words, with AVX-512.
#pragma once

#include "vector/lanes/ifma.hpp"

namespace chert {
namespace {

/// Wrapping arithmetic gives the sum modulo 2⁶⁴, and doubles give the rest. Their error is at most
/// (count + 16)·2⁻⁵³ times the sum of the terms' sizes, and must be below 2⁶².
std::optional<__int128> signedDot(const std::int64_t* a, const std::int64_t* b, size_t count) {
  Words8 wrapped{};
  __m512d estimate{}, size{};
  for (size_t i = 0; i < count; i += 8) {
    const __mmask8 live = count - i < 8 ? lowMask(count - i) : 0xff;
    const __m512i x = _mm512_maskz_loadu_epi64(live, a + i),
                  y = _mm512_maskz_loadu_epi64(live, b + i);
    wrapped += Words8(x) * Words8(y);
    const __m512d product = _mm512_cvtepi64_pd(x) * _mm512_cvtepi64_pd(y);
    estimate += product;
    size += _mm512_abs_pd(product);
  }
  if (_mm512_reduce_add_pd(size) * double(count + 16) >= 0x1p115) return std::nullopt;
  Word low = 0;
  for (size_t i = 0; i < 8; i++) low += wrapped[i];
  const __int128 near = __int128(std::int64_t(_mm512_reduce_add_pd(estimate) * 0x1p-56)) << 56;
  return near + std::int64_t(low - Word(near));
}

}  // namespace
}  // namespace chert
