// Powers and logarithms of complex balls. They take the principal branch, and give a real ball
// wherever the arguments are real and so is the value.
#pragma once

#include "arb/elementary.hpp"

namespace chert::arb {

/// The most bits that are added to a precision to make up for the size of an argument.
constexpr Long mostExtraBits = 1 << 17;

/// The bits that a number of this size has before the point, up to `mostExtraBits`.
inline size_t bitsBeforePoint(Magnitude size) {
  return std::clamp<Long>(size.bits(), 0, mostExtraBits);
}

Complex expm1(const Complex& z, size_t prec);
Complex log1p(const Complex& z, size_t prec);
/// zᵉ, with 0⁰ = 1.
Complex pow(const Complex& z, const Complex& e, size_t prec);

}  // namespace chert::arb
