// Hypergeometric series Σ tₖ, where t₀ = 1 and tₖ₊₁/tₖ = z·∏(aᵢ + k·step)/(divisor·∏(bⱼ + k·step)).
// The step and the divisor let rational parameters and arguments stay short and exact.
#pragma once

#include <vector>

#include "arb/complex.hpp"
#include "generated/enumerations.hpp"

namespace chert::arb {

/// value + slope·ε modulo ε², which is as much of a power series as a limit at a simple pole needs.
struct Dual {
  Dual() = default;
  Dual(Long x) : value(x) {}
  Dual(Complex value, Complex slope = {}) : value(std::move(value)), slope(std::move(slope)) {}

  Complex value;
  Complex slope;
};

struct Series {
  std::vector<Dual> upper;
  std::vector<Dual> lower;
  /// A positive integer below 2⁶⁴.
  Ball step;
  Complex z;
  Ball divisor;

  bool hasSlopes() const;
  bool isReal() const;
};

using Stop = SeriesStop;
using Method = SeriesMethod;

/// What bounds on the terms tell, before any is worked out.
struct Plan {
  size_t terms = 0;
  /// For a series that converges, a bound on the rest; for one stopped early, on the next term.
  Magnitude rest;
  Magnitude largest;
  /// At least Σ k·|tₖ|.
  Magnitude moment;
  /// Item k is the bits by which term k and all later ones fall short of the largest.
  std::vector<std::uint32_t> shortfalls;
};

/// The bounds hold for |ε| ≤ 2^−slopeBits, so by Cauchy's estimate they also bound the slopes, with
/// that factor.
constexpr Long slopeBits = 16;

Plan planFor(const Series& series, Stop stop, size_t mostTerms, size_t prec);

/// The terms of a plan, with an error of about 2^−prec times the largest.
Dual sumTerms(const Series& series, const Plan& plan, size_t prec,
              Method method = Method::automatic);

/// With no division: the sum of the first n ≥ 1 terms, and term n, each times the n denominators.
std::pair<Dual, Dual> undividedTerms(const Series& series, size_t n, size_t prec);

/// The sum, and its slope if the parameters have any. With Stop::smallest: the sum, which is
/// unknown unless the next term is negligible; a ball around 0 that holds that term; and the count
/// of terms.
std::vector<Complex> sumSeries(const Series& series, Stop stop, size_t mostTerms, size_t prec,
                               Method method = Method::automatic);

}  // namespace chert::arb
