// |Bₙ| = 2·n!·ζ(n)/(2π)ⁿ, in balls that are narrow enough to hold one fraction with the known
// denominator. Going down from a large n, each power in the sum for ζ needs only a product by a
// word: Bloemen's method, as Johansson describes it in "Fast and rigorous computation of special
// functions to high precision" (2014).
#include "arb/bernoulli.hpp"

#include "arb/complex.hpp"
#include "arb/constants.hpp"
#include "base/parallel.hpp"
#include "integer/products.hpp"
#include "primes/primality.hpp"

namespace chert::arb {
namespace {

/// The numbers that share their powers, and make one task.
constexpr size_t blockSize = 256;

void fillBlock(std::span<Fraction> block, size_t from) {
  const size_t top = 2 * (from + block.size() - 1);
  size_t spare = 0;
  for (size_t i = 0; i < block.size(); i++) {
    block[i].denominator = bernoulliDenominator(2 * (from + i));
    spare = std::max(spare, bitLength(block[i].denominator));
  }
  // The precisions are estimates, which the uniqueness of each integer then confirms.
  // |Bₙ| is 2·ζ(n) < 4 times n!/(2π)ⁿ.
  const auto sizeOf = [](size_t n) { return bitsOfFactorial(n) - n * std::log2(2 * M_PI) + 2; };
  const auto precisionFor = [&](size_t n) {
    return size_t(std::max(sizeOf(n), 0.0)) + spare + 2 * bitLength(top) + 40;
  };
  const Ball turn = ldexp(pi(precisionFor(top) + 64), 1),
             turnSquared = mul(turn, turn, precisionFor(top));
  Ball factor = div(Ball(Integer(2 * integer::factorial(top))),
                    power(turn, integerFrom(top), precisionFor(top)).re, precisionFor(top));
  // Item i is (2i + 3)⁻ⁿ.
  std::vector<Ball> powers;

  for (size_t i = block.size(), n = top; i-- > 0; n -= 2) {
    const size_t wp = precisionFor(n);
    const auto precisionAt = [&](Long j) { return size_t(std::max(wp - n * std::log2(j), 64.0)); };
    const Long last =
        Long(std::exp2((sizeOf(n) + bitLength(block[i].denominator) + 4) / (n - 1))) + 3;
    powers.resize((last - 1) / 2);
    Ball odd;
    for (size_t k = powers.size(); k-- > 0;) {
      const Long j = 2 * k + 3;
      const size_t bits = precisionAt(j);
      powers[k] = powers[k].isZero() ? div(1, power(j, integerFrom(n), bits).re, bits)
                                     : mul(powers[k], j * j, bits);
      odd = add(odd, powers[k], bits);
    }
    // The integral of t⁻ⁿ bounds the rest, and the even terms make a factor of 1/(1 − 2⁻ⁿ).
    odd.widen((Magnitude(1) / Magnitude(double(last))).power(n - 1));
    const Ball rest =
        div(add(ldexp(odd, Long(n)), 1, wp), sub(Ball::twoTo(Long(n)), 1, exactly), precisionAt(2));
    const Ball numerator =
        mul(add(factor, mul(factor, rest, precisionAt(2)), wp), Ball(block[i].denominator), wp);
    block[i].numerator = onlyInteger(n % 4 == 0 ? -numerator : numerator);
    factor = div(mul(factor, turnSquared, wp), Long(n * (n - 1)), wp);
  }
}

}  // namespace

/// Stirling's formula, with Robbins's bound of 1/12n on its error. `lgamma` would not do, as it
/// writes a global variable, and threads come here together.
double bitsOfFactorial(size_t n) {
  const double x = n;
  return (x * std::log(x) - x + std::log(2 * M_PI * x) / 2 + 1 / (12 * x)) / M_LN2;
}

Integer bernoulliDenominator(size_t n) {
  Integer product = 1;
  for (size_t d = 1; d * d <= n; d++) {
    if (n % d != 0) continue;
    if (primes::isPrime(Word(d + 1))) product *= integerFrom(d + 1);
    if (d * d < n && primes::isPrime(Word(n / d + 1))) product *= integerFrom(n / d + 1);
  }
  return product;
}

std::vector<Fraction> bernoulliNumbers(size_t from, size_t to) {
  std::vector<Fraction> all(to - from);
  forEach(ceilDiv(all.size(), blockSize), to > 4 * blockSize, [&](size_t i) {
    const size_t first = i * blockSize;
    fillBlock(std::span(all).subspan(first, std::min(blockSize, all.size() - first)), from + first);
  });
  return all;
}

}  // namespace chert::arb
