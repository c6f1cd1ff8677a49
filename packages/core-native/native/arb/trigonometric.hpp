// The circular and the hyperbolic functions of complex balls, and their inverses. They take the
// principal branch, and give a real ball wherever the argument is real and so is the value. Each
// loses a few bits of `prec` to rounding, which the caller allows for.
#pragma once

#include "arb/powers.hpp"

namespace chert::arb {

inline Complex timesI(const Complex& z) { return {-z.im, z.re}; }
inline Complex overI(const Complex& z) { return {z.im, -z.re}; }

struct SinCos {
  Complex sin;
  Complex cos;
};

SinCos sinCos(const Complex& z, size_t prec);
/// The same of πz, which is exact at multiples of ½.
SinCos sinCosPi(const Complex& z, size_t prec);
/// e^(iπz).
Complex expIPi(const Complex& z, size_t prec);
Complex tan(const Complex& z, size_t prec);
Complex sinh(const Complex& z, size_t prec);
Complex cosh(const Complex& z, size_t prec);
Complex tanh(const Complex& z, size_t prec);

/// The argument of x + iy.
inline Ball atan2(const Ball& y, const Ball& x, size_t prec) { return arg({x, y}, prec); }
Complex asin(const Complex& z, size_t prec);
Complex acos(const Complex& z, size_t prec);
Complex atan(const Complex& z, size_t prec);
Complex asinh(const Complex& z, size_t prec);
Complex acosh(const Complex& z, size_t prec);
Complex atanh(const Complex& z, size_t prec);

}  // namespace chert::arb
