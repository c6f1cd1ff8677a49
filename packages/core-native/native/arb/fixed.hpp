// Fixed-point numbers: the words after the point, and in some a word before it.
#pragma once

#include "arb/ball.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {

/// The words of |mid| from 2^(−64·fraction) up, as many as fit. The scale is not huge.
inline void toFixed(Out out, const Ball& x, size_t fraction) {
  const Long first = x.scale().clamped() + Long(fraction);
  for (Long i = 0; i < Long(out.size()); i++) {
    out[i] = i >= first && i - first < Long(x.digits().size()) ? x.digits()[i - first] : 0;
  }
}

/// a·b, rounded down to the length of a. b is a fraction.
inline void multiplyFixed(Out out, In a, In b, Out spare) {
  const In x = trimmed(a), y = trimmed(b);
  const size_t size = x.empty() || y.empty() ? 0 : x.size() + y.size();
  if (size > 0) integer::multiply(spare.first(size), x, y);
  for (size_t i = 0; i < out.size(); i++) out[i] = b.size() + i < size ? spare[b.size() + i] : 0;
}

}  // namespace chert::arb
