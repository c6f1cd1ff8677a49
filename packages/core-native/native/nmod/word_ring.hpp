// Z/n for n below 2⁶⁴.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

class WordRing final : public Residues {
 public:
  explicit WordRing(Word n)
      : Residues({.limbs = 1, .bits = bitLength(n - 1), .modulus = n}), n_(n) {}

  const Modulus& word() const { return n_; }

  Integer modulus() const override { return integerFrom(n_.value()); }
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
  Modulus n_;
};

}  // namespace chert::nmod
