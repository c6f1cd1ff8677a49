// Arithmetic on balls, their signs and their records, against exact rationals.
#include "arb/conversions.hpp"
#include "arb/record.hpp"
#include "arb/view.hpp"
#include "base/error.hpp"
#include "base/poll.hpp"
#include "generated/enumerations.hpp"
#include "integer/cutoffs.hpp"
#include "tests/enclosures.hpp"

namespace chert::tests {
namespace {

using arb::exactly;
using arb::RealRecord;

Integer floorOf(const Rational& q) {
  Integer n;
  mpz_fdiv_q(n.get_mpz_t(), q.get_num_mpz_t(), q.get_den_mpz_t());
  return n;
}

/// The nearest number of `prec` bits to one whose denominator is a power of 2, with ties to even.
Rational nearest(const Rational& q, size_t prec) {
  const Long unit = Long(bitLength(q.get_num())) - Long(bitLength(q.get_den())) + 1 - Long(prec);
  const Rational raised = timesTwoTo(q, -unit) + Rational(1, 2);
  Integer n = floorOf(raised);
  if (n == raised && testBit(n, 0)) n -= 1;
  return timesTwoTo(n, unit);
}

/// The result holds the operation's value at the ends of a and b. Its radius exceeds the farthest
/// of those by at most a few roundings of a number of this size.
void checkOperation(const Ball& result, const Ball& a, const Ball& b, const Rational& size,
                    size_t prec, const auto& operation) {
  const Rational centre = operation(midOf(a), midOf(b));
  Rational spread = 0;
  for (const Rational& x : pointsOf(a)) {
    for (const Rational& y : pointsOf(b)) {
      const Rational value = operation(x, y);
      REQUIRE(holds(result, value));
      spread = std::max<Rational>(spread, abs(value - centre));
    }
  }
  REQUIRE(radiusOf(result) <= 2 * spread + timesTwoTo(abs(size), 2 - Long(prec)));
}

/// Often it is so close to a that their difference cancels.
Ball partnerOf(const Ball& a) {
  if (randomBelow(4) > 0) return awkwardBall();
  return add(a.mid(), ldexp(awkwardBall(), a.digits().empty() ? 0 : a.exponent() - 300), 1200);
}

Complex awkwardComplex() { return {awkwardBall(), randomBelow(4) == 0 ? Ball() : awkwardBall()}; }

Words recordOf(const Complex& z) {
  Words words(recordLength(z));
  writeRecordWithTraits(words, z);
  return words;
}

Word traitsOf(const Complex& z) { return recordOf(z)[0] >> 32; }

std::string codeOf(const auto& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.code;
  }
  return "no error";
}

/// Scales on both sides of the first huge one, and far beyond.
std::vector<Exponent> extremeScales() {
  std::vector<Exponent> scales;
  for (const int sign : {-1, 1}) {
    for (const int offset : {-20, -1, 0, 20}) scales.push_back(sign * Exponent::limit + offset);
    scales.emplace_back(Integer(sign * randomBits(130)));
  }
  return scales;
}

Ball moved(const Ball& x, const Exponent& words) { return x.rescaled(x.scale() + words); }

}  // namespace

TEST_CASE("balls round to the nearest, with ties to even") {
  for (int i = 0; i < 3000; i++) {
    const Ball x = awkwardBall();
    const size_t prec = randomFlag() ? awkwardPrecision() : 2 + randomBelow(200);
    const Ball rounded = round(x, prec);
    REQUIRE(midOf(rounded) == nearest(midOf(x), prec));
    REQUIRE(rounded.isExact() == (x.isExact() && midOf(rounded) == midOf(x)));
    const Ball common = nearestTo(x, prec);
    for (const Rational& point : pointsOf(x)) {
      REQUIRE(holds(rounded, point));
      if (common.isFinite()) REQUIRE(midOf(common) == nearest(point, prec));
    }
  }
}

