#include "modular/cutoffs.hpp"
#include "modular/power.hpp"
#include "primes/primality.hpp"
#include "primes/sieve.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

bool gmpSaysPrime(const Integer& n) { return mpz_probab_prime_p(n.get_mpz_t(), 25) != 0; }

/// Sizes at which the number of digits, of vectors or the method changes.
std::vector<size_t> modulusSizes() {
  std::vector<size_t> sizes{2, 64, 65, 100, 101, 620, 621, 3552, 3553, 4988, 4989, 19964, 19965};
  for (const size_t cutoff :
       {modular::cutoffs::vectorProduct - 1, modular::cutoffs::limbMontgomery, size_t(412)}) {
    sizes.insert(sizes.end(), {cutoff, cutoff + 1});
  }
  return sizes;
}

}  // namespace

TEST_CASE("modular powers agree with GMP's at every size of modulus") {
  forEachIsa(1, [] {
    for (const size_t bits : modulusSizes()) {
      for (const Integer& n : extremes(bits)) {
        for (const Integer& a : {Integer(n - 1), Integer(-randomBits(bits + 9))}) {
          const Integer e = randomBits(1 + randomBelow(bits > 1000 ? 30 : 700));
          Integer expected;
          mpz_powm(expected.get_mpz_t(), a.get_mpz_t(), e.get_mpz_t(), n.get_mpz_t());
          REQUIRE(modular::power(a, e, n) == expected);
        }
      }
    }
  });
}

TEST_CASE("each lane of a batch keeps its own value through loose sums") {
  forEachIsa(1, [] {
    for (const size_t bits : modulusSizes()) {
      const Integer n = powerOfTwo(bits) - 1;
      const auto ring = modular::batchResidues(n);
      std::vector<Integer> plain{n - 1, 0, 1};
      while (plain.size() < ring->lanes()) plain.push_back(randomBits(bits));
      modular::Value x = ring->zero(), sum = ring->zero(), difference = ring->zero();
      for (size_t lane = 0; lane < ring->lanes(); lane++) ring->set(x, lane, plain[lane]);
      const modular::Value c = ring->constant(-2);
      for (int round = 0; round < 5; round++) {
        ring->add(sum, x, c);
        ring->sub(difference, x, c);
        ring->mul(x, sum, difference);
        for (size_t lane = 0; lane < ring->lanes(); lane++) {
          plain[lane] = modulo(plain[lane] * plain[lane] - 4, n);
          REQUIRE(ring->get(x, lane) == plain[lane]);
        }
      }
    }
  });
}

TEST_CASE("the sieve and the primality test agree with GMP across each threshold") {
  for (const size_t bits : {1, 12, 16, 32, 40, 48, 64, 200}) {
    const size_t length = 3001;
    const Integer start = std::max<Integer>(powerOfTwo(bits) - 1500, 0);
    Words expected;
    for (size_t i = 0; i < length; i++) {
      const Integer n = start + integerFrom(i);
      REQUIRE(primes::isPrime(n) == gmpSaysPrime(n));
      if (gmpSaysPrime(n)) expected.push_back(i);
    }
    Words found(length);
    found.resize(primes::findPrimes(found, start, length));
    REQUIRE(found == expected);
  }
  size_t count = 0;
  primes::forEachPrime(0, 10'000'000, [&](Word) { count++; });
  CHECK(count == 664579);
  CHECK(primes::smallPrimes(primes::smallPrimeLimit).size() == 1077871);
}

TEST_CASE("the probable-prime tests pass the primes and exactly the known pseudoprimes") {
  Words strong, lucas, strongLucas;
  for (Word n = 3; n < 11000; n += 2) {
    const Integer x = integerFrom(n);
    const bool prime = gmpSaysPrime(x);
    if (primes::isStrongProbablePrime(x, 2) != prime) strong.push_back(n);
    if (primes::isLucasProbablePrime(x, false) != prime) lucas.push_back(n);
    if (primes::isLucasProbablePrime(x, true) != prime) strongLucas.push_back(n);
  }
  // Sequences A001262, A217120 and A217255 of the OEIS.
  CHECK(strong == Words{2047, 3277, 4033, 4681, 8321});
  CHECK(lucas == Words{323, 377, 1159, 1829, 3827, 5459, 5777, 9071, 9179, 10877});
  CHECK(strongLucas == Words{5459, 5777, 10877});
}

}  // namespace chert::tests
