#include "integer/perfect_power.hpp"

#include <cmath>

#include "base/modulus.hpp"
#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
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
    poll(limbsOf(n).size() + 256);
    if (Modulus(q).pow(remainder(n, q), (q - 1) / k) > 1) return false;
    odds *= k;
  }
  return true;
}

/// The exponent in n of its least prime factor below 2^trialBits, or 0 if it has none.
size_t smallValuation(const Integer& n) {
  for (const Word p : primes::smallPrimes(1 << trialBits)) {
    poll(limbsOf(n).size());
    if (remainder(n, p) != 0) continue;
    Integer rest = n;
    return removeFactor(rest, integerFrom(p));
  }
  return 0;
}

/// At least ⌊ᵏ√n⌋, and at most 1 more, for n > 0.
///
/// Newton's step never falls below the root, and turns a relative excess ε into at most k·ε²/2. A
/// root of t bits for the leading part gives ε ≤ 2^(2 − t). So the step leaves a root of r bits
/// less than 1 too large, if 2t ≥ r + log₂ k + 4.
Integer rootFromAbove(const Integer& n, size_t k) {
  constexpr size_t bitsByDouble = 40;
  const size_t bits = ceilDiv(bitLength(n), k);
  if (bits <= bitsByDouble) {
    long exponent;
    const double fraction = mpz_get_d_2exp(&exponent, n.get_mpz_t());
    // The logarithm of the root is off by under 2⁻⁴⁵, and so the root by under 2⁻⁴.
    return Integer(std::exp2((exponent + std::log2(fraction)) / k) + 0.25);
  }
  const size_t dropped = (bits - bitLength(k) - 4) / 2;
  const Integer upper = rootFromAbove(n >> k * dropped, k) + 1;
  const Integer ratio = quotient(n >> (k - 1) * dropped, power(upper, k - 1));
  return ((upper * integerFrom(k - 1) << dropped) + ratio) / integerFrom(k);
}

/// Removes one p, then p² as often as it goes, and then one more p if it is there.
size_t removeBySquaring(Integer& n, const Integer& p) {
  Division first = divide(n, p);
  if (first.remainder != 0) return 0;
  n = std::move(first.quotient);
  const bool squareFits = 2 * bitLength(p) - 1 <= bitLength(n);
  const size_t count = 1 + (squareFits ? 2 * removeBySquaring(n, multiply(p, p)) : 0);
  Division last = divide(n, p);
  if (last.remainder != 0) return count;
  n = std::move(last.quotient);
  return count + 1;
}

}  // namespace

Integer root(const Integer& n, size_t k) {
  if (k >= bitLength(n)) return sgn(n);
  if (k == 1) return n;
  if (k == 2) return squareRoot(n).root;
  Integer result;
  if (limbsOf(n).size() <= cutoffs::rootByGmp) {
    poll(256 * limbsOf(n).size());
    mpz_root(result.get_mpz_t(), n.get_mpz_t(), k);
    return result;
  }
  const Integer size = abs(n);
  result = rootFromAbove(size, k);
  while (power(result, k) > size) result -= 1;
  return sgn(n) * result;
}

bool isSquare(const Integer& n) {
  if (n < 0 || limbsOf(n).size() <= cutoffs::rootByGmp) return mpz_perfect_square_p(n.get_mpz_t());
  return mayBePower(n, 2) && squareRoot(n).remainder == 0;
}

size_t removeFactor(Integer& n, const Integer& p) {
  poll(64 * limbsOf(n).size());
  if (p != 2 && limbsOf(n).size() > cutoffs::removalByGmp) return removeBySquaring(n, p);
  return mpz_remove(n.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
}

Power asPower(const Integer& n) {
  Power result{abs(n), 1};
  // The exponent divides every valuation. With no small factor, the base has over trialBits bits.
  const size_t valuation = smallValuation(result.base);
  const size_t largest = valuation > 0 ? valuation : bitLength(n) / trialBits;
  primes::forEachPrime(n < 0 ? 3 : 2, largest + 1, [&](Word k) {
    poll(16);
    while (valuation % k == 0 && k < bitLength(result.base) && mayBePower(result.base, k)) {
      Integer candidate = root(result.base, k);
      if (power(candidate, k) != result.base) break;
      result = {std::move(candidate), size_t(result.exponent * k)};
    }
  });
  if (n < 0) result.base = -result.base;
  return result;
}

}  // namespace chert::integer
