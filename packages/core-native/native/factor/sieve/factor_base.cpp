#include "factor/sieve/factor_base.hpp"

#include <cmath>

#include "base/poll.hpp"
#include "modular/power.hpp"
#include "primes/sieve.hpp"

namespace chert::factor::sieve {
namespace {

/// Knuth and Schroeppel's score: the expected logarithm that small primes take from a value, less
/// the growth of the values. Only k·n ≡ 1 (mod 8) is considered, which gains most from the prime 2.
Word bestMultiplier(const Integer& n) {
  constexpr Word largest = 256;
  const auto table = primes::smallPrimes(std::min<size_t>(4 * bitLength(n), 1000)).subspan(1);
  std::vector<int> symbols;
  for (const Index p : table) symbols.push_back(mpz_kronecker_ui(n.get_mpz_t(), p));
  Word best = 0;
  double bestScore = -INFINITY;
  for (Word k = lowWord(n) % 8; k < largest; k += 8) {
    if (k % 9 == 0 || k % 25 == 0 || k % 49 == 0 || k % 121 == 0 || k % 169 == 0) continue;
    const Integer multiplier = integerFrom(k);
    double score = -std::log(k) / 2;
    for (size_t i = 0; i < table.size(); i++) {
      const double p = table[i];
      const int symbol = symbols[i] * mpz_kronecker_ui(multiplier.get_mpz_t(), table[i]);
      if (symbol >= 0) score += std::log(p) * (symbol == 0 ? 1 / p : 2 / (p - 1));
    }
    if (score > bestScore) {
      best = k;
      bestScore = score;
    }
  }
  return best;
}

}  // namespace

FactorBase::FactorBase(const Integer& n, size_t count) : kn(n * integerFrom(bestMultiplier(n))) {
  count = roundUp(count, basePadding);
  for (size_t bound = 1 << 12, next = 1; primes.size() < count; bound *= 16) {
    const auto table = primes::smallPrimes(std::min(bound, primes::smallPrimeLimit));
    require(next < table.size(), "too few primes suit the factor base");
    for (; next < table.size() && primes.size() < count; next++) {
      poll(256);
      const Index p = table[next];
      if (remainder(n, p) == 0) {
        divisor = p;
        return;
      }
      const std::optional<Integer> root = modular::squareRoot(kn, p);
      if (!root) continue;
      primes.push_back(p);
      squareRoots.push_back(lowWord(*root));
      inverses.push_back(Index(inverseModWord(p)));
      limits.push_back(~Index(0) / p);
    }
  }
}

}  // namespace chert::factor::sieve
