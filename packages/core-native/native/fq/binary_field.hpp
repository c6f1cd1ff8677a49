// GF(2ᵈ), with an element as the bits of a polynomial.
#pragma once

#include "binary/kernels.hpp"
#include "nmod/ring.hpp"

namespace chert::fq {

class BinaryField final : public nmod::Ring {
 public:
  explicit BinaryField(const binary::Field& field);

  void setEach(Out out, In words) const override;
  bool tryInvert(Out out, In a) const override;
  void add(Out out, In a, In b) const override;
  void sub(Out out, In a, In b) const override { add(out, a, b); }
  void neg(Out out, In a) const override;
  void scale(Out out, In a, In c) const override { multiply(out, a, c, 0, false); }
  void addScaled(Out out, In a, In c) const override { multiply(out, a, c, 0, true); }
  void mulEach(Out out, In a, In b) const override { multiply(out, a, b, 1, false); }
  void dot(Out out, In a, In b) const override;
  void product(Out out, In a, In b, size_t from) const override;

 private:
  void multiply(Out out, In a, In b, size_t step, bool add) const {
    kernels_.mulEach(field_, out.data(), a.data(), b.data(), length(out), step, add);
  }

  binary::Field field_;
  const binary::Kernels& kernels_;
};

}  // namespace chert::fq
