#include "integer/perfect_power.hpp"

#include "base/modulus.hpp"
#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/products.hpp"
#include "primes/primality.hpp"
#include "primes/sieve.hpp"

namespace chert::integer {
namespace {

constexpr size_t trialBits = 8;

/// Modulo a prime q ≡ 1 (mod k), only one unit in k is a k-th power. That rules out almost every
/// wrong exponent for the cost of one pass over n.
bool mayBePower(const Integer& n, Word k) {
  Word odds = 1;
  for (Word q = 2 * k + 1; odds < 1 << 16; q += 2 * k) {
    if (!primes::isPrime(q)) continue;
    if (Modulus(q).pow(remainder(n, q), (q - 1) / k) > 1) return false;
    odds *= k;
  }
  return true;
}

/// The exponent in n of its least prime factor below 2^trialBits, or 0 if it has none.
size_t smallValuation(const Integer& n) {
  for (const Word p : primes::smallPrimes(1 << trialBits)) {
    if (remainder(n, p) != 0) continue;
    Integer rest;
    return mpz_remove(rest.get_mpz_t(), n.get_mpz_t(), integerFrom(p).get_mpz_t());
  }
  return 0;
}

}  // namespace

Integer root(const Integer& n, size_t k) {
  if (k >= bitLength(n)) return sgn(n);
  if (k == 2) return squareRoot(n).root;
  Integer result;
  mpz_root(result.get_mpz_t(), n.get_mpz_t(), k);
  return result;
}

Power asPower(const Integer& n) {
  Power result{abs(n), 1};
  // The exponent divides every valuation. With no small factor, the base has over trialBits bits.
  const size_t valuation = smallValuation(result.base);
  const size_t largest = valuation > 0 ? valuation : bitLength(n) / trialBits;
  primes::forEachPrime(n < 0 ? 3 : 2, largest + 1, [&](Word k) {
    checkStopped();
    while (valuation % k == 0 && k < bitLength(result.base) && mayBePower(result.base, k)) {
      Integer candidate = root(result.base, k);
      if (power(candidate, k) != result.base) break;
      result = {std::move(candidate), result.exponent * k};
    }
  });
  if (n < 0) result.base = -result.base;
  return result;
}

}  // namespace chert::integer
