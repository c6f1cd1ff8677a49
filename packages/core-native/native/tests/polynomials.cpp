#include "binary/bits.hpp"
#include "binary/cutoffs.hpp"
#include "binary/euclid.hpp"
#include "binary/multiply.hpp"
#include "nmod/cutoffs.hpp"
#include "nmod/euclid.hpp"
#include "nmod/lists.hpp"
#include "nmod/logarithm.hpp"
#include "nmod/multiply.hpp"
#include "nmod/points.hpp"
#include "tests/residues.hpp"

namespace chert::tests {
namespace {

/// Runs a kernel as TypeScript does: once more, if it asks for a longer cache.
void withCache(Words& memory, const auto& kernel) {
  transform::Cache cache{memory};
  kernel(&cache);
  if (cache.wanted == 0) return;
  memory.assign(cache.wanted, 0);
  cache = {memory};
  kernel(&cache);
  REQUIRE(cache.wanted == 0);
}

Plain sum(Plain f, const Plain& g) {
  f.resize(std::max(f.size(), g.size()));
  for (size_t i = 0; i < g.size(); i++) f[i] += g[i];
  return f;
}

Words wordsOfBits(In bits, size_t count) {
  Words words(count);
  binary::oneBitToAWord(words, bits);
  return words;
}

Words randomWords(size_t bits) {
  const Integer x = randomBits(bits);
  return {limbsOf(x).begin(), limbsOf(x).end()};
}

}  // namespace

TEST_CASE("a cached operand serves windows and wrapped remainders of changing sizes") {
  for (const Integer& n : moduli()) {
    const TestRing ring(n);
    for (const size_t length : {100, 128, 129}) {
      const Plain g = ring.draw(length, length == 128);
      const Words b = ring.pack(g);
      Words memory;
      for (const size_t other : {100, 90, 300, 3}) {
        const Plain f = ring.draw(other, length == 128), r = ring.draw(length - 1, false);
        const Plain product = TestRing::product(f, g, 0, length + other - 1);
        const Words a = ring.pack(f), c = ring.pack(sum(product, r));
        forEachIsa(1, [&] {
          Words out = ring.room(r.size());
          withCache(memory,
                    [&](auto* cache) { nmod::subtractProduct(*ring, out, c, a, b, cache); });
          REQUIRE(out == ring.pack(r));
          withCache(memory, [&](auto* cache) {
            nmod::multiply(*ring, out, a, b, other, nmod::Method::fastest, cache);
          });
          REQUIRE(out == ring.pack({product.begin() + other, product.end()}));
        });
      }
    }
  }
}

TEST_CASE("a product of polynomial matrices is the sum of its terms") {
  for (const Integer& n : moduli()) {
    const TestRing ring(n);
    for (const size_t length : {5, 120}) {
      const Plain f = ring.draw(length, true), g = ring.draw(length - 2, false);
      const Words a = ring.pack(f), b = ring.pack(g);
      const In A[] = {a, a, {}, b}, B[] = {a, b};
      const size_t from = length / 2, to = 2 * length - 1;
      Plain expected = sum(TestRing::product(f, f, from, to), TestRing::product(f, g, from, to));
      for (const Integer& c : TestRing::product(g, g, from, to)) expected.push_back(c);
      forEachIsa(1, [&] {
        Words out = ring.room(expected.size());
        nmod::multiplyPolynomialMatrices(*ring, out, {2, 2, A}, {2, 1, B}, from);
        REQUIRE(out == ring.pack(expected));
      });
    }
  }
}

TEST_CASE("scaled sums, values and products of linear factors are the plain ones") {
  std::vector<Integer> all = moduli();
  // Next to a power of two, estimated quotients are too good to fill their lazy ranges.
  for (const size_t bits : {50, 51, 61, 62}) all.push_back(powerOfTwo(bits) / 37 * 36);
  for (const Integer& n : all) {
    const TestRing ring(n);
    for (const bool maximal : {false, true}) {
      const size_t length = maximal ? 37 : nmod::cutoffs::evaluateInBlocks - n.get_ui() % 2;
      const Plain f = ring.draw(length, maximal), points = ring.draw(length, maximal);
      Plain scaled, values, product{1};
      for (size_t i = 0; i < points.size(); i++) {
        scaled.push_back(f[i] + points[i] * f[0]);
        Integer value = 0;
        for (size_t k = f.size(); k-- > 0;) value = (value * points[i] + f[k]) % n;
        values.push_back(value);
        product = TestRing::product(product, {-points[i], 1}, 0, i + 2);
      }
      const Words a = ring.pack(f), x = ring.pack(points);
      forEachIsa(1, [&] {
        Words out = a, denominator = ring.room(product.size());
        ring->addScaled(out, x, ring->at(In(a), 0));
        REQUIRE(out == ring.pack(scaled));
        nmod::evaluate(*ring, out, a, x);
        REQUIRE(out == ring.pack(values));
        nmod::sumFractions(*ring, out, denominator, x, a);
        REQUIRE(denominator == ring.pack(product));
      });
    }
  }
}

TEST_CASE("lists are inverted together") {
  for (const Integer& n : {Integer(powerOfTwo(61) - 1), Integer(powerOfTwo(127) - 1)}) {
    const TestRing ring(n);
    for (const size_t length : {0, 1, 2, 3, 22}) {
      const Words a = ring.pack(ring.draw(length, false));
      Words out = ring.room(length), back = out;
      nmod::divideByIndex(*ring, out, a, 5);
      nmod::scaleByIndex(*ring, back, out, 5);
      REQUIRE(back == a);
    }
  }
}

TEST_CASE("packed bits multiply as words modulo 2 do") {
  const TestRing two(2);
  forEachIsa(1, [&] {
    const size_t cutoff = binary::cutoffs::karatsuba();
    for (const size_t words : {size_t(1), cutoff - 1, cutoff, 4 * cutoff + 1}) {
      const Words a = randomWords(64 * words), b = randomWords(64 * words + 64 * randomBelow(150));
      for (const Words* other : {&a, &b}) {
        Words out(a.size() + other->size()), expected(64 * out.size());
        binary::multiply(out, a, *other);
        nmod::multiply(*two, expected, wordsOfBits(a, bitLength(a)),
                       wordsOfBits(*other, bitLength(*other)));
        REQUIRE(wordsOfBits(out, expected.size()) == expected);
      }
    }
  });
}

TEST_CASE("packed bits divide as words modulo 2 do") {
  const TestRing two(2);
  for (int round = 0; round < 200; round++) {
    const size_t length = 1 + randomBelow(200), drop = randomBelow(length + 1);
    const Words a = randomWords(length), b = randomWords(1 + randomBelow(length));
    const Words x = wordsOfBits(a, length), y = wordsOfBits(b, bitLength(b));

    Words quotient(x.size() - y.size() + 1), quotientBits(binary::wordsFor(quotient.size()));
    nmod::longQuotient(*two, quotient, x, y);
    binary::longQuotient(quotientBits, a, b);
    REQUIRE(wordsOfBits(quotientBits, quotient.size()) == quotient);

    const size_t width = binary::wordsFor(drop + 1);
    Words rest = x, leads(drop + 1), matrix(4 * leads.size());
    Words restBits = a, leadBits(width), matrixBits(4 * width);
    nmod::euclid(*two, rest, leads, matrix, x, y, drop);
    binary::euclid(restBits, leadBits, matrixBits, a, b, drop);
    REQUIRE(wordsOfBits(leadBits, drop + 1) == leads);
    REQUIRE(std::ranges::equal(wordsOfBits(In(matrixBits).last(width), drop + 1),
                               In(matrix).last(drop + 1)));
  }
}

TEST_CASE("the rho method finds a logarithm in the squares modulo a safe prime") {
  const Word p = 2000303, g = 4, h = Modulus(p).pow(g, 765432);
  CHECK(nmod::logarithmByRho(*TestRing(integerFrom(p)), {&g, 1}, {&h, 1}, p / 2) == Word(765432));
}

}  // namespace chert::tests
