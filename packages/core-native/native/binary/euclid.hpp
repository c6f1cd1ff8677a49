// Long division and Euclid's algorithm over GF(2): the counterparts of nmod/euclid.hpp.
#pragma once

#include "base/word.hpp"

namespace chert::binary {

/// The quotient of a by b ≠ 0. `out` has room for it.
void longQuotient(Out out, In a, In b);

/// For deg a ≥ deg b and a ≠ 0. `remainder` is as long as a. `leads` has room for drop + 1 bits,
/// and `matrix` is empty or four times as long.
void euclid(Out remainder, Out leads, Out matrix, In a, In b, size_t drop);

}  // namespace chert::binary
