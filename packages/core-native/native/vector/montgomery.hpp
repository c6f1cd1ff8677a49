// Montgomery arithmetic with one number in each lane.
//
// `Digits` supplies the vector type Words, digitBits, mostDigits, mulLow(x, y), and
// accumulate(low, high, x, y), which adds x·y to low + high·2^digitBits. Carries wait until the
// end, so mostDigits is what keeps the sums within a word.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::modular {
namespace {

/// Sums and differences need no multiplier, so they serve any vector of words, or a single word.
template <class Words, size_t digitBits>
struct DigitSums {
  static constexpr size_t lanes = sizeof(Words) / sizeof(Word);

  static void add(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    Words carry{};
    for (size_t i = 0, end = modulus.digits * lanes; i < end; i += lanes) {
      carry += loadAs<Words>(a + i) + loadAs<Words>(b + i);
      store(out + i, Words(carry & lowMask(digitBits)));
      carry >>= digitBits;
    }
  }

  /// a + 2n − b. Adding the complement of b, and 1, spares signed carries.
  static void sub(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    const Word* twiceN = modulus.twiceN;
    Words carry = Words{} + 1;
    for (size_t j = 0, digits = modulus.digits; j < digits; j++) {
      const Words complement = loadAs<Words>(b + j * lanes) ^ lowMask(digitBits);
      carry += loadAs<Words>(a + j * lanes) + complement + twiceN[j];
      store(out + j * lanes, Words(carry & lowMask(digitBits)));
      carry >>= digitBits;
    }
  }
};

template <class Digits>
class BatchMontgomery {
  using Words = typename Digits::Words;
  using Sums = DigitSums<Words, Digits::digitBits>;
  static constexpr size_t lanes = Sums::lanes;
  /// Up to this many digits, the running sum is unrolled into registers.
  static constexpr size_t mostUnrolled = 12;

 public:
  static constexpr Kernels kernels() {
    return {lanes, Digits::digitBits, Digits::mostDigits, mul, Sums::add, Sums::sub};
  }

 private:
  static void mul(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    versionFor(modulus.digits, std::make_index_sequence<mostUnrolled + 1>())(out, a, b, modulus);
  }

  template <size_t... fixed>
  static Kernels::Operation versionFor(size_t digits, std::index_sequence<fixed...>) {
    static constexpr Kernels::Operation versions[] = {mulWith<fixed>...};
    return versions[digits <= mostUnrolled ? digits : 0];
  }

  /// `fixed` is the number of digits, or 0 for any.
  template <size_t fixed>
  static void mulWith(Word* out, const Word* a, const Word* b, const DigitModulus& modulus) {
    const size_t digits = fixed ? fixed : modulus.digits;
    const Word* n = modulus.n;
    const Words inverse = Words{} + modulus.negatedInverse;
    Words t[fixed ? fixed : Digits::mostDigits];
    for (size_t j = 0; j < digits; j++) t[j] = Words{};
    for (size_t i = 0; i < digits; i++) {
      // t = (t + a·b[i] + m·n)/2^digitBits, with the m that makes the division exact.
      const Words y = loadAs<Words>(b + i * lanes);
      Words carry{};
      Digits::accumulate(t[0], carry, loadAs<Words>(a), y);
      const Words m = Digits::mulLow(t[0], inverse);
      Digits::accumulate(t[0], carry, Words{} + n[0], m);
      carry += t[0] >> Digits::digitBits;
#pragma GCC unroll 12
      for (size_t j = 1; j < digits; j++) {
        Words sum = t[j];
        Words next{};
        Digits::accumulate(sum, next, loadAs<Words>(a + j * lanes), y);
        Digits::accumulate(sum, next, Words{} + n[j], m);
        t[j - 1] = sum + carry;
        carry = next;
      }
      t[digits - 1] = carry;
    }
    Words carry{};
    for (size_t j = 0; j < digits; j++) {
      carry += t[j];
      store(out + j * lanes, Words(carry & lowMask(Digits::digitBits)));
      carry >>= Digits::digitBits;
    }
  }
};

/// Digits for the 32-bit multipliers of `Registers`. A word holds 2·127 products of 28-bit digits.
template <class Registers>
struct ShortDigits {
  using Words = typename Registers::Words;
  using Halves = typename Registers::Halves;
  static constexpr size_t digitBits = 28;
  static constexpr size_t mostDigits = 127;

  CHERT_INLINE static Words mulLow(Words x, Words y) {
    return Registers::mulEven(Halves(x), Halves(y)) & lowMask(digitBits);
  }
  CHERT_INLINE static void accumulate(Words& low, Words&, Words x, Words y) {
    low += Registers::mulEven(Halves(x), Halves(y));
  }
};

}  // namespace
}  // namespace chert::modular
