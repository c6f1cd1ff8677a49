// The two kinds of floating point that the L² algorithm runs on. The numbers that belong to a row
// are all scaled by its exponent, which keeps doubles in their range.
#pragma once

#include <cmath>

#include "base/poll.hpp"
#include "lattice/row.hpp"
#include "vector/dispatch.hpp"

namespace chert::lattice {

/// mantissa·2^exponent, where the mantissa is 0 or at least 1/2 in size, and below 1.
struct Split {
  double mantissa;
  long exponent;
};

class Doubles {
 public:
  using Real = double;

  Real zero() const { return 0; }

  /// The inner product, exactly where the approximations would lose half their bits.
  Real gram(const Row& a, const Row& b) const {
    const size_t count = std::min(a.width(), b.width());
    const double estimate = kernels_.dot(a.approximation(), b.approximation(), count);
    const long bits = a.bits() + b.bits(), scale = a.exponent() + b.exponent();
    if (bits + ceilLog2(count) <= 53 || !isBelow(std::abs(estimate), 26 + scale - bits, 1))
      return estimate;
    long exponent;
    const double mantissa = mpz_get_d_2exp(&exponent, a.dot(b).get_mpz_t());
    return scaled(mantissa, exponent - scale);
  }

  Real dot(const Real* a, const Real* b, size_t count) const { return kernels_.dot(a, b, count); }
  void subScaled(Real* a, const Real* b, Real x, size_t count) const {
    kernels_.subScaled(a, b, x, count);
  }

  static Real scaled(double x, long exponent) {
    return exponent == 0 ? x : std::ldexp(x, exponent);
  }
  /// Whether x·2^exponent < y.
  static bool isBelow(Real x, long exponent, Real y) { return scaled(x, exponent) < y; }
  static bool isFinite(Real x) { return std::isfinite(x); }

  static Split split(Real x) {
    int exponent;
    const double mantissa = std::frexp(x, &exponent);
    return {mantissa, exponent};
  }

 private:
  const Kernels& kernels_ = vectorKernels().lattice;
};

/// GMP's floats, on the exact Gram matrix. A result takes the precision of the variable that it is
/// assigned to, and a copy that of its original.
class LongFloats {
 public:
  using Real = mpf_class;

  explicit LongFloats(size_t precision) : precision_(precision) {}

  Real zero() const { return Real(0, precision_); }

  Real gram(const Row& a, const Row& b) const {
    return scaled(Real(a.dot(b), precision_), -a.exponent() - b.exponent());
  }

  Real dot(const Real* a, const Real* b, size_t count) const {
    poll(count * precision_);
    Real sum = zero(), term = zero();
    for (size_t i = 0; i < count; i++) sum += (term = a[i] * b[i]);
    return sum;
  }

  void subScaled(Real* a, const Real* b, const Real& x, size_t count) const {
    poll(count * precision_);
    Real term = zero();
    for (size_t i = 0; i < count; i++) a[i] -= (term = x * b[i]);
  }

  static Real scaled(Real x, long exponent) {
    return exponent < 0 ? x >>= -exponent : x <<= exponent;
  }
  Real scaled(double x, long exponent) const { return scaled(Real(x, precision_), exponent); }
  static bool isBelow(const Real& x, long exponent, const Real& y) {
    return scaled(x, exponent) < y;
  }
  static bool isFinite(const Real&) { return true; }

  static Split split(const Real& x) {
    Split parts;
    parts.mantissa = mpf_get_d_2exp(&parts.exponent, x.get_mpf_t());
    return parts;
  }

 private:
  size_t precision_;
};

}  // namespace chert::lattice
