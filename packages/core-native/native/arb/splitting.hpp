// Binary splitting: Haible and Papanikolaou, "Fast multiprecision evaluation of series of rational
// numbers" (1998). Numbers stay exact until they outgrow the precision.
#pragma once

#include "arb/complex.hpp"
#include "base/poll.hpp"

namespace chert::arb {

/// For a run of terms: their sum is T/Q, and the next term is P/Q times the first.
template <class Number>
struct Run {
  Number P;
  Number Q;
  Number T;
};

/// The terms [from, to), which are at least one. `leaf(k)` gives the run of term k alone. Without
/// `needsP`, that of the result is left out.
template <class Number>
Run<Number> split(size_t from, size_t to, size_t prec, const auto& leaf, bool needsP = true) {
  if (to - from == 1) return leaf(from);
  pollIfLong(8 * (to - from));
  const size_t middle = from + (to - from) / 2;
  const Run<Number> a = split<Number>(from, middle, prec, leaf),
                    b = split<Number>(middle, to, prec, leaf, needsP);
  return {needsP ? mul(a.P, b.P, prec) : Number(), mul(a.Q, b.Q, prec),
          add(mul(a.T, b.Q, prec), mul(a.P, b.T, prec), prec)};
}

}  // namespace chert::arb
