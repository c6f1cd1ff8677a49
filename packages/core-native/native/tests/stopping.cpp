// Stopping, and the methods that stand in for long calls of GMP. LeakSanitizer watches each stop.
#include <functional>
#include <thread>

#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma.hpp"
#include "arith/sequences.hpp"
#include "base/poll.hpp"
#include "factor/quadratic_sieve.hpp"
#include "factor/smooth.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "integer/perfect_power.hpp"
#include "integer/products.hpp"
#include "integer/radix.hpp"
#include "lattice/lll.hpp"
#include "modular/power.hpp"
#include "mpoly/terms.hpp"
#include "nmod/euclid.hpp"
#include "nmod/multiply.hpp"
#include "nmod/wide_ring.hpp"
#include "nmod/word_ring.hpp"
#include "primes/primality.hpp"
#include "tests/fixtures.hpp"
#include "zz/matrix.hpp"
#include "zz/multimodular.hpp"

namespace chert::tests {
namespace {

using Computation = std::function<Integer()>;

/// Consults `decide` at every look, with the number of the look. As in a host, the kernels that
/// this calls are not watched.
class Looks final : public Watch {
 public:
  explicit Looks(std::function<bool(size_t)> decide)
      : Watch(std::chrono::milliseconds(0)), decide_(std::move(decide)) {}

  /// Nothing, if the computation was stopped.
  std::optional<Integer> run(const Computation& compute, size_t threads) {
    const Settings saved = settings();
    settings().threads = threads;
    settings().watch = this;
    workSinceLook = 0;
    std::optional<Integer> result;
    try {
      result = compute();
    } catch (const Stopped&) {
    }
    settings() = saved;
    return result;
  }

  size_t count = 0;

 private:
  bool mayGoOn() noexcept override {
    const Settings saved = settings();
    settings() = {saved.isa, 1};
    const bool goesOn = decide_(++count);
    settings() = saved;
    return goesOn;
  }

