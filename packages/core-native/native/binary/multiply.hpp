// Products of polynomials over GF(2).
#pragma once

#include "base/word.hpp"

namespace chert::binary {

/// Fills the |a| + |b| words of `out`, which overlaps neither operand.
void multiply(Out out, In a, In b);

/// Bits [from, from + count) of a·b.
void multiplyWindow(Out out, In a, In b, size_t from, size_t count);

}  // namespace chert::binary
