// Integer sequences against their plain recurrences.
#include "arith/sequences.hpp"

#include <cmath>
#include <numeric>

#include "arith/cutoffs.hpp"
#include "arith/rademacher.hpp"
#include "arith/voronoi.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

namespace cutoffs = arith::cutoffs;
using Integers = std::vector<Integer>;
using Rational = mpq_class;

/// The coefficients of tan x + sec x, times n!, by Seidel's triangle.
Integers zigzagNumbers(size_t last) {
  Integers row{1}, numbers{1};
  while (numbers.size() <= last) {
    row.emplace_back(0);
    std::ranges::reverse(row);
    for (size_t j = 1; j < row.size(); j++) row[j] += row[j - 1];
    numbers.push_back(row.back());
  }
  return numbers;
}

/// |Bₙ| = n·Aₙ₋₁/(2ⁿ·(2ⁿ − 1)) for even n.
Rational plainBernoulli(const Integers& zigzag, size_t n) {
  const Rational size =
      Rational(integerFrom(n) * zigzag[n - 1]) / (powerOfTwo(n) * (powerOfTwo(n) - 1));
  return n % 4 == 0 ? Rational(-size) : size;
}

bool isInLowestTerms(const arb::Fraction& fraction, const Rational& q) {
  return fraction.numerator == q.get_num() && fraction.denominator == q.get_den();
}

/// Σ kⁿ ≡ p·Bₙ modulo p², over 0 < k < p, for even n and a prime p > 3 where p − 1 does not divide
/// n.
bool hasBernoulliResidue(const arb::Fraction& fraction, size_t n, unsigned p) {
  const Integer modulus = Integer(p) * p;
  Integer sum = 0, power;
  for (Integer k = 1; k < p; k++) {
    mpz_powm(power.get_mpz_t(), k.get_mpz_t(), integerFrom(n).get_mpz_t(), modulus.get_mpz_t());
    sum += power;
  }
  return modulo(sum * fraction.denominator - p * fraction.numerator, modulus) == 0;
}

/// Euler's pentagonal recurrence.
Integers partitionNumbers(size_t last) {
  Integers p(last + 1);
  p[0] = 1;
  for (size_t n = 1; n <= last; n++) {
    for (size_t k = 1; k * (3 * k - 1) / 2 <= n; k++) {
      for (const size_t pentagonal : {k * (3 * k - 1) / 2, k * (3 * k + 1) / 2}) {
        if (pentagonal > n) continue;
        if (k % 2 == 1) {
          p[n] += p[n - pentagonal];
        } else {
          p[n] -= p[n - pentagonal];
        }
      }
    }
  }
  return p;
}

/// Selberg's formula for Aₖ(n), less its factor √(k/3).
double plainRademacherSum(Word k, Word n) {
  double sum = 0;
  for (Word l = 0; l < 2 * k; l++) {
    if (((3 * l * l + l) / 2 + n) % k != 0) continue;
    const double cosine = std::cos(M_PI * double(6 * l + 1) / double(6 * k));
    sum += l % 2 == 0 ? cosine : -cosine;
  }
  return sum;
}

double valueOf(const arith::CosineProduct& product) {
  double value = product.coefficient;
  for (const auto [a, b] : product.angles) value *= std::cos(M_PI * double(a) / double(b));
  return value;
}

Integers itemsOf(const zz::Builder& list, size_t count) {
  Words words(list.words());
  list.write(words);
  return zz::unpacked(zz::List(words), count);
}

/// Φₙ is xⁿ − 1, divided by Φ_d for each other divisor d.
std::vector<int> plainCyclotomic(size_t n) {
  std::vector<int> f(n + 1);
  f.front() = -1;
  f.back() = 1;
  for (size_t d = 1; d < n; d++) {
    if (n % d != 0) continue;
    const std::vector<int> g = plainCyclotomic(d);
    std::vector<int> quotient(f.size() - g.size() + 1);
    for (size_t i = quotient.size(); i-- > 0;) {
      quotient[i] = f[i + g.size() - 1];
      for (size_t j = 0; j < g.size(); j++) f[i + j] -= quotient[i] * g[j];
    }
    f = quotient;
  }
  return f;
}

}  // namespace

