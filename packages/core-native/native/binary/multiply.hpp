// Products of polynomials over GF(2).
#pragma once

#include "base/word.hpp"

namespace chert::binary {

/// Fills the |a| + |b| words of `out`, which overlaps neither operand.
void multiply(Out out, In a, In b);

}  // namespace chert::binary
