// Products of polynomials modulo n.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

enum class Method { fastest, schoolbook, kronecker, transform };

/// Fills `out` with the coefficients of a·b from `from` up. `out` overlaps neither operand.
void multiply(const Ring& ring, Out out, In a, In b, size_t from = 0,
              Method method = Method::fastest);

}  // namespace chert::nmod
