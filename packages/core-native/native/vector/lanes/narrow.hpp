// Residues modulo a prime below 2³⁰, in 32-bit lanes.
#pragma once

#include "vector/lanes/harvey.hpp"

namespace chert {
namespace {

/// `Registers` supplies the types Halves and Words, and the few operations that operators lack.
template <class Registers>
struct NarrowLanes : HarveyLanes<std::uint32_t, typename Registers::Halves> {
  using Base = HarveyLanes<std::uint32_t, typename Registers::Halves>;
  using Base::canonical, Base::p, Base::shrink, Base::spread;
  using typename Base::Element, typename Base::Factor, typename Base::Vector;
  using Words = typename Registers::Words;

  static constexpr Isa isa = Registers::isa;
  static constexpr size_t primeBits = 30;
  static constexpr size_t leaf = Base::width;
  static constexpr size_t productShift = 32;

  Vector pInverse;

  explicit NarrowLanes(const transform::Field& field)
      : Base(field), pInverse(spread(field.pInverse)) {}

  static transform::Twiddle twiddle(Word w, const Modulus& p) { return {w, p.quotient(w) >> 32}; }

  CHERT_INLINE static Vector fromWords(const Word* x, int shift, Word mask) {
    return Registers::narrow(loadAs<Words>(x) >> shift & mask,
                             loadAs<Words>(x + leaf / 2) >> shift & mask);
  }
  CHERT_INLINE static void toWords(Word* out, Vector x) { Registers::storeWidened(out, x); }

  /// Shoup's product: the estimated quotient is at most 1 short.
  CHERT_INLINE Vector mul(Vector x, Factor w) const {
    const Words even = Registers::mulEven(x, w.quotient);
    const Words odd = Registers::mulEven(Vector(Words(x) >> 32), w.quotient);
    return x * w.value - Registers::highHalves(even, odd) * p;
  }

  /// Up to sixteen products of values below p sum to less than 4p·2³², which fits a word. Its high
  /// half is shrunk before the Montgomery step, which then leaves a value in (0, 3p).
  CHERT_INLINE void multiplyLeaf(Element* out, const Element* a, const Element* b, Factor c) const {
    const Vector x = canonical(shrink(loadAs<Vector>(a)));
    const Vector wrapped = canonical(mul(x, c));
    Element y[leaf];
    store(y, canonical(shrink(loadAs<Vector>(b))));
    keepInMemory(y);
    Words even{};
    Words odd{};
    addProducts<0>(even, odd, Vector(Words(x) >> 32), x, wrapped, y);
    const Vector correction = Registers::highHalves(montgomery(even), montgomery(odd));
    store(out, shrink(shrink(Registers::highHalves(even, odd)) + p - correction));
  }

 private:
  /// Adds the terms from y[i] on. The odd lanes of one shift of x are the even lanes of the
  /// `previous` one.
  template <int i>
  CHERT_INLINE static void addProducts(Words& even, Words& odd, Vector previous, Vector x,
                                       Vector wrapped, const Element* y) {
    if constexpr (i < leaf) {
      const Vector shifted = Registers::template shiftLanes<i>(x, wrapped);
      even += Registers::mulEven(shifted, spread(y[i]));
      odd += Registers::mulEven(previous, spread(y[i]));
      addProducts<i + 1>(even, odd, shifted, x, wrapped, y);
    }
  }

  /// The multiple of p that has the same low half as `sum`.
  CHERT_INLINE Words montgomery(Words sum) const {
    return Registers::mulEven(Vector(Registers::mulEven(Vector(sum), pInverse)), p);
  }
};

}  // namespace
}  // namespace chert
