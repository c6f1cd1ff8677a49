// Complex balls, as rectangles. One whose imaginary part is exactly 0 is real, and takes the real
// path.
#pragma once

#include "arb/interval.hpp"

namespace chert::arb {

struct Complex {
  Complex() = default;
  Complex(Long x) : re(x) {}
  Complex(Ball re) : re(std::move(re)) {}
  Complex(Ball re, Ball im) : re(std::move(re)), im(std::move(im)) {}

  /// A real ball that is made where it will lie. To move it costs as much as a short product.
  Complex(std::in_place_t, const auto& make) : re(make()) {}

  static Complex unknown() { return {Ball::unknown(), Ball::unknown()}; }

  bool isReal() const { return im.isZero(); }
  bool isZero() const { return re.isZero() && im.isZero(); }
  bool isFinite() const { return re.isFinite() && im.isFinite(); }
  bool isExact() const { return re.isExact() && im.isExact(); }
  size_t limbs() const { return std::max(re.digits().size(), im.digits().size()); }

  Magnitude upper() const { return hypotenuse(re.upper(), im.upper()); }
  Magnitude lower() const { return hypotenuse(re.lower(), im.lower(), false); }
  Magnitude error() const { return hypotenuse(re.error(), im.error()); }
  Complex mid() const { return {re.mid(), im.mid()}; }

  /// An error that is known to be real leaves the imaginary part alone.
  Complex& widen(Magnitude error, bool isRealError) {
    re.widen(error);
    if (!isRealError) im.widen(error);
    return *this;
  }

  Ball re;
  Ball im;
};

inline Complex operator-(const Complex& z) { return {-z.re, -z.im}; }
inline Complex conjugate(const Complex& z) { return {z.re, -z.im}; }
inline Complex round(const Complex& z, size_t prec) {
  return {round(z.re, prec), round(z.im, prec)};
}
inline Complex ldexp(const Complex& z, const Exponent& e) {
  return {ldexp(z.re, e), ldexp(z.im, e)};
}

Complex add(const Complex& a, const Complex& b, size_t prec);
Complex sub(const Complex& a, const Complex& b, size_t prec);
Complex mul(const Complex& a, const Complex& b, size_t prec);
Complex div(const Complex& a, const Complex& b, size_t prec);
Complex square(const Complex& z, size_t prec);
/// |z|².
Ball norm(const Complex& z, size_t prec);
Ball abs(const Complex& z, size_t prec);
/// The principal root. On the negative axis it is continuous from above.
Complex sqrt(const Complex& z, size_t prec);
/// For e ≥ 1.
Complex power(const Complex& z, const Integer& e, size_t prec);
/// The bits that the larger part has above the larger radius. It may be negative.
Long accuracy(const Complex& z);

/// Σ a[i·stepA]·b[i·stepB] for i < count, with a single rounding to `prec`.
Complex dot(const Complex* a, Long stepA, const Complex* b, Long stepB, size_t count, size_t prec);

/// Σ coefficients[k]·zᵏ.
Complex horner(std::span<const Complex> coefficients, const Complex& z, size_t prec);

}  // namespace chert::arb
