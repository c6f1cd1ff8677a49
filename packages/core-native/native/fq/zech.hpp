// A small field, with an element as its logarithm to a generator g. The word 0 is zero, and k + 1
// is gᵏ.
#pragma once

#include <memory>

#include "nmod/ring.hpp"

namespace chert::fq {

class ZechField final : public nmod::Ring {
 public:
  /// There are three tables of 32-bit items, each padded to a power of two. They give for an
  /// element its index, for an index its element, and for an element that plus 1. Long products go
  /// through `inner`, the same field with coefficients.
  ZechField(Word p, Word order, In tables, std::unique_ptr<const Ring> inner, bool isBinary);

  void setEach(Out out, In words) const override;
  bool tryInvert(Out out, In a) const override;
  void add(Out out, In a, In b) const override;
  void sub(Out out, In a, In b) const override;
  void neg(Out out, In a) const override;
  void scale(Out out, In a, In c) const override;
  void addScaled(Out out, In a, In c) const override;
  void mulEach(Out out, In a, In b) const override;
  void dot(Out out, In a, In b) const override;
  void product(Out out, In a, In b, size_t from) const override;
  void matrixProduct(Out out, In A, In B, nmod::Dimensions size) const override;

 private:
  enum Table { indices, elements, successors };

  /// The mask keeps even a damaged element within the table.
  Word lookUp(Table table, Word i) const {
    const size_t at = table * (mask_ + 1) + (i & mask_);
    return std::uint32_t(tables_[at / 2] >> 32 * (at % 2));
  }

  Word times(Word a, Word b) const {
    const Word sum = a + b - 1;
    return a == 0 || b == 0 ? 0 : sum > units_ ? sum - units_ : sum;
  }

  /// a + b = a·(1 + b/a).
  Word plus(Word a, Word b) const {
    if (a == 0 || b == 0) return a | b;
    return times(a, lookUp(successors, b >= a ? b - a + 1 : b + units_ - a + 1));
  }

  Word minusOne() const { return lookUp(elements, p_ - 1); }
  Word sumOfProducts(const Word* a, const Word* b, size_t count, std::ptrdiff_t step) const;
  bool repaysConversion(size_t side) const;
  Scratch toInner(In a) const;
  void fromInner(Out out, In a) const;

  Word p_;
  Word units_;
  Word mask_;
  In tables_;
  std::unique_ptr<const Ring> inner_;
  bool isBinary_;
};

}  // namespace chert::fq