  std::function<bool(size_t)> decide_;
};

/// A new thread starts with empty caches.
void onNewThread(const std::function<void()>& body) { std::thread(body).join(); }

Words wordsOf(const zz::Builder& list) {
  Words words(list.words());
  list.write(words);
  return words;
}

Words randomList(size_t count, size_t bits) {
  std::vector<Integer> items(count);
  for (Integer& x : items) x = randomBits(bits);
  return wordsOf(zz::packed(items));
}

Words randomWords(size_t count) {
  Words words(count);
  for (Word& word : words) word = lowWord(randomBits(60));
  return words;
}

/// The leading bits, which do not depend on the precision that a cache has reached.
Integer leadingBits(const arb::Ball& x, size_t bits) {
  return arb::nearestInteger(ldexp(x, arb::Long(bits) - 200));
}

Integer reducedLattice(const Words& entries, size_t side, size_t precision) {
  lattice::Basis basis;
  for (size_t i = 0; i < side; i++) {
    basis.emplace_back(zz::List(entries).slice(i * side, (i + 1) * side), side);
  }
  lattice::reduce(basis, {0.99, 0.51}, precision);
  return basis[0].dot(basis[side - 1]);
}

std::vector<std::pair<std::string, Computation>> computations() {
  const Integer a = randomBits(400'000), b = randomBits(390'000) | 1, n = randomBits(1500) | 1;
  const Integer semiprime = nextPrime(randomBits(58)) * nextPrime(randomBits(58));
  const Words f = randomWords(40'000), square = randomList(24 * 24, 400);
  const Words terms = randomList(300, 90);
  const auto third = [](size_t prec) { return div(arb::Ball(1), 3, prec); };
  Words keys = randomWords(300);
  std::ranges::sort(keys, std::greater());
  return {
      {"a quotient", [=] { return integer::quotient(a << 400'000, b); }},
      {"a gcd", [=] { return integer::extendedGcd(a, b).s; }},
      {"a symbol", [=] { return Integer(integer::kronecker(a, b)); }},
      {"a root", [=] { return integer::root(a << 800'000, 3); }},
      {"digits", [=] { return integer::parse(integer::format(a, 10), 10); }},
      {"a factorial", [] { return integer::factorial(40'000); }},
      {"a modular power", [=] { return modular::power(3, n * n, n); }},
      {"primality", [] { return Integer(primes::isPrime(Integer(powerOfTwo(1279) - 1))); }},
      {"curves", [=] { return factor::ellipticCurves(semiprime, 500, 20'000, 0, 8); }},
      {"the sieve",
       [=] {
         const Integer p = factor::quadraticSieve(semiprime);
         return std::min<Integer>(p, semiprime / p);
       }},
      {"a transform",
       [=] {
         Words out(2 * f.size() - 1);
         nmod::multiply(nmod::WordRing(lowMask(61)), out, f, f);
         return integerFrom(out);
       }},
      {"a long division of polynomials",
       [=] {
         Words out(2001);
         nmod::longQuotient(nmod::WordRing(lowMask(61)), out, In(f).first(3000), In(f).last(1000));
         return integerFrom(out);
       }},
      {"a product of matrices",
       [=] {
         const zz::List A(square);
         return integerFrom(wordsOf(zz::multiplyMatrices(A, A, {24, 24, 24})));
       }},
      {"a determinant", [=] { return zz::determinant(zz::List(square), 16); }},
      {"a lattice in doubles", [=] { return reducedLattice(square, 20, 0); }},
      {"a lattice in long floats", [=] { return reducedLattice(square, 12, 256); }},
      {"a sparse product",
       [=] {
         const zz::List c(terms);
         return integerFrom(wordsOf(mpoly::multiply({1, 63}, keys, c, keys, c, true).coefficients));
       }},
      {"primes for images", [] { return integerFrom(zz::wordPrimes(400)); }},
      {"pi", [] { return leadingBits(arb::pi(60'000), 60'000); }},
      {"an exponential", [=] { return leadingBits(exp(third(30'000), 30'000), 30'000); }},
      {"gamma", [=] { return leadingBits(arb::gamma(third(6000), 6000).re, 6000); }},
      {"a Bell number", [] { return arith::bell(600, 4000); }},
      {"a Bernoulli number", [] { return arith::bernoulli(6000).numerator; }},
      {"partitions", [] { return arith::partitions(30'000'000); }},
  };
}

Integer byGmp(const auto& call) {
  Integer x;
  call(x.get_mpz_t());
  return x;
}

}  // namespace

TEST_CASE("a computation stops at any look, and gives the right value afterwards") {
  for (const auto& entry : computations()) {
    const Computation& compute = entry.second;
    INFO(entry.first);
    const Integer expected = compute();
    for (const size_t threads : {1, 2}) {
      size_t stops = 0, faults = 0;
      // Each of the first looks in turn, and then ever fewer of them.
      for (size_t last = 1; last == 1 || stops > 0; last += 1 + last / 4) {
        bool isDone = false;
        onNewThread([&] {
          Looks looks([&](size_t count) { return count < last; });
          const std::optional<Integer> result = looks.run(compute, threads);
          isDone = result.has_value();
          faults += looks.count > last || (isDone ? *result : compute()) != expected;
        });
        if (isDone) break;
        stops++;
      }
      CHECK(faults == 0);
      CHECK(stops >= (threads == 1 ? 2 : 1));
    }
  }
}

TEST_CASE("the host may run the same computation during any look") {
  for (const auto& entry : computations()) {
    const Computation& compute = entry.second;
    INFO(entry.first);
    const Integer expected = compute();
    size_t faults = 0;
    for (size_t chosen = 1, looked = 1; chosen <= looked; chosen *= 2) {
      onNewThread([&] {
        Looks looks([&](size_t count) {
          if (count != chosen) return true;
          // These outgrow the caches that the interrupted computation is using.
          arb::pi(100'000);
          arb::stirlingCoefficient(900, 64);
          zz::wordPrimes(1000);
          faults += compute() != expected;
          return true;
        });
        faults += looks.run(compute, 1) != expected;
        faults += compute() != expected;
        looked = looks.count;
      });
    }
    CHECK(faults == 0);
  }
}

TEST_CASE("unbalanced products and divisions agree with GMP's on both sides of its longest call") {
  constexpr size_t shortLimbs = 120, longLimbs = integer::cutoffs::longestGmpCall / shortLimbs;
  for (const size_t limbs : {longLimbs - 200, longLimbs + 200, 2 * longLimbs + 77}) {
    const auto longs = extremes(64 * limbs), shorts = extremes(64 * shortLimbs);
    for (size_t i = 0; i < 3; i++) {
      const Integer x = i == 1 ? Integer(-longs[i]) : longs[i], &y = shorts[i];
      const Integer product = integer::multiply(x, y);
      REQUIRE((product == x * y));
      const auto [q, r] = integer::divide(product - 1, y);
      REQUIRE((q == x - (x > 0) && r == (x > 0 ? Integer(y - 1) : Integer(-1))));
      const auto [s, t] = integer::divide(abs(product) - 1, x);
      REQUIRE((s == sgn(x) * (y - 1) && t == abs(x) - 1));
      REQUIRE((integer::residue(-abs(product) - 1, y) == y - 1));
      REQUIRE((integer::gcd(product + 6, 6 * y) == gcd(product + 6, 6 * y)));
    }
  }
}

TEST_CASE("the Kronecker symbol of long numbers agrees with GMP's") {
  const size_t bits = 64 * 6000;
  const Integer common = randomBits(bits / 2);
  for (size_t round = 0; round < 24; round++) {
    Integer a = randomBits(bits + round * 999) << round % 3, b = randomBits(bits) | 1;
    b <<= round % 5 / 2;
    if (round % 4 == 1) a = -a;
    if (round % 7 < 2) b = -b;
    if (round == 6) a = b * common + 2;
    if (round == 10) std::tie(a, b) = std::pair<Integer, Integer>(a * common, b * common);
    if (round == 15) a = b;
    REQUIRE(integer::kronecker(a, b) == mpz_kronecker(a.get_mpz_t(), b.get_mpz_t()));
  }
}

TEST_CASE("roots of long numbers are exact at a power and just below it") {
  const size_t bits = 64 * integer::cutoffs::rootByGmp + 40'000;
  for (const size_t k : std::vector<size_t>{3, 4, 101, 20'001, bits / 41, bits / 39, bits / 2}) {
    for (const Integer& x : {randomBits(bits / k + 1), Integer(powerOfTwo(bits / k + 1) - 1)}) {
      const Integer n = byGmp([&](mpz_ptr out) { mpz_pow_ui(out, x.get_mpz_t(), k); });
      REQUIRE((integer::root(n, k) == x));
      REQUIRE((integer::root(n - 1, k) == x - 1));
      if (k % 2 == 1) REQUIRE((integer::root(-n - 1, k) == -x));
    }
  }
  const Integer x = randomBits(bits);
  CHECK(integer::isSquare(x * x));
  CHECK(!integer::isSquare(x * x + 2 * x));
  CHECK(!integer::isSquare(-x * x));
}

TEST_CASE("factors are removed from long numbers as GMP removes them") {
  const Integer rest = randomBits(64 * integer::cutoffs::removalByGmp + 64);
  for (const Integer& p : {Integer(2), Integer(6), randomBits(100), rest}) {
    for (const size_t e : {0, 1, 2, 3, 6, 7, 8, 1000}) {
      if (p == rest && e > 3) continue;
      Integer n = -integer::power(p, e) * rest, expected;
      const size_t count = mpz_remove(expected.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
      REQUIRE(integer::removeFactor(n, p) == count);
      REQUIRE((n == expected));
    }
  }
}

TEST_CASE("a power with a long exponent agrees with GMP's for a short modulus") {
  const Integer e = randomBits(integer::cutoffs::longestGmpCall / 8);
  for (const Integer& n : {Integer(1), Integer(2), Integer(1'000'003), powerOfTwo(64)}) {
    const Integer expected = byGmp(
        [&](mpz_ptr out) { mpz_powm(out, Integer(-3).get_mpz_t(), e.get_mpz_t(), n.get_mpz_t()); });
    REQUIRE(modular::power(-3, e, n) == expected);
  }
}

}  // namespace chert::tests