TEST_CASE("balls add, multiply and divide tightly around the exact values") {
  for (int i = 0; i < 3000; i++) {
    const Ball a = awkwardBall(), b = partnerOf(a);
    const size_t prec = awkwardPrecision();
    const Rational x = midOf(a), y = midOf(b);
    INFO(x, " ± ", radiusOf(a), " and ", y, " ± ", radiusOf(b), " at ", prec);
    checkOperation(add(a, b, prec), a, b, x + y, prec, std::plus<Rational>());
    checkOperation(sub(a, b, prec), a, b, x - y, prec, std::minus<Rational>());
    checkOperation(mul(a, b, prec), a, b, x * y, prec, std::multiplies<Rational>());
    REQUIRE(midOf(mul(a, b, exactly)) == x * y);
    REQUIRE(mul(a.mid(), b.mid(), exactly).isExact());
    if (abs(y) <= radiusOf(b)) {
      REQUIRE(!div(a, b, prec).isFinite());
      REQUIRE(!quotient(a, b, prec).isFinite());
    } else if (abs(y) > radiusOf(b) * Rational(1025, 1024)) {
      checkOperation(div(a, b, prec), a, b, x / y, prec, std::divides<Rational>());
      const Ball tight = quotient(a, b, prec);
      for (const Rational& p : pointsOf(a)) {
        for (const Rational& q : pointsOf(b)) REQUIRE(holds(tight, p / q));
      }
    }
  }
}

TEST_CASE("balls' products have a radius that is a bound before any rounding is added") {
  for (int i = 0; i < 5000; i++) {
    const Ball a = awkwardBall(), b = awkwardBall();
    const Rational x = integerFrom(a.digits()), r = valueOf(a.radius());
    const Rational y = integerFrom(b.digits()), s = valueOf(b.radius());
    const Rational least = (x + r) * (y + s) - x * y;
    const Rational radius = valueOf(radiusOfProduct(arb::View(a, 100), arb::View(b, 100)));
    REQUIRE(least <= radius);
    REQUIRE(radius <= least + timesTwoTo(least, -45));
  }
}

TEST_CASE("balls of thousands of words multiply, divide and take roots") {
  forEachIsa(2, [] {
    const size_t division = integer::cutoffs::newtonDivision();
    const size_t root = integer::cutoffs::squareRoot() / 2;
    for (const size_t words : {size_t(990), division - 3, division, root - 3, root}) {
      const size_t prec = 64 * words;
      const Integer x = randomBits(prec), y = randomBits(prec);
      const Ball product = mul(Ball(x), Ball(y), exactly);
      CHECK((nearestInteger(product) == x * y));
      CHECK(areSame(div(product, Ball(y), prec), Ball(x)));
      CHECK(areSame(sqrt(Ball(Integer(x * x)), prec), Ball(x)));
      CHECK(!div(add(product, 1, exactly), Ball(y), prec).isExact());
      CHECK(!sqrt(Ball(Integer(x * x + 1)), prec).isExact());
    }
  });
}

TEST_CASE("balls with huge exponents behave as those with small ones") {
  for (const Exponent& shift : extremeScales()) {
    INFO("scale ", shift.toInteger());
    const Exponent back = Exponent() - shift;
    for (int i = 0; i < 100; i++) {
      const Ball a = awkwardBall(), b = partnerOf(a), A = moved(a, shift), B = moved(b, shift);
      const size_t prec = awkwardPrecision();
      REQUIRE(areSame(moved(sub(A, B, prec), back), sub(a, b, prec)));
      REQUIRE(areSame(mul(A, moved(b, back), prec), mul(a, b, prec)));
      REQUIRE(areSame(div(A, B, prec), div(a, b, prec)));
      REQUIRE(areSame(moved(sqrt(moved(A, shift), prec), back), sqrt(a, prec)));
      REQUIRE(arb::signOfSum({A, -B}) == sgn(midOf(a) - midOf(b)));
    }
    // Of two terms so far apart, the smaller goes into the radius, but still breaks a tie.
    const Ball far = moved(3, shift), larger = shift.clamped() > 0 ? far : 5;
    const Ball sum = add(far, 5, 64);
    CHECK(areSame(sum.mid(), larger));
    CHECK((!sum.isExact() && sum.accuracy() > 64));
    CHECK(arb::signOfSum({5, -far, -5}) == -1);
    CHECK(arb::signOfSum({far, 5, -far}) == 1);
    CHECK((shift.clamped() > 0 ? far.lower().bits() : -far.upper().bits()) > Exponent::limit);
    CHECK(!far.upper().isZero());
  }
}

