#include <numeric>

#include "base/modulus.hpp"
#include "factor/quadratic_sieve.hpp"
#include "factor/rho.hpp"
#include "factor/sieve/nullspace.hpp"
#include "factor/smooth.hpp"
#include "integer/gcd.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

using namespace factor::sieve;

/// The least prime that is 2·multiple·k + offset for some k ≥ 1.
Integer primeNear(const Integer& multiple, int offset) {
  Integer p = 2 * multiple + offset;
  while (!mpz_probab_prime_p(p.get_mpz_t(), 25)) p += 2 * multiple;
  return p;
}

/// Counts the points of Suyama's curve modulo a small prime, one x at a time.
Word suyamaOrder(Word p, Word sigma) {
  const Modulus m(p);
  const Word u = sigma * sigma - 5, v = 4 * sigma;
  const Word top = m.mul(m.pow(m.sub(v, u), 3), 3 * u + v);
  const Word A = m.sub(m.mul(top, m.invert(m.mul(m.pow(u, 3), 4 * v)).inverse), 2);
  std::vector<int> symbol(p, -1);
  for (Word y = 0; y < p; y++) symbol[y * y % p] = y != 0;
  const auto symbolAt = [&](Word x) { return symbol[((x + A) * x + 1) * x % p]; };
  long sum = 0;
  for (Word x = 0; x < p; x++) sum += symbolAt(x);
  // The starting point decides between the curve and its twist.
  return p + 1 + sum * symbolAt(m.pow(m.mul(u, m.invert(v).inverse), 3));
}

/// How many of the 64 sets are not empty, after checking that each sums to zero.
int countDependencies(const SparseRows& rows, size_t columns, const Words& sets) {
  Words sums(columns);
  Word used = 0;
  for (size_t i = 0; i < rows.size(); i++) {
    used |= sets[i];
    for (const Index column : rows[i]) sums[column] ^= sets[i];
  }
  REQUIRE(trimmed(sums).empty());
  return std::popcount(used);
}

}  // namespace

TEST_CASE("words factor completely") {
  for (size_t bits = 2; bits <= 32; bits++) {
    const Word p = lowWord(nextPrime(randomBits(bits) * 7 / 8)),
               q = lowWord(nextPrime(randomBits(64 - bits) * 7 / 8));
    REQUIRE(factor::factorWord(p * q) == Words{std::min(p, q), std::max(p, q)});
    REQUIRE(factor::factorWord(p * p) == Words{p, p});
    if (bits <= 21) REQUIRE(factor::factorWord(p * p * p) == Words{p, p, p});
  }
}

TEST_CASE("each second stage reaches a prime that the first does not") {
  forEachIsa(1, [] {
    const Integer other = primeNear(nextPrime(powerOfTwo(400)), 1);
    for (const size_t prime : {1009, 2311, 99991}) {
      const Integer p = primeNear(integerFrom(prime * 3 * 5 * 7 * 11), 1);
      CHECK(factor::pollardPMinus1(p * other, 1000, 1000) == 1);
      CHECK(factor::pollardPMinus1(p * other, 1000, prime) == p);

      const Integer q = primeNear(integerFrom(prime * 3 * 5 * 7 * 11), -1);
      Integer seed = 3;
      while (integer::kronecker(seed * seed - 4, q) != -1) seed++;
      CHECK(factor::williamsPPlus1(q * other, 1000, 1000, seed) == 1);
      CHECK(factor::williamsPPlus1(q * other, 1000, prime, seed) == q);
    }
  });
}

TEST_CASE("rho finds a small prime of a large number") {
  forEachIsa(1, [] {
    for (const size_t bits : {40, 700}) {
      CHECK(factor::rho(100003 * nextPrime(randomBits(bits)), 1 << 13) == 100003);
    }
  });
}

TEST_CASE("the curves find each prime for which one of them has a smooth order") {
  constexpr size_t b1 = 27, b2 = 400, curves = 8;
  const Integer large = nextPrime(randomBits(200));
  int promised = 0;
  for (Word p = 100003; promised < 12; p = lowWord(nextPrime(integerFrom(p)))) {
    bool byFirstStage = false, byBoth = false;
    for (Word sigma = 6; sigma < 6 + curves; sigma++) {
      // What is left of the order after the first stage.
      Word rest = suyamaOrder(p, sigma);
      for (const Word power : {16, 27, 25, 7, 11, 13, 17, 19, 23}) rest /= std::gcd(rest, power);
      byFirstStage |= rest == 1;
      byBoth |= rest > b1 && rest <= b2 && factor::factorWord(rest).size() == 1;
    }
    promised += byBoth && !byFirstStage;
    forEachIsa(2, [&] {
      const Integer n = integerFrom(p) * large;
      if (byFirstStage) REQUIRE(factor::ellipticCurves(n, b1, b1, 0, curves) == p);
      if (byBoth) REQUIRE(factor::ellipticCurves(n, b1, b2, 0, curves) == p);
    });
  }
}

TEST_CASE("both null-space methods find many true dependencies") {
  for (const size_t columns : {300, 1500}) {
    SparseRows rows(columns + 48);
    for (auto& row : rows) {
      for (Index column = 0; column < columns; column++) {
        if (randomBelow(column + 6) < 4) row.push_back(column);
      }
    }
    CHECK(countDependencies(rows, columns, dependenciesByElimination(rows, columns)) >= 48);
    CHECK(countDependencies(rows, columns, dependenciesByLanczos(rows, columns, 0)) >= 30);
    CHECK(countDependencies(rows, columns, findDependencies(rows, columns)) >= 30);
  }
}

TEST_CASE("the quadratic sieve splits balanced, close and repeated primes") {
  forEachIsa(2, [] {
    for (size_t bits = 65; bits <= 145; bits += bits < 100 ? 1 : 15) {
      const Integer p = nextPrime(randomBits(bits / 2)), r = nextPrime(randomBits(bits / 3 + 1));
      for (const Integer& n : {Integer(p * nextPrime(randomBits(bits - bits / 2 + 1))),
                               Integer(nextPrime(2 * p) * nextPrime(nextPrime(2 * p))),
                               Integer(r * r * nextPrime(2 * r))}) {
        INFO(n.get_str());
        const Integer d = factor::quadraticSieve(n);
        REQUIRE((d > 1 && d < n && n % d == 0));
      }
    }
  });
}

TEST_CASE("the quadratic sieve gives up on a prime") {
  CHECK(factor::quadraticSieve(nextPrime(powerOfTwo(70))) == 1);
}

}  // namespace chert::tests
