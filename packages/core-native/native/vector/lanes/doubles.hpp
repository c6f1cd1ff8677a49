// Residues modulo a prime below 2⁵⁰, four at a time, as signed integers held in doubles: van der
// Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix" (2016).
//
// Tight values are within 5p/8 of zero, and `mul` and `shrink` take anything within 4p. That leaves
// room to skip most reductions. A forward radix-4 step shrinks one input to p/2, and adds two tight
// values to it: its outputs are within 7p/4, and it multiplies nothing beyond 7p/4 + 5p/8. An
// inverse step takes tight values, and multiplies or shrinks sums of four.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

using Words4 = Word __attribute__((vector_size(32)));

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

  // A natural number below 2⁵² is the fraction field of its sum with 2⁵².
  CHERT_INLINE static Vector fromWords(const Word* x, int shift, Word mask) {
    return Vector((loadAs<Words4>(x) >> shift & mask) | std::bit_cast<Word>(0x1p52)) - 0x1p52;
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

  /// w/p is off by at most 2⁻⁵⁵ and |x| < 2⁵², so q is within 1/2 + 1/8 of x·w/p. Both fused
  /// operations give integers below 2⁵³, and so are exact.
  CHERT_INLINE Vector mul(Vector x, Factor w) const {
    const Vector q = roundedProduct(x, w.quotient);
    const Vector rounded = x * w.value;
    return _mm256_fnmadd_pd(q, p, rounded) + _mm256_fmsub_pd(x, w.value, rounded);
  }

  /// These quotients are rounded twice, so they are off by up to 2⁻⁵³. With |x| ≤ 7p/4 each of the
  /// four products is within 3p/4, and their sum within 4p.
  CHERT_INLINE void multiplyLeaf(double* out, const double* a, const double* b, Factor c) const {
    const Vector x = loadAs<Vector>(a);
    const Vector wrapped = mul(x, c);
    const Vector y = shrink(loadAs<Vector>(b));
    double values[leaf];
    double quotients[leaf];
    store(values, y);
    store(quotients, y * reciprocal);
    keepInMemory(values);
    keepInMemory(quotients);
    const Vector middle = _mm256_permute2f128_pd(wrapped, x, 0x21);
    const Vector shifted[leaf] = {x, _mm256_shuffle_pd(middle, x, 5), middle,
                                  _mm256_shuffle_pd(wrapped, middle, 5)};
    Vector terms[leaf];
    for (size_t i = 0; i < leaf; i++) {
      terms[i] = mul(shifted[i], {_mm256_set1_pd(values[i]), _mm256_set1_pd(quotients[i])});
    }
    store(out, shrink((terms[0] + terms[1]) + (terms[2] + terms[3])));
  }

 private:
  /// The integer nearest to x·y, which must be within 2⁵¹ of zero.
  CHERT_INLINE static Vector roundedProduct(Vector x, Vector y) {
    const Vector offset = _mm256_set1_pd(0x1.8p52);
    return _mm256_fmadd_pd(x, y, offset) - offset;
  }
};

}  // namespace
}  // namespace chert
