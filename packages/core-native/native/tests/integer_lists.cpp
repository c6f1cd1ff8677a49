#include "tests/residues.hpp"
#include "zz/cutoffs.hpp"
#include "zz/divide.hpp"
#include "zz/items.hpp"
#include "zz/matrix.hpp"
#include "zz/multimodular.hpp"
#include "zz/multiply.hpp"

namespace chert::tests {
namespace {

Words wordsOf(const zz::Builder& list) {
  Words words(list.words());
  list.write(words);
  return words;
}

Words wordsOf(const Plain& items) { return wordsOf(zz::packed(items)); }

Plain drawSigned(size_t length, size_t bits, bool maximal) {
  Plain f(length);
  for (Integer& c : f)
    c = maximal ? Integer(1 - powerOfTwo(bits))
                : Integer(randomBits(bits) * (randomBelow(2) ? 1 : -1));
  return f;
}

}  // namespace

TEST_CASE("signed products are the plain ones by every method, and divide back") {
  for (const size_t bits : {1, 13, 48, 49, 62, 63, 64, 147, 1400}) {
    for (const size_t length : {1, 9, 40}) {
      const Plain f = drawSigned(length, bits, length == 9),
                  g = drawSigned(length + 7, bits, length == 9);
      const Words a = wordsOf(f), b = wordsOf(g);
      const Words c = wordsOf(TestRing::product(f, g, 0, 2 * length + 6));
      const Words window = wordsOf(TestRing::product(f, g, length, length + 5));
      forEachIsa(1, [&] {
        for (const zz::Method method :
             {zz::Method::schoolbook, zz::Method::kronecker, zz::Method::transform}) {
          REQUIRE(wordsOf(zz::multiply(zz::List(a), zz::List(b), 0, 1000, method)) == c);
          REQUIRE(wordsOf(zz::multiply(zz::List(a), zz::List(b), length, length + 5, method)) ==
                  window);
        }
      });
      REQUIRE(wordsOf(*zz::exactQuotient(zz::List(c), zz::List(b))) == a);
      REQUIRE(wordsOf(*zz::longQuotient(zz::List(c), zz::List(b))) == a);
      const Words sum = wordsOf(zz::add(zz::List(a), zz::List(b)));
      REQUIRE(wordsOf(zz::sub(zz::List(sum), zz::List(b))) == a);
    }
  }
}

TEST_CASE("a remainder tree gives the residues, and the integer back") {
  constexpr size_t leaf = zz::cutoffs::primesInLeaf;
  for (const size_t count : {size_t(1), size_t(2), leaf, leaf + 1, 11 * leaf}) {
    const Words primes = zz::wordPrimes(count);
    const zz::RemainderTree tree(primes);
    for (const Integer& size : extremes(count * zz::bitsOfPrime)) {
      for (const Integer& x : {Integer(size / 2), Integer(-size / 2)}) {
        Words residues(count);
        tree.reduce(residues.data(), 1, x);
        REQUIRE(residues.back() == modulo(x, integerFrom(primes.back())));
        Integer back;
        tree.combine(back, residues.data(), 1);
        REQUIRE(back == x);
      }
    }
  }
}

TEST_CASE("the Hermite form modulo a multiple of the determinant is the one without") {
  const Words A = wordsOf(Plain{2, 4, 3, 1, 5, 5});
  CHECK(wordsOf(zz::hermiteModulo(zz::List(A), 3, 2, 30)) == wordsOf(Plain{1, 7, 0, 10}));
}

}  // namespace chert::tests