TEST_CASE("balls that are not finite spoil every result") {
  const Ball unknown = Ball::unknown();
  for (const Ball& x : {Ball(), Ball(3), withRadius(0, 1), unknown}) {
    for (const Ball& result :
         {add(x, unknown, 64), sub(unknown, x, 64), mul(x, unknown, 64), div(x, unknown, 64),
          div(unknown, x, 64), quotient(x, unknown, 64), hull(x, unknown, 64), x.widened(unknown),
          sqrt(unknown, 64), square(unknown, 64), abs(unknown, 64), Ball::fromDouble(NAN)}) {
      CHECK(!result.isFinite());
    }
  }
}

TEST_CASE("balls convert to and from other numbers") {
  for (const double x : {0.0, -1.0, 0.1, 0x1p-1074, -0x1.fffffffffffffp1023, 0x1p64, 0x1.8p-64}) {
    CHECK(midOf(Ball::fromDouble(x)) == Rational(x));
  }
  CHECK(midOf(Ball(std::numeric_limits<Long>::min())) == -powerOfTwo(63));
  CHECK(holds(arb::ratio(-1, 3, 2), Rational(-1, 3)));
  CHECK(arb::ratio(randomBits(100), 1024, 2).isExact());
  CHECK(onlyInteger(withRadius(-6.75, 0.375)) == -7);
  CHECK(codeOf([] { onlyInteger(withRadius(6.5, 0.5)); }) == "UNABLE");
  for (int i = 0; i < 1000; i++) {
    const Ball x = awkwardBall();
    const auto [mantissa, exponent] = partsOf(x);
    REQUIRE(timesTwoTo(mantissa, exponent.get_si()) == midOf(x));
    REQUIRE(2 * abs(nearestInteger(x) - midOf(x)) <= 1);
    REQUIRE(midOf(x.rad()) == radiusOf(x));
    REQUIRE(Rational(doubleBelow(x.error())) <= radiusOf(x));
  }
}

TEST_CASE("balls as intervals have the signs, ends and images of their points") {
  for (int i = 0; i < 2000; i++) {
    const Ball x = awkwardBall(), y = partnerOf(x);
    const size_t prec = awkwardPrecision();
    const Rational least = pointsOf(x).front(), most = pointsOf(x).back();
    INFO("from ", least, " to ", most, " at ", prec);
    REQUIRE(isPositive(x) == (least > 0));
    REQUIRE(isNonNegative(x) == (least >= 0));
    REQUIRE(isNegative(x) == (most < 0));
    REQUIRE(signsOf(x).hasNegative == (least < 0));
    REQUIRE(signsOf(x).hasZero == (least <= 0 && most >= 0));
    REQUIRE(containsInteger(x) == (floorOf(most) >= least));
    REQUIRE(midOf(endOf(x, -1, prec)) <= least);
    REQUIRE(midOf(endOf(x, 1, prec)) >= most);
    REQUIRE(arb::signOfSum({x, -y, x.rad()}) == sgn(most - midOf(y)));

    const Ball both = hull(x, y, prec), size = abs(x, prec), squared = square(x, prec);
    const Ball part = nonNegativePart(x, prec), root = sqrt(x, prec), widened = y.widened(x);
    REQUIRE((isNonNegative(size) && isNonNegative(squared) && isNonNegative(part)));
    if (least >= 0 && isNonNegative(y)) REQUIRE(isNonNegative(both));
    REQUIRE(root.isFinite() == (least >= 0));
    for (const Rational& point : pointsOf(y)) REQUIRE(holds(both, point));
    for (const Rational& point : pointsOf(x)) {
      REQUIRE((holds(both, point) && holds(size, abs(point)) && holds(squared, point * point)));
      REQUIRE(holds(widened, pointsOf(y).back() + point));
      REQUIRE((valueOf(x.lower()) <= abs(point) && abs(point) <= valueOf(x.upper())));
      if (point >= 0) REQUIRE(holds(part, point));
    }
    if (least < 0) continue;
    const Rational lowest = std::max<Rational>(pointsOf(root).front(), 0);
    const Rational highest = pointsOf(root).back();
    REQUIRE((lowest * lowest <= least && most <= highest * highest));
  }
}

