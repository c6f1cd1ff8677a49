// Hypergeometric series, by each method, against their terms added one by one in GMP's floats.
#include "arb/cutoffs.hpp"
#include "arb/real_series.hpp"
#include "arb/running.hpp"
#include "tests/enclosures.hpp"

namespace chert::tests {
namespace {

using arb::Dual;
using arb::Method;
using arb::Series;
using arb::Stop;

constexpr Method methods[] = {Method::automatic, Method::forward, Method::rectangular,
                              Method::splitting};
constexpr size_t manyTerms = 100000;

/// One series among those that the balls hold.
class PlainSeries {
 public:
  /// It lies at a random corner, and each parameter is moved by ε times its slope.
  explicit PlainSeries(const Series& series, const Point& epsilon = 0)
      : step_(midOf(Complex(series.step))), z_(cornerOf(series.z) / cornerOf(series.divisor)) {
    for (const Dual& a : series.upper)
      upper_.push_back(cornerOf(a.value) + epsilon * midOf(a.slope));
    for (const Dual& b : series.lower)
      lower_.push_back(cornerOf(b.value) + epsilon * midOf(b.slope));
  }

  struct Sum {
    Point total;
    Point nextTerm = 1;
    Long largestBits = 1;
  };

  /// Of `count` terms, or as many as matter.
  Sum sum(size_t count = manyTerms) const {
    Sum sum;
    Point& term = sum.nextTerm;
    for (int k = 0; size_t(k) < count; k++) {
      if (term.bits() < sum.largestBits - FloatPrecision::working()) break;
      sum.total = sum.total + term;
      sum.largestBits = std::max(sum.largestBits, term.bits());
      term = term * z_;
      for (const Point& a : upper_) term = term * (a + step_ * k);
      if (term.re == 0 && term.im == 0) break;
      for (const Point& b : lower_) term = term / (b + step_ * k);
    }
    return sum;
  }

 private:
  static Point cornerOf(const Complex& z) {
    const std::vector<Point> points = pointsOf(z);
    return randomFlag() ? points.front() : points.back();
  }

