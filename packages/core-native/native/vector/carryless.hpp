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

/// Arithmetic in a field whose elements take `fixed` words, or any number if that is 0.
template <class Factor, size_t fixed>
class FieldArithmetic {
 public:
  explicit FieldArithmetic(const Field& field)
      : field_(field), memory_(fixed ? 0 : 4 * field.limbs) {}

  size_t limbs() const { return fixed ? fixed : field_.limbs; }

  /// The double-length sum that `addProduct` adds to and `finish` reduces.
  Word* sum() {
    if constexpr (fixed == 0) return memory_.data();
    return local_;
  }

  CHERT_INLINE void start() { std::fill_n(sum(), 2 * limbs(), 0); }
  CHERT_INLINE void addProduct(const Word* a, const Word* b) { addProduct(sum(), a, b); }

  /// Barrett's method, which over GF(2) needs no correction.
  CHERT_INLINE void finish(Word* out, bool add) {
    const size_t k = limbs();
    Word* const quotient = sum() + 2 * k;
    std::fill_n(quotient, k, 0);
    addTop(quotient, sum());
    Word rest[fixed ? fixed : 1];
    Word* const low = fixed ? rest : sum() + 3 * k;
    std::copy_n(sum(), k, low);
    start();
    addProduct(quotient, field_.reciprocalTail);
    addTop(quotient, sum());
    start();
    addProduct(quotient, field_.tail);
    for (size_t i = 0; i < k; i++) {
      const Word mask = i + 1 < k ? ~Word(0) : ~Word(0) >> (64 * k - field_.degree);
      out[i] = (add ? out[i] : 0) ^ ((low[i] ^ sum()[i]) & mask);
    }
  }

 private:
  CHERT_INLINE void addProduct(Word* out, const Word* a, const Word* b) {
    if constexpr (fixed == 0) {
      const In x = trimmed({a, limbs()}), y = trimmed({b, limbs()});
      poll(16 * limbs());
      const Scratch product(x.size() + y.size());
      multiply(product.span(), x, y);
      addWords({out, product.size()}, product.span());
    }
    for (size_t i = 0; i < fixed; i++) {
      const Factor factor(a[i]);
      for (size_t j = 0; j < fixed; j++) {
        // A square has no cross terms, and the tails of most moduli are short.
        if (a == b ? i != j : j > 0 && b[j] == 0) continue;
        const Pair product = factor.times(b[j]);
        out[i + j] ^= product[0];
        out[i + j + 1] ^= product[1];
      }
    }
  }

  /// Adds ⌊x/2^degree⌋.
  CHERT_INLINE void addTop(Word* out, const Word* x) const {
    const size_t k = limbs(), up = 64 * k - field_.degree;
    for (size_t i = 0; i < k; i++) out[i] ^= x[k + i] << up | x[k + i - 1] >> 1 >> (63 - up);
  }

  const Field field_;
  std::conditional_t<fixed == 0, Scratch, size_t> memory_;
  Word local_[fixed ? 3 * fixed : 1];
};

template <class Factor>
class Products {
 public:
  static constexpr Kernels kernels() { return {addProduct, mulEach, dot, reduceEach}; }

 private:
  template <class Loop, class... Arguments>
  CHERT_INLINE static void withArithmetic(const Field& field, Arguments... arguments) {
    recordUse(Factor::isa);
    if (field.limbs == 1) return Loop::run(FieldArithmetic<Factor, 1>(field), arguments...);
    if (field.limbs == 2) return Loop::run(FieldArithmetic<Factor, 2>(field), arguments...);
    Loop::run(FieldArithmetic<Factor, 0>(field), arguments...);
  }

  struct MulEach {
    template <class F>
    CHERT_INLINE static void run(F&& field, Word* out, const Word* a, const Word* b, size_t count,
                                 size_t step, bool add) {
      for (size_t i = 0, k = field.limbs(); i < count; i++) {
        field.start();
        field.addProduct(a + i * k, b + i * step * k);
        field.finish(out + i * k, add);
      }
    }
  };

  struct Dot {
    template <class F>
    CHERT_INLINE static void run(F&& field, Word* out, const Word* a, const Word* b, size_t count,
                                 std::ptrdiff_t step) {
      field.start();
      const std::ptrdiff_t k = field.limbs();
      for (std::ptrdiff_t i = 0; i < std::ptrdiff_t(count); i++)
        field.addProduct(a + i * k, b + i * step * k);
      field.finish(out, false);
    }
  };

  struct ReduceEach {
    template <class F>
    CHERT_INLINE static void run(F&& field, Word* out, In x, size_t from, size_t count,
                                 size_t slot) {
      for (size_t i = 0, k = field.limbs(); i < count; i++) {
        for (size_t j = 0; j < 2 * k; j++) {
          const size_t left = slot - std::min(slot, 64 * j);
          field.sum()[j] =
              wordAt(x, from + i * slot + 64 * j) & (left < 64 ? lowMask(left) : ~Word(0));
        }
        field.finish(out + i * k, false);
      }
    }
  };

  static void mulEach(const Field& field, Word* out, const Word* a, const Word* b, size_t count,
                      size_t step, bool add) {
    withArithmetic<MulEach>(field, out, a, b, count, step, add);
  }

  static void dot(const Field& field, Word* out, const Word* a, const Word* b, size_t count,
                  std::ptrdiff_t step) {
    withArithmetic<Dot>(field, out, a, b, count, step);
  }

  static void reduceEach(const Field& field, Word* out, In x, size_t from, size_t count) {
    withArithmetic<ReduceEach>(field, out, x, from, count, 2 * field.degree - 1);
  }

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
