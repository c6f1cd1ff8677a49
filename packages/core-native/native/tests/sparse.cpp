// Sparse polynomials against maps from exponents to coefficients.
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "mpoly/cutoffs.hpp"
#include "mpoly/hensel.hpp"
#include "mpoly/terms.hpp"
#include "tests/residues.hpp"

namespace chert::tests {
namespace {

namespace cutoffs = mpoly::cutoffs;
using mpoly::Layout;

using Monomial = std::vector<Word>;
/// Its terms fall in lexicographic order, and none is 0.
using Sparse = std::map<Monomial, Integer, std::greater<>>;

/// Fields that fill a word, cross from one word to the next, or are longer than one.
constexpr Layout layouts[] = {{1, 8},  {1, 64}, {3, 21}, {4, 16},
                              {5, 13}, {9, 15}, {2, 70}, {2, 128}};

Integer keyOf(Layout layout, std::span<const Integer> exponents) {
  Integer key = 0;
  for (const Integer& e : exponents) key = (key << layout.bits) + e;
  return key;
}

void appendKey(Words& keys, Layout layout, const Integer& key) {
  keys.resize(keys.size() + layout.words());
  copyPadded(Out(keys).last(layout.words()), limbsOf(key));
}

Words keysOf(Layout layout, const Sparse& f) {
  Words keys;
  for (const auto& term : f) {
    Plain exponents;
    for (const Word e : term.first) exponents.push_back(integerFrom(e));
    appendKey(keys, layout, keyOf(layout, exponents));
  }
  return keys;
}

Plain coefficientsOf(const Sparse& f) {
  Plain coefficients;
  for (const auto& term : f) coefficients.push_back(term.second);
  return coefficients;
}

Words wordsOf(const zz::Builder& list) {
  Words words(list.words());
  list.write(words);
  return words;
}

Words wordsOf(const Plain& items) { return wordsOf(zz::packed(items)); }

/// f += c·m·g, modulo n unless that is 0.
void addMultiple(Sparse& f, const Integer& c, const Monomial& m, const Sparse& g,
                 const Integer& n) {
  for (const auto& term : g) {
    Monomial product = term.first;
    for (size_t v = 0; v < m.size(); v++) product[v] += m[v];
    const auto place = f.try_emplace(product).first;
    place->second += c * term.second;
    if (n != 0) place->second = modulo(place->second, n);
    if (place->second == 0) f.erase(place);
  }
}

Sparse plainProduct(const Sparse& f, const Sparse& g, const Integer& n = 0) {
  Sparse product;
  for (const auto& [m, c] : f) addMultiple(product, c, m, g, n);
  return product;
}

/// The quotients and then the remainder, by cancelling one leading term after another.
std::vector<Sparse> plainDivision(Sparse f, const std::vector<Sparse>& divisors, const Integer& n) {
  std::vector<Sparse> results(divisors.size() + 1);
  while (!f.empty()) {
    const Monomial top = f.begin()->first;
    for (size_t d = 0; d < divisors.size() && f.contains(top); d++) {
      const auto& [lead, c] = *divisors[d].begin();
      if (!std::ranges::equal(top, lead, std::greater_equal())) continue;
      Monomial m(top.size());
      std::ranges::transform(top, lead, m.begin(), std::minus());
      Integer q;
      if (n == 0) {
        q = (f[top] - modulo(f[top], abs(c))) / c;
      } else {
        mpz_invert(q.get_mpz_t(), c.get_mpz_t(), n.get_mpz_t());
        q = modulo(q * f[top], n);
      }
      if (q != 0) results[d][m] = q;
      addMultiple(f, -q, m, divisors[d], n);
    }
    results.back().insert(f.extract(top));
  }
  return results;
}

/// At most `terms` terms, with exponents below `bound`.
Sparse randomSparse(size_t variables, size_t terms, Word bound, const auto& coefficient) {
  Sparse f;
  for (size_t i = 0; i < terms; i++) {
    Monomial m(variables);
    for (Word& e : m) e = lowWord(generator().get_z_range(integerFrom(bound)));
    f[m] = coefficient();
  }
  return f;
}

auto signedOf(size_t bits) {
  return [bits] { return Integer(randomBits(bits) * (randomBelow(2) == 0 ? 1 : -1)); };
}

auto nonzeroModulo(const Integer& n) {
  return [n] { return Integer(1 + generator().get_z_range(n - 1)); };
}

/// c·Σ x^(i·stride) over i < terms.
Sparse progression(size_t terms, Word stride, const Integer& c) {
  Sparse f;
  for (Word i = 0; i < terms; i++) f[{i * stride}] = c;
  return f;
}

bool areTerms(const mpoly::IntegerTerms& terms, Layout layout, const Sparse& f) {
  return std::ranges::equal(terms.keys, keysOf(layout, f)) &&
         wordsOf(terms.coefficients) == wordsOf(coefficientsOf(f));
}

bool areTerms(const mpoly::RingTerms& terms, Layout layout, const Sparse& f, const TestRing& ring) {
  return std::ranges::equal(terms.keys, keysOf(layout, f)) &&
         std::ranges::equal(terms.coefficients, ring.pack(coefficientsOf(f)));
}

void checkProduct(Layout layout, const Sparse& f, const Sparse& g, const Sparse& expected) {
  const Words a = wordsOf(coefficientsOf(f)), b = wordsOf(coefficientsOf(g));
  for (const bool chunked : {false, true}) {
    const mpoly::IntegerTerms product = mpoly::multiply(layout, keysOf(layout, f), zz::List(a),
                                                        keysOf(layout, g), zz::List(b), chunked);
    CHECK(areTerms(product, layout, expected));
  }
}

void checkProduct(Layout layout, const Sparse& f, const Sparse& g, const TestRing& ring) {
  const Words a = ring.pack(coefficientsOf(f)), b = ring.pack(coefficientsOf(g));
  const Sparse expected = plainProduct(f, g, ring.n);
  for (const bool chunked : {false, true}) {
    const mpoly::RingTerms product =
        mpoly::multiply(*ring, layout, keysOf(layout, f), a, keysOf(layout, g), b, chunked);
    CHECK(areTerms(product, layout, expected, ring));
  }
}

/// A dividend and its divisors, as the kernels take them.
struct Operands {
  Operands(Layout layout, const Sparse& f, std::vector<Sparse> divisors) : layout(layout) {
    divisors.insert(divisors.begin(), f);
    for (const Sparse& g : divisors) {
      std::ranges::copy(keysOf(layout, g), std::back_inserter(keys));
      std::ranges::copy(coefficientsOf(g), std::back_inserter(coefficients));
      lengths.push_back(g.size());
    }
  }