  Point step_, z_;
  std::vector<Point> upper_, lower_;
};

/// The error of an exact series is measured against its largest term.
void checkByEachMethod(const Series& series, size_t prec, bool isExact = true) {
  const FloatPrecision precision(prec + 200);
  const PlainSeries::Sum plain = PlainSeries(series).sum();
  for (const Method method : methods) {
    INFO("method ", int(method), " at ", prec, " bits");
    const Complex sum = sumSeries(series, Stop::converged, manyTerms, prec, method)[0];
    CHECK(holds(sum, plain.total));
    if (isExact) CHECK(sum.error().bits() < plain.largestBits - Long(prec) + 16);
  }
}

Dual number(double re, double im = 0) {
  return Complex(Ball::fromDouble(re), Ball::fromDouble(im));
}

Dual nextTo(Long n, Long exponent) { return Complex(add(n, Ball::twoTo(exponent), arb::exactly)); }

}  // namespace

TEST_CASE("series with short and long parameters have the plain sum by each method") {
  const size_t split = arb::cutoffs::splitSeries;
  for (const size_t prec : std::vector<size_t>{2, 30, 64, 300, split - 1, split}) {
    const Ball x = randomNumber(prec + 10, -1), y = randomNumber(prec + 10, 3);
    const Long large = (Long(1) << 39) - 1;
    const Series all[] = {
        {{}, {1}, 1, -y, 1},
        {{}, {1, 1}, 1, -400, 1},
        {{1, 2}, {3, -7}, 3, 1, 5},
        {{large}, {large, 1}, 1, y, 3},
        {{2 * large + 2, -large}, {large, large, 1}, Long(1) << 30, large, 1},
        {{Complex(y), Complex(-x)}, {Complex(-y), 1}, 1, ldexp(x, -1), 1},
        {{number(0.5)}, {number(-20.25), 1}, 1, {y, x}, 1},
        {{number(1, 3)}, {number(-2, 0.5), 1}, 1, {-3, 4}, 1},
        {{-40, number(0.5)}, {1}, 1, y, 1},
        {std::vector<Dual>(7, 3), std::vector<Dual>(8, 5), 2, y, 1},
        {std::vector<Dual>(8, 3), std::vector<Dual>(9, 5), 2, y, 1},
    };
    for (size_t i = 0; i < std::size(all); i++) {
      INFO("series ", i);
      checkByEachMethod(all[i], prec);
    }
  }
}

TEST_CASE("series keep the terms that come back after a negligible one") {
  for (const size_t prec : {2, 30, 64, 200}) {
    // A factor above nearly vanishes, and later one below.
    checkByEachMethod({{nextTo(-3, -300)}, {nextTo(-12, -320), 1}, 1, 5, 1}, prec);
    checkByEachMethod({{}, {nextTo(-60, -500), 1}, 1, 3, 1}, prec);
    checkByEachMethod({{}, {number(-150.5)}, 1, 60, 1}, prec);
  }
}

TEST_CASE("series hold their sums across the balls of their parameters") {
  for (int i = 0; i < 150; i++) {
    const auto draw = [&](int most) {
      const double radius = randomFlag() ? 0 : std::ldexp(1, -int(randomBetween(8, 60)));
      return withRadius(double(randomBetween(-most, most)) + 0.375, radius);
    };
    const Complex z = i % 3 == 0 ? Complex(draw(5), draw(5)) : Complex(draw(20));
    const Series series{{Complex(draw(10))}, {Complex(draw(10)), 1}, oneOf({1, 2}), z, 1};
    checkByEachMethod(series, oneOf({10, 64, 150}), false);
  }
}

TEST_CASE("series' real loops stay within their bound before the tail is added") {
  for (const size_t prec : {2, 41, 43, 105, 107, 500}) {
    const FloatPrecision precision(prec + 200);
    const Ball x = randomNumber(prec + 70, 5);
    for (const Series& series : {Series{{5}, {-7, 2}, 2, -x, 3}, Series{{}, {1}, 1, x, 1},
                                 Series{{Complex(-x)}, {number(0.5), 1}, 1, x, 1}}) {
      const arb::Plan plan = planFor(series, Stop::converged, manyTerms, prec);
      const std::optional<Ball> sum = sumRealTerms(series, plan, prec);
      REQUIRE(sum.has_value());
      CHECK(holds(*sum, PlainSeries(series).sum(plan.terms).total));
    }
  }
}

TEST_CASE("series' running numbers err by no more than they promise") {
  for (int i = 0; i < 500; i++) {
    const size_t words = 2 + randomBelow(4);
    arb::Running running(words);
    const auto value = [&] {
      const arb::Digits digits = running.digits();
      const Rational size = timesTwoTo(integerFrom(digits.words), 64 * digits.scale);
      return digits.negative ? Rational(-size) : size;
    };
    const auto checkNear = [&](const Rational& exact, const Rational& size) {
      REQUIRE(abs(value() - exact) <= timesTwoTo(abs(size), 2 - 64 * Long(words - 1)));
    };
    for (int step = 0; step < 3; step++) {
      const Ball x = awkwardBall(), y = awkwardBall();
      const Long c = oneOf<Long>({1, -1, 2, -1000003, std::numeric_limits<Long>::max()});
      const Rational factor = arb::integerOf(c), product = value() * midOf(x);
      running.mul(x, words);
      checkNear(product, product);
      const Rational before = value(), term = factor * midOf(y);
      running.addMul(y, c, words);
      checkNear(before + term, std::max<Rational>(abs(before), abs(term)));
      const Rational quotient = value() / factor;
      running.div(c, words);
      checkNear(quotient, quotient);
      const Rational multiple = value() * factor;
      running.mul(c, words);
      checkNear(multiple, multiple);
    }
  }
}

TEST_CASE("series have the slope of a difference quotient") {
  const FloatPrecision precision(100);
  const Point epsilon = Float(timesTwoTo(1, -200));
  for (const Series& series : {Series{{Dual(3, 1)}, {Dual(2, -2), 1}, 1, 7, 1},
                               Series{{Dual(-4, 1)}, {number(0.5), 1}, 1, {2, -1}, 1}}) {
    const Point above = PlainSeries(series, epsilon).sum().total;
    const Point below = PlainSeries(series, 0 - epsilon).sum().total;
    for (const Method method : methods) {
      const std::vector<Complex> sum = sumSeries(series, Stop::converged, manyTerms, 64, method);
      REQUIRE(sum.size() == 2);
      CHECK(holdsTightly(sum[0], (above + below) / 2, 50));
      CHECK(holdsTightly(sum[1], (above - below) / (2 * epsilon), 50));
    }
  }
}

TEST_CASE("series stop after a count of terms, at their smallest term, or at a pole") {
  const FloatPrecision precision(300);
  const Series asymptotic{{number(0.5)}, {}, 1, -1, 100};
  for (const size_t count : {1, 2, 5, 8, 50, 400}) {
    const PlainSeries::Sum plain = PlainSeries(asymptotic).sum(count);
    for (const Method method : methods) {
      const Complex sum = sumSeries(asymptotic, Stop::counted, count, 64, method)[0];
      CHECK(holdsTightly(sum, plain.total, 56));
    }
    const auto [sum, term] = undividedTerms(asymptotic, count, 64);
    CHECK(holds(div(sum.value, term.value, 64), plain.total / plain.nextTerm));
  }
  for (const size_t prec : {64, 200}) {
    const std::vector<Complex> result = sumSeries(asymptotic, Stop::smallest, manyTerms, prec);
    const PlainSeries::Sum plain = PlainSeries(asymptotic).sum(lowWord(onlyInteger(result[2].re)));
    CHECK(holds(result[1], plain.nextTerm));
    // The smallest term is about e⁻¹⁰⁰, or 2⁻¹⁴⁴.
    CHECK((prec < 144 ? holds(result[0], plain.total) : !result[0].isFinite()));
  }
  const auto isFinite = [](const Series& series) {
    return sumSeries(series, Stop::converged, 2000, 64)[0].isFinite();
  };
  CHECK(!isFinite(asymptotic));
  CHECK(!isFinite({{1}, {2}, 1, 1, 1}));
  CHECK(!isFinite({{}, {-100, 1}, 1, 1, 1}));
  checkByEachMethod({{-9}, {-9, 1}, 1, 2, 1}, 64);
}

}  // namespace chert::tests
