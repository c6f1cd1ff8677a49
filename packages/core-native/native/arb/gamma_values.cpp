#include "arb/gamma_values.hpp"

#include "arb/constants.hpp"
#include "arb/conversions.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma.hpp"
#include "arb/series.hpp"
#include "generated/limits.hpp"

namespace chert::arb {
namespace {

/// From this precision, a short fraction takes a series by binary splitting, which needs no table.
constexpr size_t fractionBits = 4000;
constexpr size_t mostDenominatorBits = 32;

/// A product of more factors than this is slower than Stirling's series.
double mostFactors(size_t prec) { return 64 + prec / 2.0; }

/// Σ zᵏ/∏(bⱼ + i·step) over i < k, and its slope if the bⱼ have any.
std::vector<Complex> entireSum(std::vector<Dual> lower, const Ball& step, const Ball& z,
                               size_t prec) {
  const Word mostTerms = std::min<Word>(250'000 + 20 * Word(prec), limits::seriesTerms);
  return sumSeries({{}, std::move(lower), step, z, 1}, Stop::converged, mostTerms, prec);
}

/// For x = num/den in (0, 1), Γ(x) = Nˣ·e⁻ᴺ/x·Σ Nᵏ/(x + 1)ₖ + Γ(x, N), and 0 < Γ(x, N) < e⁻ᴺ.
Ball gammaBySeries(const Integer& num, const Integer& den, size_t prec) {
  // e > 2^1.44, so e⁻ᴺ < 2^−prec.
  const Ball N = Long(std::ceil(prec / 1.44));
  const Ball x = ratio(num, den, prec), step(den);
  const Dual lower = Complex(Ball(Integer(num + den)));
  const Ball sum = entireSum({lower}, step, mul(N, step, exactly), prec)[0].re;
  const Ball factor = exp(sub(mul(log(N, prec), x, prec), N, prec), prec);
  return quotient(mul(sum, factor, prec), x, prec).widened(Ball::twoTo(-Long(prec)));
}

}  // namespace

/// Brent and McMillan, "Some new algorithms for high-precision computation of Euler's constant"
/// (1980): γ = A/I − log n within π·e⁻⁴ⁿ, where I = Σ n²ᵏ/k!² and A = Σ Hₖ·n²ᵏ/k!². The series with
/// (1 + ε)ₖ in place of one k! is I − A·ε.
Ball euler(size_t prec) {
  thread_local Constant cache;
  return cache.get(prec, [](size_t wp) {
    // e⁴ > 2^5.77 and π < 4, so π·e⁻⁴ⁿ < 2^−wp.
    const Ball n = Long(std::ceil((wp + 2) / 5.77));
    const std::vector<Complex> sum = entireSum({Dual(1, 1), Dual(1)}, 1, mul(n, n, exactly), wp);
    const Ball &I = sum[0].re, A = -sum[1].re;
    return sub(quotient(A, I, wp), log(n, wp), wp).widened(Ball::twoTo(-Long(wp)));
  });
}

Complex gammaOfPositive(const Complex& z, size_t prec) {
  const bool isNatural = z.isReal() && isInteger(z.re) && isPositive(z.re);
  if (!isNatural || z.re.approximate() >= mostFactors(prec)) return gamma(z, prec);
  return rising(1, lowWord(nearestInteger(z.re)) - 1, prec);
}

Complex gammaOfFraction(const Complex& z, const Integer& num, const Integer& den, size_t prec) {
  const bool isShort = den == 2 || (prec >= fractionBits && bitLength(den) <= mostDenominatorBits);
  if (!isShort || num >= den * Integer(std::ceil(mostFactors(prec))) || num % den == 0)
    return gammaOfPositive(z, prec);
  // Γ(x + n) = Γ(x)·(x)ₙ, and Γ(½) = √π.
  const Integer n = num / den, rest = num % den;
  const Ball start = den == 2 ? sqrt(pi(prec), prec) : gammaBySeries(rest, den, prec);
  return mul(start, rising(ratio(rest, den, prec), lowWord(n), prec).re, prec);
}

}  // namespace chert::arb
