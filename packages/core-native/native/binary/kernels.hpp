// What an instruction set supplies to polynomials over GF(2).
#pragma once

#include "base/word.hpp"

namespace chert::binary {

struct Kernels {
  /// Adds a·b to the |a| + |b| words at `out`, by the schoolbook method.
  void (*addProduct)(Word* out, In a, In b);
};

}  // namespace chert::binary