TEST_CASE("balls come back from their records, which carry the right traits") {
  for (int i = 0; i < 2000; i++) {
    Complex z = awkwardComplex();
    const std::vector<Rational> re = pointsOf(z.re), im = pointsOf(z.im);
    const auto hasZero = [](const auto& points) {
      return points.front() <= 0 && points.back() >= 0;
    };
    const bool isReal = im.front() == 0 && im.back() == 0, isExact = re.size() * im.size() == 1;
    const std::pair<Trait, bool> traits[] = {
        {Trait::finite, true},
        {Trait::exact, isExact},
        {Trait::real, isReal},
        {Trait::zero, isReal && isExact && re[0] == 0},
        {Trait::mayBeReal, hasZero(im)},
        {Trait::mayBeZero, hasZero(re) && hasZero(im)},
        {Trait::integer, isReal && isExact && re[0].get_den() == 1},
        {Trait::right, re.front() > 0},
        {Trait::notLeft, re.front() >= 0},
        {Trait::left, re.back() < 0},
        {Trait::notBelow, im.front() >= 0},
        {Trait::below, im.back() < 0},
    };
    Word expected = 0;
    for (const auto& [trait, isTrue] : traits) expected |= isTrue ? Word(trait) : 0;
    REQUIRE(traitsOf(z) == expected);

    if (i % 4 == 0) z.re = moved(z.re, extremeScales()[randomBelow(10)]);
    if (i % 50 == 0) z.im = Ball::unknown();
    const std::vector<Complex> read = arb::readRecords(recordOf(z));
    REQUIRE((read.size() == 1 && areSame(read[0].re, z.re) && areSame(read[0].im, z.im)));
  }
  CHECK(traitsOf(Complex::unknown()) == (Word(Trait::mayBeReal) | Word(Trait::mayBeZero)));
}

TEST_CASE("balls that are read in place give the results of decoded ones") {
  const std::vector<Exponent> scales = extremeScales();
  const auto draw = [&] {
    const Ball x = awkwardBall();
    return randomBelow(4) == 0 ? moved(x, scales[randomBelow(scales.size())]) : x;
  };
  const auto isEveryday = [](const Ball& x) {
    const size_t count = x.digits().size();
    return count > 0 && count <= RealRecord::mostDigits && !x.scale().isHuge();
  };
  for (int i = 0; i < 5000; i++) {
    const Ball a = draw(), b = randomBelow(8) == 0 ? a : draw();
    const Words first = recordOf(a), second = recordOf(b);
    REQUIRE(RealRecord::starts(first) == isEveryday(a));
    REQUIRE(!RealRecord::starts(recordOf({a, 1})));
    if (!isEveryday(a) || !isEveryday(b)) continue;
    const RealRecord x(first), y(second);
    const size_t prec = awkwardPrecision();
    // A poll would count some work, and could let the host overwrite the records.
    workSinceLook = 0;
    const Ball sum = add(x, y, prec), difference = sub(x, y, prec), product = mul(x, y, prec);
    REQUIRE(workSinceLook == 0);
    REQUIRE(areSame(sum, add(a, b, prec)));
    REQUIRE(areSame(difference, sub(a, b, prec)));
    REQUIRE(areSame(product, mul(a, b, prec)));
  }
}

