// Montgomery products on 52-bit digits: for eight numbers, and for one number across the lanes.
#pragma once

#include "vector/lanes/ifma.hpp"
#include "vector/montgomery.hpp"

namespace chert::modular {
namespace {

/// Each digit adds four 52-bit halves to a sum, so a word holds 1,023 digits' worth. Transforms
/// take over well before that.
struct IfmaDigits {
  using Words = Words8;
  static constexpr size_t digitBits = 52;
  static constexpr size_t mostDigits = 384;

  CHERT_INLINE static Words mulLow(Words x, Words y) { return addLow52(Words{}, x, y); }
  CHERT_INLINE static void accumulate(Words& low, Words& high, Words x, Words y) {
    low = addLow52(low, x, y);
    high = addHigh52(high, x, y);
  }
};

/// Gueron and Krasnov, "Accelerating big integer arithmetic using Intel IFMA extensions" (2016).
class SingleMontgomery {
  using Sums = DigitSums<Word, 52>;
  static constexpr size_t mostVectors = IfmaDigits::mostDigits / 8;
  static constexpr Word mask = lowMask(52);

 public:
  static constexpr Kernels kernels() {
    return {1, 52, IfmaDigits::mostDigits, mul, Sums::add, Sums::sub};
  }

 private:
  static void mul(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    recordUse(Isa::avx512ifma);
    versionFor(modulus.digits, std::make_index_sequence<mostVectors>())(out, a, b, modulus);
  }

  /// Large sizes are rounded up into the padding, which keeps the number of versions down.
  template <size_t... i>
  static Kernels::Operation versionFor(size_t digits, std::index_sequence<i...>) {
    static constexpr Kernels::Operation versions[] = {
        mulWith<(i < 12 ? i + 1 : roundUp(i + 1, digitPadding / 8))>...};
    return versions[(digits - 1) / 8];
  }

  /// Each round needs the lowest digit of the last. To keep the vector unit's latency off that
  /// path, the lowest digit is worked out again in scalar registers, and lane 0 is never read.
  template <size_t vectors>
  static void mulWith(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    const size_t digits = modulus.digits;
    const Word* n = modulus.n;
    Words8 t[vectors] = {};
    Word lowest = 0;
    for (size_t i = 0; i < digits; i++) {
      const DoubleWord sum = lowest + mulWide(a[0], b[i]);
      const Word m = low(sum) * modulus.negatedInverse & mask;
      lowest =
          low((sum + mulWide(n[0], m)) >> 52) + t[0][1] + (a[1] * b[i] & mask) + (n[1] * m & mask);

      const Words8 bs = Words8{} + b[i];
      const Words8 ms = Words8{} + m;
      Words8 above{};
#pragma GCC unroll 48
      for (size_t left = vectors; left > 0; left--) {
        const size_t v = left - 1;
        Words8 lows = t[v];
        Words8 highs{};
        IfmaDigits::accumulate(lows, highs, loadAs<Words8>(a + 8 * v), bs);
        IfmaDigits::accumulate(lows, highs, loadAs<Words8>(n + 8 * v), ms);
        t[v] = shiftLanes<7>(above, lows) + highs;
        above = lows;
      }
    }
    for (size_t v = 0; v < vectors; v++) store(out + 8 * v, t[v]);
    out[0] = lowest;
    Word carry = 0;
    for (size_t j = 0; j < digits; j++) {
      carry += out[j];
      out[j] = carry & mask;
      carry >>= 52;
    }
  }
};

}  // namespace
}  // namespace chert::modular
