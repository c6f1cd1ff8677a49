// The entries of nmod::WordKernels that are single loops.
#pragma once

#include "vector/lanes/single_words.hpp"

namespace chert::nmod {
namespace {

/// `Lanes` supplies Words, and estimateHigh: the high word of a product, at most 2 short. If Words
/// is a vector, it also has mulShort, loadFirst and storeFirst.
template <class Lanes>
class WordLoops {
  using Words = typename Lanes::Words;
  static constexpr size_t width = sizeof(Words) / sizeof(Word);

 public:
  template <class Products>
  static constexpr WordKernels kernels() {
    return {add,      sub,           scale<false>,         scale<true>,
            evaluate, Products::dot, Products::tryProduct, Products::multiplyMatrices};
  }

 private:
  /// Lazy values reach 5n, which must fit a word.
  static bool allowsLaziness(const Modulus& n) { return bitLength(n.value()) <= 61; }

  /// Shoup's product for any x. The quotient is at most 3 short, which leaves the result below 4n.
  CHERT_INLINE static Words mulLazily(Words x, Words w, Words quotient, Words n) {
    return x * w - Lanes::estimateHigh(x, quotient) * n;
  }

  CHERT_INLINE static Words belowN(Words belowFourN, Words n) {
    return subtractIfAbove(subtractIfAbove(belowFourN, Words(2 * n)), n);
  }

  static void add(Out out, In a, In b, const Modulus& modulus) {
    const Modulus n = modulus;
    for (size_t i = 0; i < out.size(); i++) out[i] = n.add(a[i], b[i]);
  }

  static void sub(Out out, In a, In b, const Modulus& modulus) {
    const Modulus n = modulus;
    for (size_t i = 0; i < out.size(); i++) out[i] = n.sub(a[i], b[i]);
  }

  template <bool accumulate>
  static void scale(Out out, In a, Word c, const Modulus& modulus) {
    const Modulus n = modulus;
    if (!allowsLaziness(n) || out.size() < 4) {
      for (size_t i = 0; i < out.size(); i++)
        out[i] = n.add(accumulate ? out[i] : 0, n.mul(a[i], c));
    } else if (width > 1 && bitLength(n.value()) <= 50) {
      scaleLazily<accumulate, (width > 1)>(out, a, c, n);
    } else {
      scaleLazily<accumulate, false>(out, a, c, n);
    }
  }

  template <bool accumulate, bool isShort>
  static void scaleLazily(Out out, In a, Word c, const Modulus& modulus) {
    const Words n = Words{} + modulus.value();
    const Words w = Words{} + c;
    const Words quotient = Words{} + modulus.quotient(c);
    size_t i = 0;
    for (; i + width <= out.size(); i += width) {
      const Words x = product<isShort>(loadAs<Words>(&a[i]), w, quotient, n);
      store(&out[i], accumulate ? subtractIfAbove(Words(x + loadAs<Words>(&out[i])), n) : x);
    }
    if constexpr (width > 1) {
      const size_t rest = out.size() - i;
      Words x = product<isShort>(Lanes::loadFirst(a.data() + i, rest), w, quotient, n);
      if (accumulate) x = subtractIfAbove(Words(x + Lanes::loadFirst(out.data() + i, rest)), n);
      Lanes::storeFirst(out.data() + i, x, rest);
    }
  }

  template <bool isShort>
  CHERT_INLINE static Words product(Words x, Words w, Words quotient, Words n) {
    if constexpr (isShort) return subtractIfAbove(Lanes::mulShort(x, w, quotient, n), n);
    return belowN(mulLazily(x, w, quotient, n), n);
  }

  /// Four vectors of points at a time hide the latency of a product.
  static void evaluate(Out out, In f, In points, const Modulus& modulus) {
    const Modulus n = modulus;
    constexpr size_t group = 4 * width;
    Pace pace;
    for (size_t first = 0; first < points.size(); first += group) {
      pace.poll(4 * f.size() + 4 * group);
      const size_t count = std::min(group, points.size() - first);
      Word x[group];
      Word values[group] = {};
      copyPadded(x, points.subspan(first, count));
      if (allowsLaziness(n)) {
        evaluateGroup(values, f, x, n);
      } else {
        for (size_t k = f.size(); k-- > 0;) {
          for (size_t i = 0; i < count; i++) values[i] = n.add(n.mul(values[i], x[i]), f[k]);
        }
      }
      std::copy_n(values, count, &out[first]);
    }
  }

  static void evaluateGroup(Word* values, In f, const Word* points, const Modulus& modulus) {
    Word quotients[4 * width];
    for (size_t i = 0; i < 4 * width; i++) quotients[i] = modulus.quotient(points[i]);
    const Words n = Words{} + modulus.value();
    Words sums[4] = {};
    for (size_t k = f.size(); k-- > 0;) {
      for (size_t i = 0; i < 4; i++) {
        const Words x = loadAs<Words>(points + i * width);
        sums[i] = mulLazily(sums[i], x, loadAs<Words>(quotients + i * width), n) + f[k];
      }
    }
    for (size_t i = 0; i < 4; i++) {
      store(values + i * width, belowN(subtractIfAbove(sums[i], Words(4 * n)), n));
    }
  }
};

}  // namespace
}  // namespace chert::nmod
