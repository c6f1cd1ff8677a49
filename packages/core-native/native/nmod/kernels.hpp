// What an instruction set supplies to arithmetic modulo one word.
#pragma once

#include "base/modulus.hpp"

namespace chert::nmod {

/// The product of a rows × inner matrix and an inner × cols one.
struct Dimensions {
  size_t rows;
  size_t inner;
  size_t cols;
};

struct WordKernels {
  void (*add)(Out out, In a, In b, const Modulus& n);
  void (*sub)(Out out, In a, In b, const Modulus& n);
  void (*scale)(Out out, In a, Word c, const Modulus& n);
  void (*addScaled)(Out out, In a, Word c, const Modulus& n);
  /// The values of f at the points, by Horner's rule.
  void (*evaluate)(Out out, In f, In points, const Modulus& n);
  Word (*dot)(In a, In b, const Modulus& n);
  /// Ring::product, unless the modulus does not suit the vectors.
  bool (*tryProduct)(Out out, In a, In b, size_t from, const Modulus&);
  /// Matrices are stored row by row. No dimension is 0, and `out` overlaps neither operand.
  void (*multiplyMatrices)(Out out, In A, In B, Dimensions, const Modulus& n);
};

}  // namespace chert::nmod
