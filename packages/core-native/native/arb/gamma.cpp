#include "arb/gamma.hpp"

#include <deque>

#include "arb/bernoulli.hpp"
#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma_taylor.hpp"
#include "base/error.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

/// 4π² = 39.478…, rounded down. The bounds on terms divide by it, and so stay bounds.
constexpr double fourPiSquared = 39.47;

/// πe = 8.539…, rounded down. It only chooses a shift, which it makes a little larger.
constexpr double piTimesE = 8.5;

/// Up to this precision, a quarter of it is a size at which the terms in the table are enough.
constexpr size_t bitsWithTermsToSpare = 30000;

/// The coefficients B₂ₖ/(2k·(2k − 1)) for some k in a row, over one denominator.
struct Block {
  static constexpr size_t size = 16;

  std::vector<Complex> numerators;
  Ball denominator;
};

/// The block that holds coefficient k. Other calls may extend the table during any poll, and a
/// deque then leaves its items in place.
const Block& blockOf(size_t k) {
  thread_local std::deque<Block> table;
  const size_t index = (k - 1) / Block::size;
  if (index < table.size()) return table[index];
  const size_t end = std::min(index + index / 8 + 2, stirlingTerms / Block::size) * Block::size + 1;
  const size_t first = table.size();
  std::vector<Fraction> all = bernoulliNumbers(first * Block::size + 1, end);
  for (; table.size() * Block::size + 1 < end; poll(end * Block::size)) {
    const auto rest = std::span(all).subspan((table.size() - first) * Block::size);
    Integer common = 1;
    size_t n = 2 * table.size() * Block::size;
    for (Fraction& c : rest.first(Block::size)) {
      n += 2;
      c.denominator *= integerFrom(n * (n - 1));
      common = lcm(common, c.denominator);
    }
    Block block{{}, Ball(common)};
    for (const Fraction& c : rest.first(Block::size))
      block.numerators.emplace_back(Ball(Integer(common / c.denominator * c.numerator)));
    table.push_back(std::move(block));
  }
  return table[index];
}

/// How far z must move right for the series to reach the precision.
size_t shiftFor(const Complex& z, size_t prec) {
  requireWithinLimit(prec <= stirlingBits, "the precision is past that of Stirling's series");
  // This size balances the terms of the series against the factors of the shift.
  double size = 0.25 * prec + 2;
  if (prec > bitsWithTermsToSpare) {
    // Term k is about (k/(πe·|z|))²ᵏ, and the last one in the table must be below 2^−prec.
    const double least = stirlingTerms / piTimesE * std::exp2(prec / (2.0 * stirlingTerms));
    size = std::max(size, least);
  }
  // Away from the real axis, the secant in the remainder costs a factor of up to √2 < 1.5 in size.
  if (std::abs(z.im.approximate()) > 1.5 * size) return 0;
  return size_t(std::ceil(std::clamp(size - z.re.approximate(), 0.0, size)));
}

/// An upper bound on sec²(½ arg z) = 2/(1 + cos arg z), for Re z ≥ 0.
Magnitude squaredSecant(const Complex& z) {
  // Each rounding below errs by less than 2⁻⁴⁹ on a number of at most 2, and may go the wrong way.
  constexpr double margin = 0x1p-40;
  const Magnitude ratio = z.re.lower() / z.upper();
  const double cosine = ratio.isFinite() ? std::min(ratio.toDouble(), 1.0) : 0;
  return Magnitude(2) / Magnitude(1 + cosine - margin);
}

/// How many powers of 1/z² rectangular splitting keeps. It divides the size of a block.
size_t powersFor(size_t terms) {
  if (terms < 24) return Block::size / 4;
  if (terms < 100) return Block::size / 2;
  return Block::size;
}

