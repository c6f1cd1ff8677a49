// Bernoulli and Euler numbers from Euler products, in balls that hold a single integer:
//   |Bₙ| = 2·n!·ζ(n)/(2π)ⁿ and |Eₙ| = 2ⁿ⁺²·n!·L(n + 1, χ₋₄)/πⁿ⁺¹, for even n.
#include "arb/complex.hpp"
#include "arb/constants.hpp"
#include "arith/cutoffs.hpp"
#include "arith/sequences.hpp"
#include "arith/voronoi.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "integer/multiply.hpp"
#include "integer/products.hpp"
#include "primes/sieve.hpp"

namespace chert::arith {
namespace {

using namespace arb;
using Character = int (*)(Word p);

/// Products with small s converge slowly, and are not worth their set-up.
constexpr size_t leastIndex = 22;

/// (1 + a)·(1 + b) − 1, to an absolute error of about 2^−prec.
Ball compound(const Ball& a, const Ball& b, size_t prec) {
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  const auto bitsAt = [&](Long exponent) { return size_t(std::max<Long>(prec + exponent, 16)); };
  const size_t cross = bitsAt(a.exponent() + b.exponent());
  const size_t whole = bitsAt(std::max(a.exponent(), b.exponent()));
  return add(add(a, b, whole), mul(round(a, cross), round(b, cross), cross), whole);
}

/// Π (1 − χ(p)·p⁻ˢ) − 1 over some primes. The largest go first, which keeps the sum short.
Ball partialProduct(In primes, size_t s, Character chi, size_t prec, Progress& progress) {
  Ball excess;
  for (size_t i = primes.size(); i-- > 0; progress.advance()) {
    const Long p = primes[i];
    if (chi(p) == 0) continue;
    const size_t bits = size_t(std::max(prec - s * std::log2(p), 0.0)) + 2 * bitLength(s);
    const Ball term = div(add(excess, 1, bits), power(p, integerFrom(s), bits).re, bits);
    excess = sub(excess, chi(p) > 0 ? term : -term, bits);
  }
  return excess;
}

/// The integer scale·n!·L(s, χ)/πˢ. A congruence for it stands in for that many of its last bits.
Integer multipleOfL(const Ball& scale, size_t n, size_t s, Character chi,
                    const Congruence& known = {}) {
  const double wholeSize = scale.exponent() + bitsOfFactorial(n) - s * std::log2(M_PI);
  const double size = wholeSize - (bitLength(known.modulus) - 1);
  const size_t prec = size_t(size) + 2 * bitLength(s) + 16;
  const Word last = Word(std::exp2((size + 6) / (s - 1))) + 1;
  std::vector<Word> primes;
  primes::forEachPrime(2, last + 1, [&](Word p) { primes.push_back(p); });

  // Small primes cost the most, so their groups are the shortest.
  const bool large = n >= cutoffs::parallelEulerProduct;
  const size_t groups = large && settings().threads > 1 ? 2 * settings().threads : 1;
  const auto start = [&](size_t i) { return primes.size() * i * i / (groups * groups); };
  std::vector<Ball> parts(groups);
  Ball piPower, factorial;
  Progress progress(primes.size());
  forEach(groups + 1, large, [&](size_t i) {
    if (i == 0) {
      piPower = power(pi(prec), integerFrom(s), prec).re;
      factorial = round(Ball(integer::factorial(n)), prec);
      return;
    }
    const In group = In(primes).subspan(start(i - 1), start(i) - start(i - 1));
    parts[i - 1] = partialProduct(group, s, chi, prec, progress);
  });

  Ball excess;
  for (size_t i = groups; i-- > 0;) excess = compound(excess, parts[i], prec);
  // The other primes make a factor within Σ k⁻ˢ of 1, over k > last, which an integral bounds.
  const Magnitude rest = (Magnitude(1) / Magnitude(double(last))).power(s - 1);
  const Ball inverse = add(excess, 1, prec).widenBy(rest);
  const Ball value = div(mul(factorial, scale, prec), mul(piPower, inverse, prec), prec);
  const Ball steps = div(sub(value, Ball(known.residue), prec), Ball(known.modulus), prec);
  return integer::multiply(onlyInteger(steps), known.modulus) + known.residue;
}

/// |Eₙ| for even n, by Seidel's triangle of zigzag numbers.
Word zigzag(size_t n) {
  Word row[leastIndex] = {1};
  for (size_t i = 1; i <= n; i++) {
    std::reverse(row, row + i + 1);
    for (size_t j = 1; j <= i; j++) row[j] += row[j - 1];
  }
  return row[n];
}

}  // namespace

Fraction bernoulli(size_t n) {
  if (n < leastIndex) return bernoulliNumbers(n / 2, n / 2 + 1)[0];
  const Integer denominator = bernoulliDenominator(n);
  // Each n bits that are known halve the Euler product, whose last prime is 2^(bits/n).
  const double share =
      std::min(cutoffs::congruenceSlope * std::log2(double(n) / cutoffs::congruences),
               cutoffs::congruenceShare);
  const Congruence known =
      share > 0 ? bernoulliCongruence(n, n % 4 == 0 ? -denominator : denominator, share * n)
                : Congruence();
  const Ball scale = ldexp(Ball(denominator), 1 - Long(n));
  const Integer size = multipleOfL(scale, n, n, [](Word) { return 1; }, known);
  return {n % 4 == 0 ? -size : size, denominator};
}

Integer eulerNumber(size_t n) {
  const Character chi = [](Word p) { return p == 2 ? 0 : 2 - int(p % 4); };
  const Integer size =
      n < leastIndex ? integerFrom(zigzag(n)) : multipleOfL(Ball::twoTo(n + 2), n, n + 1, chi);
  return n % 4 == 0 ? size : -size;
}

}  // namespace chert::arith
