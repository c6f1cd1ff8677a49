// The entries of transform::Kernels, for any lane type.
#pragma once

#include "vector/transform/forward.hpp"
#include "vector/transform/inverse.hpp"

namespace chert::transform {
namespace {

template <class Lanes>
class Engine {
  using Element = typename Lanes::Element;
  using Vector = typename Lanes::Vector;
  using Factor = typename Lanes::Factor;
  static constexpr size_t leaf = Lanes::leaf;
  static constexpr size_t width = Lanes::width;

 public:
  static constexpr Kernels kernels() {
    return {Lanes::primeBits, sizeof(Element), leaf,    Lanes::productShift, Lanes::twiddle,
            forward,          multiply,        inverse, mixedRadix};
  }

 private:
  static Element* elements(Word* spectrum) { return reinterpret_cast<Element*>(spectrum); }
  static const Element* elements(const Word* x) { return reinterpret_cast<const Element*>(x); }

  static void forward(const Field& field, Word* spectrum, const Source& source, Shape shape) {
    recordUse(Lanes::isa);
    const size_t whole = source.length / leaf * leaf;
    load(field, elements(spectrum), source, whole);
    if (whole < source.length) loadLastLeaf(field, elements(spectrum) + whole, source, whole);
    const size_t live = roundUp(source.length, leaf);
    Forward<Lanes>::truncated(field, {elements(spectrum), shape.size, 0}, live, shape.count);
  }

  /// Reduces the first `count` coefficients of the source to loose values.
  static void load(const Field& field, Element* out, const Source& source, size_t count) {
    constexpr Word all = ~Word(0);
    const Word* data = source.data;
    const Twiddle base = field.digitBase;
    if (source.form == Source::reduced) {
      forVectors<Lanes>(field, 0, count, [=](const Lanes&, size_t i) {
        store(out + i, Lanes::fromWords(data + i, 0, all));
      });
    } else if (source.form == Source::words) {
      forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
        const Vector top =
            lanes.mul(Lanes::fromWords(data + i, digitBits, all), Lanes::factor(base));
        store(out + i, lanes.add(top, Lanes::fromWords(data + i, 0, lowMask(digitBits))));
      });
    } else {
      forVectors<Lanes>(field, 0, count, [=](const Lanes& lanes, size_t i) {
        Vector x = Lanes::fromWords(data + (source.rows - 1) * source.length + i, 0, all);
        for (size_t row = source.rows - 1; row-- > 0;) {
          const Vector digit = Lanes::fromWords(data + row * source.length + i, 0, all);
          x = lanes.add(lanes.mul(x, Lanes::factor(base)), digit);
        }
        store(out + i, x);
      });
    }
  }

  /// Loads the coefficients from `first` up, which fill only part of a leaf.
  static void loadLastLeaf(const Field& field, Element* out, const Source& source, size_t first) {
    Word padded[basisLength * leaf];
    for (size_t row = 0; row < source.rows; row++) {
      const In rest(source.data + row * source.length + first, source.length - first);
      copyPadded({padded + row * leaf, leaf}, rest);
    }
    load(field, out, {source.form, padded, leaf, source.rows}, leaf);
  }

  static void multiply(const Field& field, Word* out, const Word* a, const Word* b, size_t count,
                       bool add) {
    const auto run = add ? multiplyRange<true> : multiplyRange<false>;
    forRanges(0, count, cutoffs::parallelGrain, [&](size_t from, size_t to) {
      run(field, elements(out), elements(a), elements(b), from, to);
    });
  }

  /// Leaves 2j and 2j + 1 are taken modulo x^leaf ∓ w[j].
  template <bool add>
  static void multiplyRange(const Field& field, Element* out, const Element* a, const Element* b,
                            size_t from, size_t to) {
    const Lanes lanes(field);
    const Twiddle* root = field.roots.data() + from / (2 * leaf);
    for (size_t i = from; i < to; i += 2 * leaf) {
      const Factor w = Lanes::factor(*root++);
      multiplyLeaf<add>(lanes, out + i, a + i, b + i, w);
      const size_t next = i + leaf;
      if (next < to) multiplyLeaf<add>(lanes, out + next, a + next, b + next, lanes.negated(w));
    }
  }

  template <bool add>
  CHERT_INLINE static void multiplyLeaf(const Lanes& lanes, Element* out, const Element* a,
                                        const Element* b, Factor c) {
    if constexpr (!add) return lanes.multiplyLeaf(out, a, b, c);
    Element product[leaf];
    lanes.multiplyLeaf(product, a, b, c);
    for (size_t i = 0; i < leaf; i += width) {
      store(out + i, lanes.shrink(lanes.add(loadAs<Vector>(out + i), loadAs<Vector>(product + i))));
    }
  }

  static void inverse(const Field& field, Word* spectrum, Shape shape) {
    Inverse<Lanes>::ofShortPolynomial(field, {elements(spectrum), shape.size, 0}, shape.count);
  }

  /// dⱼ = (…((rⱼ − d₀)/p₀ − d₁)/p₁ …) mod pⱼ. The basis primes differ by under 1%, so each earlier
  /// digit is small enough to subtract modulo pⱼ.
  static void mixedRadix(Word* digits, std::span<const Field* const> fields, const Word* spectra,
                         size_t stride, size_t size, size_t from, size_t count) {
    for (size_t j = 0; j < fields.size(); j++) {
      const Field& field = *fields[j];
      const Lanes lanes(field);
      const Element* residues = elements(spectra + j * stride) + from;
      const Factor unscale = Lanes::factor(field.unscale[std::countr_zero(size / leaf)]);
      // A pass for each product keeps the chains of dependent steps short.
      Vector x[chunkLength / width];
      const size_t vectors = ceilDiv(count, width);
      for (size_t i = 0; i < vectors; i++) {
        x[i] = lanes.mul(loadAs<Vector>(residues + i * width), unscale);
      }
      for (size_t k = 0; k < j; k++) {
        const Factor inverse = Lanes::factor(field.earlierInverses[k]);
        for (size_t i = 0; i < vectors; i++) {
          const Vector digit = Lanes::fromWords(digits + k * chunkLength + i * width, 0, ~Word(0));
          x[i] = lanes.mul(lanes.sub(x[i], digit), inverse);
        }
      }
      for (size_t i = 0; i < vectors; i++) {
        Lanes::toWords(digits + j * chunkLength + i * width, lanes.canonical(x[i]));
      }
    }
  }
};

}  // namespace
}  // namespace chert::transform
