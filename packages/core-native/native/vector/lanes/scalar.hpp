// Residues modulo a prime below 2⁵⁰, one at a time, on any 64-bit CPU.
#pragma once

#include "vector/lanes/harvey.hpp"

namespace chert {
namespace {

struct ScalarLanes : HarveyLanes<Word, Word> {
  static constexpr Isa isa = Isa::generic;
  static constexpr size_t primeBits = 50;
  static constexpr size_t leaf = 8;
  static constexpr size_t productShift = 64;

  Word pInverse;

  explicit ScalarLanes(const transform::Field& field)
      : HarveyLanes(field), pInverse(field.pInverse) {}

  static transform::Twiddle twiddle(Word w, const Modulus& p) { return {w, p.quotient(w)}; }

  CHERT_INLINE static Word fromWords(const Word* x, int shift, Word mask) {
    return *x >> shift & mask;
  }
  CHERT_INLINE static void toWords(Word* out, Word x) { *out = x; }

  /// Shoup's product: the estimated quotient is at most 1 short.
  CHERT_INLINE Word mul(Word x, Factor w) const { return x * w.value - mulHigh(x, w.quotient) * p; }

  /// A sum of eight products is below 128p² < p·2⁶⁴, so one Montgomery step leaves it in (0, 2p).
  CHERT_INLINE void multiplyLeaf(Word* out, const Word* a, const Word* b, Factor c) const {
    Word extended[2 * leaf];
    Word other[leaf];
    for (size_t i = 0; i < leaf; i++) {
      extended[i] = mul(a[i], c);
      extended[leaf + i] = a[i];
      other[i] = b[i];
    }
    for (size_t k = 0; k < leaf; k++) {
      DoubleWord sum = 0;
      for (size_t i = 0; i < leaf; i++) sum += mulWide(extended[leaf + k - i], other[i]);
      out[k] = high(sum) + p - mulHigh(low(sum) * pInverse, p);
    }
  }
};

}  // namespace
}  // namespace chert