TEST_CASE("sequences: Bernoulli and Euler numbers are those of Seidel's triangle") {
  const size_t parallel = cutoffs::parallelEulerProduct, last = parallel + 100;
  const Integers zigzag = zigzagNumbers(last);
  std::vector<size_t> indices{parallel - 2, parallel, last};
  for (size_t n = 2; n <= 200; n += 2) indices.push_back(n);
  for (const size_t threads : {1, 3}) {
    settings().threads = threads;
    for (const size_t n : indices) {
      INFO("index ", n, ", threads ", threads);
      CHECK(isInLowestTerms(arith::bernoulli(n), plainBernoulli(zigzag, n)));
      CHECK((arith::eulerNumber(n) == (n % 4 == 0 ? 1 : -1) * zigzag[n]));
    }
  }
  CHECK(arith::eulerNumber(0) == 1);

  // The longest run has enough blocks to be shared among threads.
  for (const auto& [from, to] : {std::pair<size_t, size_t>{1, 2}, {7, 7}, {300, 557}, {1, 1030}}) {
    const std::vector<arb::Fraction> run = arb::bernoulliNumbers(from, to);
    REQUIRE(run.size() == to - from);
    for (size_t k = from; k < to; k++) {
      REQUIRE(isInLowestTerms(run[k - from], plainBernoulli(zigzag, 2 * k)));
    }
  }

  for (const size_t n : {2, 12, 36, 720, 2002}) {
    const Rational expected = plainBernoulli(zigzag, n);
    const arith::Congruence known = arith::bernoulliCongruence(n, -expected.get_den(), 3000);
    CHECK(bitLength(known.modulus) > 2000);
    CHECK((modulo(known.residue + expected.get_num(), known.modulus) == 0));
  }
}

TEST_CASE("sequences: Bernoulli numbers that use congruences agree with sums of powers") {
  const size_t cutoff = cutoffs::congruences;
  forEachIsa(3, [&] {
    for (const size_t n : {cutoff, cutoff + 2, cutoff + 40, 2 * cutoff + 2}) {
      INFO("index ", n);
      const arb::Fraction B = arith::bernoulli(n);
      // Modulo these primes, 2 is no generator even up to sign, so Voronoi's method skips them.
      for (const unsigned p : {257, 683, 2731}) CHECK(hasBernoulliResidue(B, n, p));
    }
  });
}

TEST_CASE("sequences: partition numbers are those of the pentagonal recurrence") {
  const Integers p = partitionNumbers(6000);
  for (size_t n = 0; n < p.size(); n += n < 450 ? 1 : 61) {
    INFO("index ", n);
    REQUIRE((arith::partitions(n) == p[n]));
  }
}

TEST_CASE("sequences: large partition numbers satisfy Ramanujan's congruences") {
  // If 24n ≡ 1 modulo 5⁴·11², so much divides p(n).
  const size_t modulus = 625 * 121;
  size_t n = cutoffs::parallelPartitions - modulus;
  while (24 * n % modulus != 1) n++;
  forEachIsa(3, [&] {
    for (const size_t index : {n, n + modulus, n + 200 * modulus}) {
      const Integer p = arith::partitions(index);
      CHECK(remainder(p, modulus) == 0);
      // Hardy and Ramanujan's estimate.
      const double logarithm = M_PI * std::sqrt(2.0 * index / 3) - std::log(std::sqrt(48) * index);
      CHECK(std::abs(double(bitLength(p)) - logarithm / M_LN2) < 1.01);
    }
  });
}

TEST_CASE("sequences: Rademacher's sums are those of Selberg's formula") {
  const Word bound = 350;
  for (const Word n : {Word(0), Word(1), Word(24), Word(47), Word(599), lowWord(randomBits(56))}) {
    const arith::RademacherSums sums(n, bound);
    for (Word k = 1; k <= bound; k++) {
      INFO("k = ", k, ", n = ", n);
      const double expected = plainRademacherSum(k, n);
      REQUIRE(std::abs(valueOf(sums(k)) - expected) < 1e-9);
      REQUIRE(std::abs(valueOf(arith::rademacherSum(k, n)) - expected) < 1e-9);
    }
  }
}

