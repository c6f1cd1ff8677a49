// Hₙ·lcm(1, …, n) is an integer of about 1.44n bits. Balanced splitting in balls of that precision
// finds it, with no number as long as n!.
#include "arith/cutoffs.hpp"
#include "arith/sequences.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/products.hpp"
#include "primes/sieve.hpp"

namespace chert::arith {
namespace {

using namespace arb;

constexpr size_t leafTerms = 48;

struct Sum {
  Ball numerator;
  Ball denominator;
};

/// Σ 1/k for from ≤ k < to.
Sum reciprocals(size_t from, size_t to, size_t prec, Progress& progress) {
  if (to - from <= leafTerms) {
    Integer numerator = 0, denominator = 1;
    for (size_t k = from; k < to; k++) {
      numerator *= std::uint32_t(k);
      numerator += denominator;
      denominator *= std::uint32_t(k);
    }
    progress.advance(to - from);
    return {Ball(numerator), Ball(denominator)};
  }
  const size_t ends[] = {from, (from + to) / 2, to};
  Sum halves[2];
  forEach(2, to - from >= cutoffs::parallelHarmonic,
          [&](size_t i) { halves[i] = reciprocals(ends[i], ends[i + 1], prec, progress); });
  const auto& [a, b] = halves;
  return {add(mul(a.numerator, b.denominator, prec), mul(b.numerator, a.denominator, prec), prec),
          mul(a.denominator, b.denominator, prec)};
}

Integer lcmUpTo(size_t n) {
  std::vector<Word> factors;
  primes::forEachPrime(2, n + 1, [&](Word p) {
    for (Word q = p; q <= n; q *= p) factors.push_back(p);
  });
  return integer::product(factors);
}

}  // namespace

Fraction harmonic(size_t n) {
  if (n == 0) return {0, 1};
  const Integer multiple = lcmUpTo(n);
  const size_t prec = bitLength(multiple) + 48;
  Progress progress(n);
  const Sum sum = reciprocals(1, n + 1, prec, progress);
  const Integer numerator =
      onlyInteger(div(mul(sum.numerator, Ball(multiple), prec), sum.denominator, prec));
  const Integer common = integer::gcd(numerator, multiple);
  return {integer::divide(numerator, common).quotient, integer::divide(multiple, common).quotient};
}

}  // namespace chert::arith
