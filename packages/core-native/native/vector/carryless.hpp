// Products of polynomials over GF(2), with 64 coefficients to a word.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::binary {
namespace {

using Pair = Word __attribute__((vector_size(16)));

/// A factor with its multiples by every polynomial of degree below 4.
class PortableCarryless {
 public:
  static constexpr Isa isa = Isa::generic;

  explicit PortableCarryless(Word a) {
    multiples_[0] = 0;
    for (size_t i = 1; i < 16; i++) multiples_[i] = multiples_[i / 2] << 1 ^ (i % 2 ? a : 0);
  }

  CHERT_INLINE Pair times(Word b) const {
    DoubleWord product = 0;
    for (int shift = 60; shift >= 0; shift -= 4)
      product = product << 4 ^ multiples_[b >> shift & 15];
    return Pair{low(product), high(product)};
  }

 private:
  DoubleWord multiples_[16];
};

#ifdef __x86_64__
template <Isa set>
class CarrylessInstruction {
 public:
  static constexpr Isa isa = set;

  explicit CarrylessInstruction(Word a) : a_{a, 0} {}

  CHERT_INLINE Pair times(Word b) const {
    return Pair(_mm_clmulepi64_si128(__m128i(a_), __m128i(Pair{b, 0}), 0));
  }

 private:
  Pair a_;
};
#endif

template <class Factor>
class Products {
 public:
  static constexpr Kernels kernels() { return {addProduct}; }

 private:
  /// Two coefficients of b at a time, so that each step updates one whole pair of `out`.
  static void addProduct(Word* out, In a, In b) {
    recordUse(Factor::isa);
    for (size_t i = 0; i < a.size(); i++, out++) {
      const Factor factor(a[i]);
      Pair previous{};
      size_t j = 0;
      for (; j + 2 <= b.size(); j += 2) {
        const Pair odd = factor.times(b[j + 1]);
        store(out + j, loadAs<Pair>(out + j) ^ factor.times(b[j]) ^ Pair{previous[1], odd[0]});
        previous = odd;
      }
      out[j] ^= previous[1];
      if (j == b.size()) continue;
      const Pair last = factor.times(b[j]);
      out[j] ^= last[0];
      out[j + 1] ^= last[1];
    }
  }
};

}  // namespace
}  // namespace chert::binary
