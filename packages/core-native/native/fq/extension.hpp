// GF(pᵈ), with an element as the d coefficients of a polynomial modulo p.
#pragma once

#include <optional>

#include "nmod/wide_ring.hpp"
#include "nmod/word_ring.hpp"

namespace chert::fq {

/// Products are formed as polynomials of 2d − 1 coefficients, and then reduced together.
class Extension final : public nmod::Ring {
 public:
  /// The arguments are as in description.hpp, and outlive the field.
  Extension(In p, In modulus, In reciprocal, In table);

  void setEach(Out out, In words) const override;
  bool tryInvert(Out out, In a) const override;
  void add(Out out, In a, In b) const override { base().add(out, a, b); }
  void sub(Out out, In a, In b) const override { base().sub(out, a, b); }
  void neg(Out out, In a) const override { base().neg(out, a); }
  void scale(Out out, In a, In c) const override;
  void addScaled(Out out, In a, In c) const override;
  void mulEach(Out out, In a, In b) const override;
  void dot(Out out, In a, In b) const override;
  void product(Out out, In a, In b, size_t from) const override;
  void matrixProduct(Out out, In A, In B, nmod::Dimensions size) const override;

 private:
  const nmod::Residues& base() const {
    return word_ ? static_cast<const nmod::Residues&>(*word_) : *wide_;
  }
  /// The words of an unreduced product.
  size_t slot() const { return 2 * limbs() - base().limbs(); }

  /// Reduces products that follow one another.
  void reduce(Out out, In products) const;

  std::optional<nmod::WordRing> word_;
  std::optional<nmod::WideRing> wide_;
  size_t degree_;
  In modulus_;
  In reciprocal_;
  In table_;
};

}  // namespace chert::fq
