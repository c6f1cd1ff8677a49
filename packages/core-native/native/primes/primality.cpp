#include "primes/primality.hpp"

#include <array>

#include "base/poll.hpp"
#include "factor/trial.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "modular/power.hpp"
#include "modular/word_montgomery.hpp"

namespace chert::primes {
namespace {

/// Miller–Rabin to several bases at once, whose independent products overlap in the CPU.
template <size_t count>
bool passesAll(Word n, const std::array<Word, count>& bases) {
  const modular::WordMontgomery ring(n);
  const Word minusOne = n - ring.one();
  const int s = std::countr_zero(n - 1);
  std::array<Word, count> powers, results;
  for (size_t i = 0; i < count; i++) powers[i] = ring.from(bases[i]);
  results = powers;
  for (Word e = (n - 1) >> s >> 1; e > 0; e >>= 1) {
    for (size_t i = 0; i < count; i++) {
      powers[i] = ring.mul(powers[i], powers[i]);
      results[i] = ring.mul(results[i], e & 1 ? powers[i] : ring.one());
    }
  }
  for (size_t i = 0; i < count; i++) {
    Word x = results[i];
    if (x == ring.one() || bases[i] % n == 0) continue;
    for (int r = 1; r < s && x != minusOne; r++) x = ring.mul(x, x);
    if (x != minusOne) return false;
  }
  return true;
}

template <Word... primes>
bool hasFactorAmong(Word n) {
  return ((n % primes == 0 && n != primes) || ...);
}

}  // namespace

/// No composite below 2³² passes bases 2, 7 and 61 (Jaeschke, 1993), and none below 2⁶⁴ passes
/// base 2 and the other six (Sinclair, 2011).
bool isPrime(Word n) {
  if (n < 2 || hasFactorAmong<2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47>(n))
    return false;
  if (n < 53 * 53) return true;
  if (n >> 32 == 0) return passesAll<3>(n, {2, 7, 61});
  return passesAll<1>(n, {2}) && passesAll<6>(n, {325, 9375, 28178, 450775, 9780504, 1795265022});
}

bool isPrime(const Integer& n) {
  if (n < 0) return false;
  const size_t bits = bitLength(n);
  if (bits <= 64) return isPrime(lowWord(n));
  // A test costs about bits³ and a trial division about bits, so larger numbers merit more trials.
  return !factor::hasFactorBelow(n, 64 + bits * bits / 512) && passesBailliePsw(n);
}

bool passesBailliePsw(const Integer& n) {
  if (bitLength(n) <= 64) return isPrime(lowWord(n));
  return isStrongProbablePrime(n, 2) && isLucasProbablePrime(n, true);
}

bool isStrongProbablePrime(const Integer& n, const Integer& base) {
  const Integer minusOne = n - 1;
  const size_t s = trailingZeros(minusOne);
  const Integer a = integer::residue(base, n);
  const Integer first = modular::power(a, minusOne >> s, n);
  if (a == 0 || first == 1 || first == minusOne) return true;
  if (s == 1) return false;
  const auto ring = modular::singleResidues(n);
  modular::Value x = ring->constant(first);
  for (size_t r = 1; r < s; r++) {
    poll(ring->workOfProduct());
    ring->mul(x, x, x);
    if (ring->get(x) == minusOne) return true;
  }
  return false;
}

/// Let α and β be the roots of x² − x + Q. The conditions on U and V only concern γ = α/β, whose
/// sequence W(k) = γᵏ + γ⁻ᵏ starts from 1/Q − 2 and needs no powers of Q:
///
///   U(k) = 0 ⇔ γᵏ = 1,    V(k) = 0 ⇔ γᵏ = −1,    V(2k) = 0 ⇔ W(k) = 0,
///
/// and γᵏ = ±1 exactly when W(k) = ±2 and W(k + 1) = ±W(1).
bool isLucasProbablePrime(const Integer& n, bool strong) {
  if (mpz_perfect_square_p(n.get_mpz_t())) return false;
  long D = 5;
  for (int symbol; (symbol = integer::kronecker(D, n)) != -1; D = D > 0 ? -D - 2 : 2 - D) {
    if (symbol == 0 && n > std::abs(D)) return false;
  }
  const Integer Q = (1 - D) / 4;
  if (integer::gcd(Q, n) != 1) return false;

  const Integer first = modulo(integer::inverse(Q, n) - 2, n);
  const size_t s = strong ? trailingZeros(n + 1) : 0;
  const auto ring = modular::singleResidues(n);
  auto [w, next] = modular::lucas(*ring, ring->constant(first), (n + 1) >> s);
  if (ring->get(w) == 2 && ring->get(next) == first) return true;
  if (!strong) return false;
  if (ring->get(w) == n - 2 && ring->get(next) == modulo(-first, n)) return true;
  const modular::Value two = ring->constant(2);
  for (size_t r = 1; r < s; r++) {
    poll(ring->workOfProduct());
    if (ring->get(w) == 0) return true;
    ring->mul(w, w, w);
    ring->sub(w, w, two);
  }
  return false;
}

}  // namespace chert::primes
