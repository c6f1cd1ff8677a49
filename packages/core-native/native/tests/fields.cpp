#include "fq/conway.hpp"
#include "fq/description.hpp"
#include "nmod/matrix.hpp"
#include "nmod/multiply.hpp"
#include "nmod/power.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

struct Sample {
  Words description;
  Integer order;
  /// The words of an element are below these.
  Words bounds;
};

std::vector<Sample> samples() {
  constexpr Word all = ~Word(0);
  return {
      // x⁸ + x⁴ + x³ + x + 1, x¹²⁷ + x + 1 and x²³³ + x⁷⁴ + 1.
      {{0, 8, 0x1b, 0x1a}, 256, {256}},
      {{0, 127, 3, 0, 3, 0}, powerOfTwo(127), {all, all / 2}},
      {{0, 233, 1, 1 << 10, 0, 0, 1, 1 << 10, 0, 0},
       powerOfTwo(233),
       {all, all, all, Word(1) << 41}},
      // x³ − 2 modulo 7, with and without its table.
      {{1, 3, 1, 7, 5, 0, 0, 1, 0, 0, 1}, 343, {7, 7, 7}},
      {{1, 3, 1, 7, 5, 0, 0, 1, 0, 0, 1, 2, 0, 0, 0, 2, 0}, 343, {7, 7, 7}},
      // GF(4), with the tables {0, 1, 2, 3} twice and {1, 0, 3, 2}.
      {{2, 2, 2, 4, 1ul << 32, 3ul << 32 | 2, 1ul << 32, 3ul << 32 | 2, 1, 2ul << 32 | 3, 0, 2, 3,
        3},
       4,
       {4}},
  };
}

Words draw(const Sample& sample, size_t count) {
  Words words;
  for (size_t i = 0; i < count; i++) {
    for (const Word bound : sample.bounds) words.push_back(randomBelow(bound));
  }
  return words;
}

}  // namespace

TEST_CASE("each kind of field keeps Fermat's theorem, and its sums are those of single products") {
  for (const Sample& sample : samples()) {
    forEachIsa(1, [&] {
      const auto field = fq::describedBy(sample.description);
      for (const size_t n : {3, 30}) {
        const Words a = draw(sample, n * n), b = draw(sample, n * n);
        const auto at = [&](In list, size_t i) { return field->at(list, i); };
        Words one = draw(sample, 1), inverse = one, entry(one.size()), coefficient(one.size());
        nmod::power(*field, one, at(a, 0), sample.order);
        REQUIRE(std::ranges::equal(one, at(a, 0)));
        if (field->tryInvert(inverse, one)) field->mulEach(one, one, inverse);
        REQUIRE(bitLength(one) == !nmod::isZero(at(a, 0)));

        for (size_t k = 0; k < n; k++) field->addScaled(entry, at(a, k), at(b, k * n + 1));
        for (size_t k = 0; k < n * n; k++)
          field->addScaled(coefficient, at(a, k), at(b, n * n - 1 - k));
        Words out = a;
        nmod::multiplyMatrices(*field, out, a, b, {n, n, n});
        REQUIRE(std::ranges::equal(at(out, 1), entry));
        nmod::multiply(*field, out, a, b);
        REQUIRE(std::ranges::equal(at(out, n * n - 1), coefficient));
      }
    });
  }
}

TEST_CASE("a description that is cut short is refused") {
  for (const Sample& sample : samples()) {
    CHECK_THROWS(fq::describedBy(In(sample.description).first(sample.description.size() - 1)));
  }
}

TEST_CASE("the table has its first and last Conway polynomials, and nothing between primes") {
  CHECK(fq::conwayPolynomial(2, 1) == std::vector<size_t>{1, 1});
  CHECK(fq::conwayPolynomial(109987, 4) == std::vector<size_t>{3, 100525, 3, 0, 1});
  CHECK(fq::conwayPolynomial(4, 1).empty());
  CHECK(fq::conwayPolynomial(1000003, 1).empty());
}

}  // namespace chert::tests
