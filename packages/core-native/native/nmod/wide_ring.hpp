// Z/n for n from 2⁶⁴ up, on GMP's limb functions.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

class WideRing final : public Residues {
 public:
  /// n has no leading zero, and outlives the ring.
  explicit WideRing(In n) : Residues({.limbs = n.size(), .bits = bitLength(n)}), n_(n) {}

  Integer modulus() const override { return integerFrom(n_); }
  bool tryInvert(Out out, In a) const override;
  void add(Out out, In a, In b) const override;
  void sub(Out out, In a, In b) const override;
  void neg(Out out, In a) const override;
  void scale(Out out, In a, In c) const override;
  void addScaled(Out out, In a, In c) const override;
  void mulEach(Out out, In a, In b) const override;
  void dot(Out out, In a, In b) const override;
  void reduce(Out out, In values, size_t width) const override;
  void reduce(Out out, const transform::Chunk& chunk) const override;
  void product(Out out, In a, In b, size_t from) const override;
  void matrixProduct(Out out, In A, In B, Dimensions size) const override;

 private:
  In n_;
};

}  // namespace chert::nmod