  auto divide(In bound = {}, bool whole = false) const {
    return mpoly::divide({layout, keys, lengths, bound, whole}, zz::List(wordsOf(coefficients)));
  }
  auto divide(const TestRing& ring) const {
    return mpoly::divide(*ring, {layout, keys, lengths, {}, false}, ring.pack(coefficients));
  }

  Layout layout;
  Words keys, lengths;
  Plain coefficients;
};

/// The coefficients of y^i·x^j for i < rows and j ≤ degree.
Plain gridOf(const Sparse& f, size_t rows, size_t degree) {
  Plain grid(rows * (degree + 1));
  for (const auto& [m, c] : f) {
    if (m[0] < rows) grid[m[0] * (degree + 1) + m[1]] = c;
  }
  return grid;
}

}  // namespace

TEST_CASE("sparse keys hold their exponents, whatever the width of a field") {
  for (const Layout layout : layouts) {
    INFO(layout.variables, " fields of ", layout.bits, " bits");
    const size_t n = layout.variables, count = 40;
    const Layout wider{n + 1, layout.bits + 3};
    Plain exponents, ranges(2 * n), distinct;
    Words expected, reversed;
    for (size_t i = 0; i < count; i++) {
      Plain row(n);
      for (Integer& e : row) e = extremes(layout.bits - 1)[randomBelow(5)] * int(randomBelow(2));
      for (size_t v = 0; v < n; v++) {
        ranges[v] = std::max(ranges[v], row[v]);
        ranges[n + v] = i == 0 ? row[v] : std::min(ranges[n + v], row[v]);
      }
      exponents.insert(exponents.end(), row.begin(), row.end());
      distinct.push_back(keyOf(layout, row));
      appendKey(expected, layout, distinct.back());
      row.emplace_back(0);
      std::ranges::reverse(row);
      appendKey(reversed, wider, keyOf(wider, row));
    }

    Words keys(expected.size(), ~Word(0)), remapped(reversed.size(), ~Word(0)), sources;
    packKeys(layout, keys, zz::List(wordsOf(exponents)));
    REQUIRE(keys == expected);
    CHECK(wordsOf(unpackKeys(layout, keys)) == wordsOf(exponents));
    CHECK(wordsOf(degreeRanges(layout, keys)) == wordsOf(ranges));
    for (size_t v = n + 1; v-- > 0;) sources.push_back(v);
    remapKeys(wider, remapped, layout, keys, sources);
    CHECK(remapped == reversed);

    const In first = layout.at(In(keys), 0);
    Words shifted(keys.size()), back(keys.size());
    mpoly::shiftKeys(layout.words(), shifted, keys, first, false);
    CHECK(integerFrom(layout.at(In(shifted), count - 1)) == distinct.back() + distinct.front());
    mpoly::shiftKeys(layout.words(), back, shifted, first, true);
    CHECK(back == keys);

    Words sorted(keys.size()), places(count), falling;
    sorted.resize(mpoly::sortKeys(layout.words(), sorted, places, keys) * layout.words());
    for (size_t i = 0; i < count; i++) {
      CHECK(integerFrom(layout.at(In(sorted), places[i])) == distinct[i]);
    }
    for (const Integer& key : std::set<Integer, std::greater<>>(distinct.begin(), distinct.end())) {
      appendKey(falling, layout, key);
    }
    CHECK(sorted == falling);
    CHECK(areFalling(layout, sorted));
    appendKey(sorted, layout, *std::ranges::min_element(distinct));
    CHECK(!areFalling(layout, sorted));
    for (size_t v = 0; v < n; v++) {
      Words overflowed;
      appendKey(overflowed, layout, powerOfTwo(layout.position(v) + layout.bits - 1));
      CHECK(!areFalling(layout, overflowed));
    }
  }
}

TEST_CASE("sparse keys become places in a dense array, and come back") {
  for (const Layout layout : layouts) {
    const Word size = 5;
    const Sparse f = randomSparse(layout.variables, 30, size, signedOf(1));
    Words strides{1}, expected;
    while (strides.size() < layout.variables) strides.push_back(strides.back() * size);
    for (const auto& term : f) {
      expected.push_back(
          std::inner_product(strides.begin(), strides.end(), term.first.begin(), Word(0)));
    }
    const Words keys = keysOf(layout, f);
    Words indices(f.size()), back(keys.size());
    keysToIndices(layout, indices, keys, strides);
    CHECK(indices == expected);
    keysFromIndices(layout, back, indices, strides, Words(layout.variables, size));
    CHECK(back == keys);
  }
}

TEST_CASE("sparse products are the plain ones, with and without chunks") {
  for (const Layout layout : layouts) {
    INFO(layout.variables, " fields of ", layout.bits, " bits");
    const Word largest = Word(1) << std::min<size_t>(layout.bits - 2, 62);
    for (const Word bound : {Word(1), Word(2), Word(4), Word(30), largest}) {
      for (const size_t bits : {1, 40, 62, 63, 200}) {
        const Sparse f = randomSparse(layout.variables, 1 + randomBelow(40), bound, signedOf(bits));
        const Sparse g = randomSparse(layout.variables, 25, bound, signedOf(bits));
        checkProduct(layout, f, g, plainProduct(f, g));
      }
      for (const Integer& n : {Integer(6), Integer(powerOfTwo(64) - 1), randomBits(130)}) {
        const Sparse f = randomSparse(layout.variables, 30, bound, nonzeroModulo(n));
        const Sparse g = randomSparse(layout.variables, 20, bound, nonzeroModulo(n));
        checkProduct(layout, f, g, TestRing(n));
      }
    }
  }
}

TEST_CASE("sparse products with maximal coefficients overflow no kind of sum") {
  const Layout layout{1, 16};
  for (const size_t terms : {1, 2, 8, 9, 16, 17}) {
    for (const size_t bits : {29, 30, 31, 32, 61, 62}) {
      for (const size_t otherBits : {bits, bits + 1}) {
        const Sparse f = progression(terms, 1, powerOfTwo(bits) - 1);
        const Sparse g = progression(terms, 1, 1 - powerOfTwo(otherBits));
        checkProduct(layout, f, g, plainProduct(f, g));
      }
    }
    for (const Integer& n : moduli()) {
      if (n == 1) continue;
      const Sparse f = progression(terms, 1, n - 1);
      checkProduct(layout, f, f, TestRing(n));
    }
  }
}

TEST_CASE("sparse products agree on both sides of the size of a chunk") {
  const Layout layout{1, 20};
  for (const Word degree : {cutoffs::chunkCells - 1, cutoffs::chunkCells}) {
    const Sparse f = progression(100, 40, 3);
    Sparse g = progression(100, 37, -5);
    g[{degree - f.begin()->first[0]}] = 7;
    checkProduct(layout, f, g, plainProduct(f, g));
  }
}

TEST_CASE("sparse products that threads share lose and repeat no term") {
  settings().threads = 3;
  // Each operand is the product of two parts in different variables, so that the plain product
  // can be taken part by part.
  const auto part = [](size_t variable, size_t terms) {
    Sparse f;
    for (Word e = 0; e < terms; e++) {
      Monomial m(3);
      m[variable] = e;
      f[m] = signedOf(10)();
    }
    return f;
  };
  const size_t side = size_t(std::pow(3.0 * cutoffs::productsInTask, 0.25)) + 1;
  const Sparse a = part(0, side), b = part(2, side), c = part(0, side), d = part(2, side);
  const Sparse expected = plainProduct(plainProduct(a, c), plainProduct(b, d));
  for (const Layout layout : {Layout{3, 21}, Layout{3, 40}}) {
    checkProduct(layout, plainProduct(a, b), plainProduct(c, d), expected);
  }
}

TEST_CASE("sparse division by several divisors is the plain one") {
  const TestRing rings[] = {TestRing(7), TestRing(nextPrime(powerOfTwo(63))),
                            TestRing(nextPrime(powerOfTwo(130)))};
  for (const Layout layout : layouts) {
    INFO(layout.variables, " fields of ", layout.bits, " bits");
    const auto draw = [&](size_t count, const auto& coefficient) {
      std::vector<Sparse> divisors(count);
      for (Sparse& g : divisors) g = randomSparse(layout.variables, 3, 2, coefficient);
      return std::pair(randomSparse(layout.variables, randomBelow(12), 4, coefficient), divisors);
    };
    for (const size_t count : {0, 1, 3}) {
      for (const size_t bits : {1, 3, 62, 100}) {
        const auto [f, divisors] = draw(count, signedOf(bits));
        const std::vector<Sparse> expected = plainDivision(f, divisors, 0);
        const auto results = Operands(layout, f, divisors).divide().value();
        REQUIRE(results.size() == expected.size());
        for (size_t i = 0; i <= count; i++) CHECK(areTerms(results[i], layout, expected[i]));
      }
      for (const TestRing& ring : rings) {
        const auto [f, divisors] = draw(count, nonzeroModulo(ring.n));
        const std::vector<Sparse> expected = plainDivision(f, divisors, ring.n);
        const auto results = Operands(layout, f, divisors).divide(ring).value();
        REQUIRE(results.size() == expected.size());
        for (size_t i = 0; i <= count; i++) CHECK(areTerms(results[i], layout, expected[i], ring));
      }
    }
  }
}

TEST_CASE("sparse division finds exact quotients, and says when there is none") {
  const Layout layout{1, 16};
  const Words bound{19};
  // Twenty products of 62-bit words outgrow a sum of 128 bits.
  for (const size_t bits : {5, 62, 63}) {
    const Sparse q = progression(20, 1, powerOfTwo(bits) - 1);
    const Sparse g = progression(20, 1, 1 - powerOfTwo(bits));
    Sparse f = plainProduct(q, g);
    const auto results = Operands(layout, f, {g}).divide(bound).value();
    REQUIRE(results.size() == 2);
    CHECK((areTerms(results[0], layout, q) && areTerms(results[1], layout, {})));
    CHECK(Operands(layout, f, {g}).divide(Words{18}).value().empty());
    f[{0}] += 1;
    CHECK(Operands(layout, f, {g}).divide(bound).value().empty());
    CHECK(Operands(layout, f, {g}).divide({}, true).value().size() == 2);
    f[{30}] += 1;
    CHECK(Operands(layout, f, {g}).divide({}, true).value().empty());
  }
  // The remainder of x³ by x − y⁵⁰ is y¹⁵⁰, which 7 bits cannot hold.
  const Sparse cube{{{3, 0}, 1}}, divisor{{{1, 0}, 1}, {{0, 50}, -1}};
  CHECK(!Operands({2, 8}, cube, {divisor}).divide().has_value());
  CHECK(areTerms(Operands({2, 9}, cube, {divisor}).divide().value()[1], {2, 9}, {{{0, 150}, 1}}));
}

TEST_CASE("sparse factors come back from their first rows by Hensel lifting") {
  const size_t block = cutoffs::liftBlock;
  for (const Integer& p : {nextPrime(powerOfTwo(63)), nextPrime(powerOfTwo(70))}) {
    const TestRing ring(p);
    for (const size_t rows :
         {size_t(1), block, 2 * block, 2 * block + 1, 4 * block, 8 * block + 3}) {
      const Words degrees = rows > 4 * block ? Words{2, 1} : Words{1, 3, 2};
      Sparse F{{{0, 0}, 1}};
      Plain firsts, leads, expected;
      for (const size_t degree : degrees) {
        Sparse f;
        for (Word i = 0; i < rows; i++) {
          for (Word j = 0; j <= degree; j++) f[{i, j}] = nonzeroModulo(p)();
          leads.push_back(f[{i, degree}]);
        }
        // The first row is given only up to a constant.
        for (const Integer& c : gridOf(f, 1, degree)) firsts.push_back(5 * c);
        std::ranges::copy(gridOf(f, rows, degree), std::back_inserter(expected));
        F = plainProduct(F, f, p);
      }
      const size_t degree = std::accumulate(degrees.begin(), degrees.end(), Word(0));
      forEachIsa(1, [&] {
        Words out = ring.room(expected.size());
        REQUIRE(mpoly::liftFactors(*ring, out, ring.pack(gridOf(F, rows, degree)),
                                   ring.pack(firsts), ring.pack(leads), degrees, rows));
        CHECK(out == ring.pack(expected));
      });
    }
    // (x + 1)² has no coprime factors, and 1 is not of degree 1.
    for (const Plain& firsts : {Plain{1, 1, 1, 1}, Plain{1, 1, 1, 0}}) {
      Words out = ring.room(4);
      CHECK(!mpoly::liftFactors(*ring, out, ring.pack({1, 2, 1}), ring.pack(firsts),
                                ring.pack({1, 1}), Words{1, 1}, 1));
    }
  }
}

}  // namespace chert::tests
