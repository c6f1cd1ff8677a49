// The one kernel under all elementary functions.
#pragma once

#include "arb/complex.hpp"

namespace chert::arb {

enum class Axis { real, imaginary };

/// eᵗ, or e^(it) = cos t + i·sin t, for an exact t in [0, 1). Each part is right to about `prec`
/// bits. Above the precision of the tables, t may be any size that is worth halving away.
Complex exponential(const Ball& t, Axis axis, size_t prec);

/// Each table takes this many bits off an argument.
constexpr size_t tableBits = 8;

/// The value at index/2^(8·(level + 1)), to the precision of the short or the long tables. It is
/// worked out when it is first wanted.
const Complex& tableEntry(Axis axis, bool isLong, size_t level, Word index);

/// sinh t or sin t, for |t| < 2⁻⁴.
Ball oddPart(const Ball& t, Axis axis, size_t prec);

}  // namespace chert::arb
