#include "arb/gamma.hpp"

#include "arb/bernoulli.hpp"
#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma_taylor.hpp"
#include "base/error.hpp"

namespace chert::arb {
namespace {

/// How far z must move right for the series to reach the precision.
size_t shiftFor(const Complex& z, size_t prec) {
  requireWithinLimit(prec <= stirlingBits, "the precision is past that of Stirling's series");
  // Term k is about (k/(πe·|z|))²ᵏ.
  const double size =
      std::max(0.25 * prec + 2,
               stirlingTerms / 8.5 * std::exp2(prec / (2.0 * stirlingTerms)) * (prec > 30000));
  if (std::abs(z.im.approximate()) > 1.5 * size) return 0;
  return size_t(std::clamp(size - z.re.approximate(), 0.0, size) + 0.999);
}

/// Σ cₖ/z^(2k − 1) for log Γ, or Σ (2k − 1)·cₖ/z²ᵏ for ψ, with cₖ = B₂ₖ/(2k·(2k − 1)).
///
/// The remainder is at most the first term left out, times sec²ᵏ(½ arg z) for log Γ and one more
/// such factor for ψ: DLMF 5.11(ii). Here sec²(½ arg z) = 2|z|/(|z| + Re z) ≤ 2, and |B₂ₖ| ≤
/// 4·(2k)!/(2π)²ᵏ.
Complex stirlingSum(const Complex& z, bool forDigamma, size_t prec) {
  if (!isNonNegative(z.re)) return Complex::unknown();
  const Magnitude least = z.lower(), cosine = excess(z.re.lower() / z.upper(), Magnitude(1, -40));
  const Magnitude secant =
      Magnitude(2) / Magnitude(1 + std::min(cosine.toDouble(), 1.0) * (1 - 0x1p-40) - 0x1p-40);
  const Magnitude step = secant / productBelow(productBelow(least, least), Magnitude(39.47));
  // Item k − 1 bounds term k.
  std::vector<Long> sizes;
  Magnitude term = Magnitude(8) * secant / productBelow(least, Magnitude(39.47));
  if (forDigamma) term = term * Magnitude(2) / least;
  for (size_t k = 1; term.bits() > -Long(prec) && k <= stirlingTerms; k++) {
    const Magnitude next = term * step * Magnitude(2.0 * k * (2 * k + (forDigamma ? 1 : -1)));
    if (!(next < term)) break;
    sizes.push_back(term.bits());
    term = next;
  }
  if (!sizes.empty()) stirlingCoefficient(sizes.size(), 2);

  const Complex inverse = div(1, z, prec), squared = mul(inverse, inverse, prec);
  // A rectangle that turns can widen by √2 at each step.
  const size_t slack = bitLength(sizes.size()) + 2;
  Complex total;
  for (size_t k = sizes.size(); k > 0; k--) {
    const size_t wp = prec + sizes[k - 1] + slack + (z.isReal() ? 0 : k / 2);
    const Ball c = stirlingCoefficient(k, wp);
    total = add(mul(total, squared, wp), forDigamma ? mul(c, Long(2 * k - 1), wp) : c, wp);
  }
  return mul(total, forDigamma ? squared : inverse, prec).widen(term, z.isReal());
}

/// For a z that needs no shift.
Complex stirling(const Complex& z, size_t prec, size_t wp) {
  thread_local Constant cache;
  const Ball logRootTwoPi =
      cache.get(wp, [](size_t bits) { return ldexp(log(ldexp(pi(bits), 1), bits), -1); });
  // Written so, the radius of z counts about as much as the derivative says.
  const Complex main = mul(sub(z, Ball::fromDouble(0.5), wp), sub(log(z, wp), 1, wp), wp);
  return add(add(main, sub(logRootTwoPi, Ball::fromDouble(0.5), wp), wp),
             stirlingSum(z, false, prec), wp);
}

}  // namespace

Ball stirlingCoefficient(size_t k, size_t prec) {
  thread_local std::vector<std::pair<Ball, Ball>> table;
  if (k > table.size()) {
    const size_t first = table.size() + 1;
    for (const Fraction& B : bernoulliNumbers(first, std::min(k + k / 8 + 16, stirlingTerms) + 1)) {
      const Long n = 2 * (table.size() + 1);
      table.emplace_back(B.numerator, mul(Ball(B.denominator), n * (n - 1), exactly));
    }
  }
  return div(table[k - 1].first, table[k - 1].second, prec);
}

Complex gamma(const Complex& z, size_t prec) {
  if (std::optional<Ball> value = z.isReal() ? gammaByTaylor(z.re, prec) : std::nullopt)
    return std::move(*value);
  const Long size = std::max<Long>(z.upper().bits(), bitLength(prec));
  if (!z.isFinite() || size > reducibleBits(prec)) return Complex::unknown();
  // The logarithm is about |z|·log|z|, and is needed to an absolute error.
  const size_t wp = prec + size + bitLength(size) + 6, shift = shiftFor(z, prec + 4);
  const Complex value = exp(stirling(add(z, Long(shift), wp), prec + 4, wp), prec + 6);
  return div(value, rising(z, shift, prec + 6), prec);
}

Complex logGamma(const Complex& z, size_t prec) {
  if (!z.isFinite()) return Complex::unknown();
  const size_t wp = prec + 2 * bitLength(prec) + 6, shift = shiftFor(z, prec + 4);
  const Complex product = rising(z, shift, wp);
  Complex logs;
  if (z.isReal()) {
    logs = log(product, wp);
  } else {
    // A rough sum of the arguments tells the branch, and keeps the product off the cut.
    Ball rough;
    for (size_t k = 0; k < shift; k++) rough = add(rough, arg(add(z, Long(k), 40), 40), 60);
    const Ball turn = rough.mid();
    logs = add(log(mul(product, cis(-turn, wp), wp), wp), Complex({}, turn), wp);
    if (rough.error().bits() > 0) logs.im = rough;
  }
  return sub(stirling(add(z, Long(shift), wp), prec + 4, wp), logs, prec);
}

Complex digamma(const Complex& z, size_t prec) {
  if (!z.isFinite()) return Complex::unknown();
  const size_t wp = prec + 2 * bitLength(prec) + 6, shift = shiftFor(z, prec + 4);
  const Complex w = add(z, Long(shift), wp);
  const Complex value = sub(sub(log(w, wp), div(Ball::fromDouble(0.5), w, wp), wp),
                            stirlingSum(w, true, prec + 4), wp);
  if (shift == 0) return round(value, prec);
  const auto reciprocals = [&](const auto& self, size_t from,
                               size_t to) -> std::pair<Complex, Complex> {
    if (to - from == 1) return {1, add(z, Long(from), wp)};
    const auto [a, b] = self(self, from, (from + to) / 2);
    const auto [c, d] = self(self, (from + to) / 2, to);
    return {add(mul(a, d, wp), mul(b, c, wp), wp), mul(b, d, wp)};
  };
  const auto [numerator, denominator] = reciprocals(reciprocals, 0, shift);
  return sub(value, div(numerator, denominator, wp), prec);
}

}  // namespace chert::arb
