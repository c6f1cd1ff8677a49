#include "nmod/cutoffs.hpp"
#include "nmod/multiply.hpp"
#include "tests/residues.hpp"
#include "transform/cutoffs.hpp"

namespace chert::tests {
namespace {

using nmod::Method;

void checkWindow(const TestRing& ring, const Plain& f, const Plain& g, size_t from, size_t to) {
  INFO("modulus ", ring.n.get_str(), ", lengths ", f.size(), " and ", g.size(), ", window ", from,
       " to ", to);
  const Words expected = ring.pack(TestRing::product(f, g, from, to));
  const Words a = ring.pack(f), b = ring.pack(g);
  forEachIsa(1, [&] {
    for (const Method method :
         {Method::fastest, Method::schoolbook, Method::kronecker, Method::transform}) {
      Words out = ring.room(to - from);
      nmod::multiply(*ring, out, a, &f == &g ? a : b, from, method);
      REQUIRE_MESSAGE(out == expected, "method ", int(method));
    }
  });
}

/// For products too long to do plainly: compares both sides at a point, modulo a prime n.
void checkAtPoint(const TestRing& ring, size_t lengthF, size_t lengthG, bool maximal) {
  INFO("modulus ", ring.n.get_str(), ", lengths ", lengthF, " and ", lengthG);
  const Words a = ring.pack(ring.draw(lengthF, maximal)),
              b = ring.pack(ring.draw(lengthG, maximal));
  const auto evaluate = [&](In f) {
    Integer value = 0;
    for (size_t i = ring->length(f); i-- > 0;)
      value = (value * 123456789 + integerFrom(ring->at(f, i))) % ring.n;
    return value;
  };
  Words first;
  for (const size_t threads : {1, 3}) {
    forEachIsa(threads, [&] {
      Words out = ring.room(lengthF + lengthG - 1);
      nmod::multiply(*ring, out, a, b, 0, Method::transform);
      if (first.empty()) first = out;
      REQUIRE(out == first);
    });
  }
  CHECK(evaluate(first) == evaluate(a) * evaluate(b) % ring.n);
}

}  // namespace

TEST_CASE("every method gives the plain product at lengths around the powers of two") {
  for (const Integer& n : moduli()) {
    const TestRing ring(n);
    for (const size_t length : {1, 2, 7, 8, 9, 16, 17, 33, 64, 65, 100, 129}) {
      for (const bool maximal : {false, true}) {
        const Plain f = ring.draw(length, maximal), g = ring.draw(length + randomBelow(2), maximal);
        checkWindow(ring, f, g, 0, f.size() + g.size() - 1);
        if (maximal) checkWindow(ring, f, f, 0, 2 * f.size() - 1);
      }
    }
  }
}

TEST_CASE("products are right on both sides of each cutoff") {
  forEachIsa(1, [] {
    for (const nmod::cutoffs::Product row : nmod::cutoffs::product()) {
      const TestRing ring(powerOfTwo(std::min<size_t>(row.bits, 1600)) - 1);
      for (const size_t cutoff : {row.kronecker, row.transform}) {
        if (cutoff == nmod::cutoffs::never) continue;
        for (const size_t length : {cutoff - 1, cutoff}) {
          // With every coefficient −1, coefficient k of the square counts its terms.
          Plain expected;
          for (size_t k = 1; k < 2 * length; k++)
            expected.push_back(integerFrom(std::min(k, 2 * length - k)));
          const Words a = ring.pack(ring.draw(length, true)), b = a;
          Words out = ring.room(expected.size());
          nmod::multiply(*ring, out, a, b);
          REQUIRE(out == ring.pack(expected));
        }
      }
    }
  });
}

TEST_CASE("any window of a product is right, also one that runs past its end") {
  for (const Integer& n : moduli()) {
    const TestRing ring(n);
    for (int round = 0; round < 12; round++) {
      const Plain f = ring.draw(1 + randomBelow(150), round % 3 == 0);
      const Plain g = ring.draw(1 + randomBelow(150), round % 3 == 0);
      const size_t from = randomBelow(f.size() + g.size() + 2);
      checkWindow(ring, f, g, from, from + randomBelow(200));
    }
  }
}

TEST_CASE("every truncation of a transform is right") {
  for (const Integer& n : {Integer(998244353), Integer(powerOfTwo(64) - 59)}) {
    constexpr size_t all = transform::cutoffs::truncationSteps;
    for (size_t steps = all / 2; steps <= all; steps++) {
      checkAtPoint(TestRing(n), 100 * steps, 28 * steps + 1, steps % 2 == 0);
    }
  }
}

TEST_CASE("long and unbalanced products are right, with and without threads") {
  for (const Integer& n :
       {Integer(998244353), Integer(powerOfTwo(61) - 1), Integer(powerOfTwo(127) - 1)}) {
    const TestRing ring(n);
    checkAtPoint(ring, 40000, 30001, false);
    checkAtPoint(ring, 65536, 65536, true);
    checkAtPoint(ring, 2047, 100, false);
    checkAtPoint(ring, 100, 2048, true);
    checkAtPoint(ring, 30000, 700, false);
  }
}

}  // namespace chert::tests