TEST_CASE("sequences: harmonic numbers are the plain sums") {
  const size_t parallel = cutoffs::parallelHarmonic;
  Rational sum = 0;
  for (size_t n = 0; n <= parallel; n++) {
    if (n > 0) sum += Rational(1, integerFrom(n));
    if (n > 130 && n < parallel - 1) continue;
    INFO("index ", n);
    forEachIsa(3, [&] { REQUIRE(isInLowestTerms(arith::harmonic(n), sum)); });
  }
}

TEST_CASE("sequences: Stirling and Bell numbers are those of the triangle") {
  // The last row is long enough for its power sums to be shared among threads.
  const size_t last = 1000;
  settings().threads = 3;
  Integers row{1};
  for (size_t n = 1; n <= last; n++) {
    row.emplace_back(0);
    for (size_t k = n; k > 0; k--) row[k] = row[k - 1] + unsigned(k) * row[k];
    row[0] = 0;
    if (n > 30 && n != 300 && n != last) continue;
    INFO("index ", n);
    for (size_t k = 0; k <= n; k += n <= 30 ? 1 : n / 4) {
      REQUIRE((arith::stirling2(n, k, bitLength(row[k])) == row[k]));
    }
    const Integer bell = std::accumulate(row.begin(), row.end(), Integer(0));
    REQUIRE((arith::bell(n, bitLength(bell)) == bell));
    if (n == last) REQUIRE(n * (bitLength(bell) / 63) >= cutoffs::parallelPowerSums);
    // Each modulus comes with its least prime factor.
    const std::pair<Word, Word> moduli[] = {
        {29, 29}, {1009 * 1013, 1009}, {~Word(0), 3}, {~Word(0) - 58, ~Word(0) - 58}};
    for (const auto& [modulus, leastFactor] : moduli) {
      const std::optional<Word> residue = arith::bellModulo(n, modulus);
      REQUIRE(residue.has_value() == (leastFactor > n));
      if (residue) REQUIRE(residue.value() == remainder(bell, modulus));
    }
  }
}

TEST_CASE("sequences: Landau's function is that of a knapsack over all primes") {
  const size_t count = 700;
  Integers g(count, 1);
  for (size_t p = 2; p < count; p = lowWord(nextPrime(integerFrom(p)))) {
    for (size_t m = count; m-- > p;) {
      for (size_t q = p; q <= m; q *= p) g[m] = std::max<Integer>(g[m], g[m - q] * unsigned(q));
    }
  }
  for (const size_t length : std::vector<size_t>{0, 1, 5, 6, 216, count}) {
    CHECK((arith::landauTable(length) == Integers(g.begin(), g.begin() + length)));
  }
}

TEST_CASE("sequences: products of binomials are the plain ones") {
  const Words factorisations[] = {{}, {2}, {3}, {2, 3}, {2, 101}, {3, 5, 7}, {2, 3, 5, 7, 11}};
  for (const Words& primes : factorisations) {
    const size_t n = std::accumulate(primes.begin(), primes.end(), Word(1), std::multiplies());
    const std::vector<int> expected = plainCyclotomic(n);
    Integers padded(expected.begin(), expected.end());
    padded.resize(n + 2);
    CHECK((itemsOf(arith::cyclotomic(primes), n + 2) == padded));
  }
  for (const size_t count : {1, 2, 3, 150}) {
    Integers f(count);
    f[0] = 1;
    for (size_t k = 1; k < count; k++) {
      for (int repeat = 0; repeat < 6; repeat++) {
        for (size_t i = count; i-- > k;) f[i] -= f[i - k];
      }
    }
    CHECK((itemsOf(arith::eulerProductToTheSixth(count), count) == f));
  }
}

}  // namespace chert::tests
