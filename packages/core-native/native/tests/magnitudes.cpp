// Magnitudes and exponents against exact rationals and integers.
#include "tests/enclosures.hpp"

namespace chert::tests {
namespace {

Magnitude awkwardMagnitude() {
  const double random = 1 + double(lowWord(randomBits(52))) * 0x1p-52;
  const double mantissa = oneOf({0.0, 1.0, 1 + 0x1p-52, 2 - 0x1p-52, random, random, random});
  return Magnitude(mantissa, randomFlag() ? randomBetween(-1, 1) : randomBetween(-110, 110));
}

/// Whether x ≤ y, with so small a gap that each is a useful bound on the other.
bool isJustBelow(const Rational& x, const Rational& y) {
  return x <= y && y <= x + timesTwoTo(x, -45);
}

Rational squared(Magnitude x) { return valueOf(x) * valueOf(x); }

}  // namespace

TEST_CASE("magnitudes round each operation in the stated direction") {
  for (int i = 0; i < 4000; i++) {
    const Magnitude a = awkwardMagnitude(), b = awkwardMagnitude();
    const Rational x = valueOf(a), y = valueOf(b);
    INFO(x, " and ", y);
    REQUIRE((a < b) == (x < y));
    REQUIRE(isJustBelow(x + y, valueOf(a + b)));
    REQUIRE(isJustBelow(x * y, valueOf(a * b)));
    REQUIRE(isJustBelow(valueOf(productBelow(a, b)), x * y));
    if (y != 0) REQUIRE(isJustBelow(x / y, valueOf(a / b)));
    REQUIRE(isJustBelow(valueOf(excess(a, b)), x > y ? Rational(x - y) : Rational(0)));
    REQUIRE(isJustBelow(x * x + y * y, squared(hypotenuse(a, b))));
    REQUIRE(isJustBelow(squared(hypotenuse(a, b, false)), x * x + y * y));
    REQUIRE(isJustBelow(x, squared(a.squareRoot())));
    REQUIRE(isJustBelow(squared(a.squareRoot(false)), x));
    REQUIRE(isJustBelow(x * x * x * x * x, valueOf(a.power(5))));
    REQUIRE(Rational(a.toDouble()) == x);
  }
}

TEST_CASE("magnitudes bound digits from both sides") {
  for (int i = 0; i < 1000; i++) {
    const Words digits = awkwardDigits(1 + randomBelow(4));
    const Rational x = integerFrom(digits);
    REQUIRE(isJustBelow(x, valueOf(Magnitude::of(digits))));
    REQUIRE(isJustBelow(valueOf(Magnitude::of(digits, false)), x));
  }
}

TEST_CASE("magnitudes stay bounds at the ends of their range") {
  const Magnitude zero, one(1), infinity = Magnitude::infinity();
  const Magnitude largest(1.5, Magnitude::range), least(1, -Magnitude::range);
  for (const Magnitude overflow :
       {largest * largest, largest + largest, largest / least, largest.scaled(1), one / zero,
        zero / zero, infinity * least, infinity.scaled(-Magnitude::range), infinity.squareRoot()}) {
    CHECK(!overflow.isFinite());
  }
  for (const Magnitude underflow : {least * least, least / largest, least.scaled(-Magnitude::range),
                                    least.power(1000), Magnitude(0x1p-1074, -Magnitude::range)}) {
    CHECK(!underflow.isZero());
    CHECK(underflow.toDouble() > 0);
  }
  CHECK((zero * infinity).isZero());
  CHECK(zero.scaled(Magnitude::range).isZero());
  CHECK(productBelow(least, least).isZero());
  CHECK(productBelow(largest, largest).isFinite());
  CHECK(excess(one, infinity).isZero());
  CHECK(std::isinf(Magnitude(1, 1024).toDouble()));
}

TEST_CASE("exponents add as integers do, on both sides of the size of a word") {
  const Integer limit = arb::integerOf(Exponent::limit);
  std::vector<Integer> values{0};
  for (const Integer& size : std::vector<Integer>{1, limit - 1, limit, limit + 1, powerOfTwo(63),
                                                  powerOfTwo(64), randomBits(200)}) {
    values.push_back(size);
    values.push_back(-size);
  }
  const auto check = [&](const Exponent& e, const Integer& expected) {
    CHECK(e.toInteger() == expected);
    CHECK(e.isHuge() == (abs(expected) >= limit));
    CHECK(arb::integerOf(e.clamped()) == std::clamp<Integer>(expected, -limit, limit));
  };
  for (const Integer& a : values) {
    for (const Integer& b : values) {
      Exponent x(a), y(b);
      check(x + y, a + b);
      check(x - y, a - b);
      x = y;
      check(x, b);
      x = std::move(y);
      check(x, b);
    }
  }
  check(std::numeric_limits<Long>::min(), -powerOfTwo(63));
}

}  // namespace chert::tests
