#include "base/error.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "integer/products.hpp"
#include "integer/radix.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

namespace cutoffs = integer::cutoffs;

/// Sizes in bits just below a cutoff in limbs, at it, and well above.
std::vector<size_t> around(size_t limbs) {
  return {64 * limbs - 70, 64 * limbs + 1, 64 * limbs * 5 / 2};
}

/// The algorithms over products are the same on every path, and the fastest has the lowest cutoffs.
void useFastestIsa() {
  settings() = {*std::find_if(allIsas.rbegin(), allIsas.rend(), isAvailable), 2};
}

std::vector<Integer> plainQuotients(Integer a, Integer b) {
  std::vector<Integer> quotients;
  while (b != 0) {
    quotients.push_back(a / b);
    a -= quotients.back() * b;
    a.swap(b);
  }
  return quotients;
}

}  // namespace

TEST_CASE("integer products agree with GMP's") {
  forEachIsa(2, [] {
    for (const size_t bits : around(cutoffs::transformProduct())) {
      for (const Integer& a : extremes(bits)) {
        for (const Integer& b :
             {a, Integer(-randomBits(bits)), Integer(powerOfTwo(20 * bits) - 1)}) {
          REQUIRE(integer::multiply(a, b) == a * b);
        }
      }
    }
  });
}

TEST_CASE("a small difference from a product is found by wrapping around") {
  useFastestIsa();
  for (const size_t bits : around(2 * cutoffs::transformProduct())) {
    for (const Integer& a : extremes(bits)) {
      for (const Integer& difference :
           {Integer(0), Integer(-1), randomBits(bits), Integer(-randomBits(bits))}) {
        REQUIRE(integer::subtractProduct(a * a + difference, a, a, bits) == difference);
      }
    }
  }
}

TEST_CASE("Newton division recovers the quotient and the remainder") {
  useFastestIsa();
  for (const size_t bits : around(cutoffs::newtonDivision())) {
    for (const size_t quotientBits : {bits / 4, bits, 3 * bits + 11}) {
      for (const Integer& b : extremes(bits)) {
        for (const Integer& q : {randomBits(quotientBits), Integer(powerOfTwo(quotientBits) - 1)}) {
          for (const Integer& r : {Integer(0), Integer(b - 1)}) {
            const integer::Division result = integer::divide(-(integer::multiply(q, b) + r), b);
            REQUIRE(result.quotient == -q);
            REQUIRE(result.remainder == -r);
          }
        }
      }
    }
  }
}

TEST_CASE("square roots are right next to squares") {
  useFastestIsa();
  for (const size_t bits : around(cutoffs::squareRoot())) {
    for (const Integer& root : extremes(bits / 2)) {
      for (const Integer& rest : {Integer(0), Integer(2 * root), root}) {
        const integer::SquareRoot result = integer::squareRoot(root * root + rest);
        REQUIRE(result.root == root);
        REQUIRE(result.remainder == rest);
      }
    }
  }
}

TEST_CASE("radix conversion agrees with GMP's") {
  useFastestIsa();
  for (const unsigned base : {2, 3, 10, 16, 36}) {
    for (const size_t bits : around(2 * cutoffs::radixConversion())) {
      const Integer round = integer::power(base, bits / bitLength(Word(base - 1)));
      for (const Integer& n :
           {randomBits(4 * bits), round, Integer(round - 1), Integer(round + 1)}) {
        const std::string text = n.get_str(base);
        REQUIRE(integer::format(-n, base) == "-" + text);
        REQUIRE(integer::parse("00" + text, base) == n);
      }
    }
  }
  CHECK_THROWS_AS(integer::parse("12 3", 10), Error);
  CHECK_THROWS_AS(integer::parse("1a", 10), Error);
}

TEST_CASE("the half-gcd gives GMP's gcd and cofactors") {
  useFastestIsa();
  for (const size_t bits : around(cutoffs::halfGcd())) {
    const Integer a = randomBits(bits), common = randomBits(bits / 3);
    const std::pair<Integer, Integer> pairs[] = {
        {a, -randomBits(bits)},
        {-a * common, randomBits(2 * bits) * common},
        {a, a},
        {a, 2 * a},
        {2 * a, a},
        {6 * a, -4 * a},
        {a, a + 1},
        {integer::fibonacci(2 * bits), integer::fibonacci(2 * bits - 1)}};
    for (const auto& [x, y] : pairs) {
      Integer g, s, t;
      mpz_gcdext(g.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), x.get_mpz_t(), y.get_mpz_t());
      const integer::Bezout result = integer::extendedGcd(x, y);
      REQUIRE(integer::gcd(x, y) == g);
      REQUIRE((result.gcd == g && result.s == s && result.t == t));
    }
  }
}

TEST_CASE("continued fractions are those of Euclid's algorithm") {
  useFastestIsa();
  for (int a = 1; a < 70; a++) {
    for (int b = 1; b <= a; b++) REQUIRE(integer::continuedFraction(a, b) == plainQuotients(a, b));
  }
  for (const size_t bits :
       {size_t(63), size_t(128), size_t(300), 2 * cutoffs::lehmerBits, 9 * cutoffs::lehmerBits}) {
    for (const Integer& a : extremes(bits + 1)) {
      for (const Integer& b : extremes(bits - randomBelow(40))) {
        REQUIRE(integer::continuedFraction(a, b) == plainQuotients(a, b));
      }
    }
  }
}

TEST_CASE("powers, factorials, binomials and Fibonacci numbers agree with GMP's") {
  useFastestIsa();
  Integer expected;
  for (unsigned long n = 0; n < 200 * cutoffs::transformProduct(); n = n * 3 / 2 + 1) {
    mpz_fac_ui(expected.get_mpz_t(), n);
    REQUIRE(integer::factorial(n) == expected);
    mpz_pow_ui(expected.get_mpz_t(), Integer(-600).get_mpz_t(), n);
    REQUIRE(integer::power(-600, n) == expected);
    for (const unsigned long index : {20 * n, 20 * n + 1, 20 * n + 2, 20 * n + 3}) {
      mpz_fib_ui(expected.get_mpz_t(), index);
      REQUIRE(integer::fibonacci(index) == expected);
    }
    for (const Integer& top :
         {Integer(2 * n), Integer(64 * n), Integer(65 * n), Integer(powerOfTwo(70) + n)}) {
      mpz_bin_ui(expected.get_mpz_t(), top.get_mpz_t(), n);
      REQUIRE(integer::binomial(top, n) == expected);
    }
  }
}

}  // namespace chert::tests