TEST_CASE("balls with damaged records are refused") {
  const Words sound = recordOf(Ball(randomBits(100) | 1).widen(Magnitude(0.25)));
  REQUIRE(RealRecord::starts(sound));
  const auto checkRefused = [](const Words& words) {
    CHECK(!RealRecord::starts(words));
    CHECK(codeOf([&] { arb::readRecords(words); }) == "DOMAIN");
  };
  for (size_t length = 1; length < sound.size(); length++) {
    checkRefused(Words(sound.begin(), sound.begin() + length));
  }
  const std::pair<size_t, Word> faults[] = {
      {0, 0},
      {0, 1000},
      {1, 3},
      {1, lowMask(32)},
      {1, sound[1] | Word(1) << 32},
      {3, std::bit_cast<Word>(-1.0)},
      {3, std::bit_cast<Word>(0.5)},
      {3, std::bit_cast<Word>(double(NAN))},
      {4, Word(1) << 62},
      {4, Word(1) << 63},
      {5, 0},
      {6, 0},
  };
  for (const auto& fault : faults) {
    INFO("word ", fault.first, " is ", fault.second);
    Words words = sound;
    words[fault.first] = fault.second;
    checkRefused(words);
  }
}

TEST_CASE("complex balls hold the results at their corners") {
  const FloatPrecision precision(8000);
  for (int i = 0; i < 300; i++) {
    const Complex a = awkwardComplex(), b = awkwardComplex();
    const size_t prec = awkwardPrecision(), e = 1 + randomBelow(6);
    const Complex sum = add(a, b, prec), product = mul(a, b, prec), ratio = div(a, b, prec);
    const Complex squared = square(a, prec), raised = power(a, integerFrom(e), prec);
    const Complex root = sqrt(a, prec), size = abs(a, prec);
    const std::vector<Point> others = pointsOf(b);
    for (const Point& p : pointsOf(a)) {
      const Point& q = others[randomBelow(others.size())];
      REQUIRE((holds(sum, p + q) && holds(product, p * q) && holds(squared, p * p)));
      if (ratio.isFinite()) REQUIRE(holds(ratio, p / q));
      Point expected = p;
      for (size_t k = 1; k < e; k++) expected = expected * p;
      REQUIRE(holds(raised, expected));

      const Float r = sqrt(p.re * p.re + p.im * p.im);
      REQUIRE(holds(size, r));
      const Float larger = sqrt((r + abs(p.re)) / 2);
      const Float smaller = r == 0 ? r : Float(abs(p.im) / larger / 2);
      const int side = p.im < 0 ? -1 : 1;
      REQUIRE(
          holds(root, p.re >= 0 ? Point(larger, side * smaller) : Point(smaller, side * larger)));
    }
    if (b.mid().isZero()) continue;
    REQUIRE(holdsTightly(div(a.mid(), b.mid(), prec), midOf(a) / midOf(b), prec));
  }
}

TEST_CASE("dot products and Horner's rule on balls hold the plain sums") {
  const FloatPrecision precision(12000);
  const auto cornerOf = [](const Complex& z) {
    const std::vector<Point> points = pointsOf(z);
    return randomFlag() ? points.front() : points.back();
  };
  for (int i = 0; i < 300; i++) {
    const size_t count = 1 + randomBelow(10), prec = awkwardPrecision();
    const bool isReal = randomFlag();
    std::vector<Complex> a, b;
    for (size_t k = 0; k < count; k++) {
      a.push_back(isReal ? awkwardBall() : awkwardComplex());
      b.push_back(isReal ? awkwardBall() : awkwardComplex());
    }
    // A real point does not make the value real.
    const Complex z = randomFlag() ? awkwardBall() : awkwardComplex();
    const Point at = cornerOf(z);
    Point sum, value;
    for (size_t k = count; k-- > 0;) {
      sum = sum + cornerOf(a[k]) * cornerOf(b[count - 1 - k]);
      value = value * at + cornerOf(a[k]);
    }
    REQUIRE(holds(dot(a.data(), 1, &b.back(), -1, count, prec), sum));
    REQUIRE(holds(horner(a, z, prec), value));
  }
}

}  // namespace chert::tests