/// Σ cₖ/z^(2k − 1) for log Γ, or Σ (2k − 1)·cₖ/z²ᵏ for ψ, with cₖ = B₂ₖ/(2k·(2k − 1)).
///
/// The remainder is at most the first term left out, times sec²ᵏ(½ arg z) for log Γ and one more
/// such factor for ψ: DLMF 5.11(ii). Here sec²(½ arg z) = 2|z|/(|z| + Re z) ≤ 2, and |B₂ₖ| ≤
/// 4·(2k)!/(2π)²ᵏ.
Complex stirlingSum(const Complex& z, bool forDigamma, size_t prec) {
  if (!isNonNegative(z.re)) return Complex::unknown();
  const Magnitude least = z.lower(), secant = squaredSecant(z);
  const Magnitude step =
      secant / productBelow(productBelow(least, least), Magnitude(fourPiSquared));
  // Item k − 1 bounds term k.
  std::vector<Long> sizes;
  Magnitude term = Magnitude(8) * secant / productBelow(least, Magnitude(fourPiSquared));
  if (forDigamma) term = term * Magnitude(2) / least;
  for (size_t k = 1; term.bits() > -Long(prec) && k <= stirlingTerms; k++) {
    const Magnitude next = term * step * Magnitude(2.0 * k * (2 * k + (forDigamma ? 1 : -1)));
    if (!(next < term)) break;
    sizes.push_back(term.bits());
    term = next;
  }
  if (!sizes.empty()) blockOf(sizes.size());

  const Complex inverse = div(1, z, prec);
  // The early numerators are short, so it pays to multiply them by shared powers: rectangular
  // splitting.
  const size_t m = powersFor(sizes.size());
  std::vector<Complex> powers{1, mul(inverse, inverse, prec)};
  for (size_t j = 2; j <= m; j++) powers.push_back(mul(powers[j / 2], powers[j - j / 2], prec));
  // A rectangle that turns can widen by √2 at each step.
  const size_t slack = bitLength(sizes.size()) + 2;
  Complex total;
  for (size_t end = sizes.size(); end > 0;) {
    const size_t start = (end - 1) / m * m,
                 wp = prec + sizes[start] + slack + (z.isReal() ? 0 : end / 2);
    const Block& block = blockOf(end);
    const Complex* numerators = &block.numerators[start % Block::size];
    std::vector<Complex> weighted;
    for (size_t k = start; forDigamma && k < end; k++)
      weighted.push_back(mul(numerators[k - start], Long(2 * k + 1), exactly));
    const Complex sum =
        dot(powers.data(), 1, forDigamma ? weighted.data() : numerators, 1, end - start, wp);
    total = add(mul(total, powers[m], wp), div(sum, block.denominator, wp), wp);
    end = start;
  }
  return mul(total, forDigamma ? powers[1] : inverse, prec).widen(term, z.isReal());
}

/// For a z that needs no shift.
Complex stirling(const Complex& z, size_t prec, size_t wp) {
  thread_local Constant cache;
  const Ball logRootTwoPi =
      cache.get(wp, [](size_t bits) { return ldexp(log(ldexp(pi(bits), 1), bits), -1); });
  // Written so, the radius of z counts about as much as the derivative says:
  //   log Γ(z) = (z − ½)·(log z − 1) + (log √(2π) − ½) + the series.
  const Ball half = Ball::fromDouble(0.5);
  const Complex main = mul(sub(z, half, wp), sub(log(z, wp), 1, wp), wp);
  const Ball constant = sub(logRootTwoPi, half, wp);
  return add(add(main, constant, wp), stirlingSum(z, false, prec), wp);
}

}  // namespace

Ball stirlingCoefficient(size_t k, size_t prec) {
  const Block& block = blockOf(k);
  return div(block.numerators[(k - 1) % Block::size].re, block.denominator, prec);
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
  if (z.isReal() && isPositive(z.re)) {
    logs = log(product, wp);
  } else {
    // A rough sum of the arguments tells the branch, and keeps the product off the cut.
    Ball rough;
    forEachPolling(shift, 1024,
                   [&](size_t k) { rough = add(rough, arg(add(z, Long(k), 40), 40), 60); });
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
  // ψ(w) = log w − 1/2w − the series.
  const Complex main = sub(log(w, wp), div(Ball::fromDouble(0.5), w, wp), wp);
  const Complex value = sub(main, stirlingSum(w, true, prec + 4), wp);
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
