// Elementary functions, constants and the gamma function against plain series in GMP's floats.
#include <complex>

#include "arb/constants.hpp"
#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"
#include "arb/exponential.hpp"
#include "arb/gamma.hpp"
#include "arb/roots.hpp"
#include "arb/taylor.hpp"
#include "tests/enclosures.hpp"

namespace chert::tests {
namespace {

namespace cutoffs = arb::cutoffs;

Point scaled(const Point& z, Long e) { return z * Float(timesTwoTo(1, e)); }

/// The Taylor series at z/2^s, squared s times.
Point plainExp(const Point& z) {
  const Long bits = FloatPrecision::working();
  const Long halvings = std::max<Long>(z.bits(), 0) + Long(std::sqrt(bits) / 2);
  const Point small = scaled(z, -halvings);
  Point sum = 1, term = small;
  for (int k = 2; term.bits() > -bits; k++) {
    sum = sum + term;
    term = term * small / k;
  }
  for (Long i = 0; i < halvings; i++) sum = sum * sum;
  return sum;
}

Point plainCis(const Float& x) { return plainExp({0, x}); }

/// Newton's iteration, from the principal value in doubles.
Point plainLog(const Point& z) {
  const Point unit = scaled(z, -z.bits());
  const std::complex<double> guess = std::log(std::complex(unit.re.get_d(), unit.im.get_d()));
  Point y(guess.real() + double(z.bits()) * M_LN2, guess.imag());
  for (Long bits = 30; bits < FloatPrecision::working(); bits *= 2) y = y + z / plainExp(y) - 1;
  return y;
}

/// Machin's formula.
Float plainPi() {
  const auto atanOfInverse = [](int n) {
    Float sum = 0, power = Float(1) / n;
    for (int k = 1; Point(power).bits() > -FloatPrecision::working(); k += 2) {
      sum += power / k;
      power /= -n * n;
    }
    return sum;
  };
  return 16 * atanOfInverse(5) - 4 * atanOfInverse(239);
}

struct Gamma {
  Point value;
  Point digamma;
};

/// Euler's integral up to an N past which it is negligible, which is
///   N^z·e^−N·Σ Nᵏ/(z·(z + 1)⋯(z + k)),
/// and the logarithmic derivative of that. It is for |z| up to about 200.
Gamma plainGamma(const Point& z) {
  const int N = FloatPrecision::working() + 6 * int(std::abs(z.re.get_d()));
  Point term = Point(1) / z, reciprocals = term, sum, slope;
  for (int k = 1; k < N || term.bits() > sum.bits() - FloatPrecision::working(); k++) {
    sum = sum + term;
    slope = slope + term * reciprocals;
    const Point inverse = Point(1) / (z + k);
    term = term * N * inverse;
    reciprocals = reciprocals + inverse;
  }
  const Point logN = plainLog(N);
  return {plainExp(z * logN - N) * sum, logN - slope / sum};
}

/// The logarithm of Γ(z) whose branch agrees with the start of Stirling's formula, far to the
/// right.
Point plainLogGamma(const Point& z, const Point& gamma) {
  std::complex<double> w(z.re.get_d(), z.im.get_d()), rough;
  for (; w.real() < 10; w += 1) rough -= std::log(w);
  rough += (w - 0.5) * std::log(w) - w;
  const Point principal = plainLog(gamma);
  const double turns = std::round((rough.imag() - principal.im.get_d()) / (2 * M_PI));
  return principal + Point(0, 2 * turns * plainPi());
}

/// Each function adds guard bits of its own before it meets a cutoff, so there is a precision for
/// each count that it might add.
std::vector<size_t> precisionsAround(std::initializer_list<size_t> cutoffs) {
  std::vector<size_t> all;
  for (const size_t cutoff : cutoffs) {
    for (const int offset : {-60, -13, -12, -11, 0, 1}) all.push_back(cutoff + offset);
  }
  return all;
}

void checkElementary(const Ball& x, size_t prec) {
  const Float t(midOf(x));
  INFO("at ", t, " to ", prec, " bits");
  CHECK(holdsTightly(cis(x, prec), plainCis(t), prec));
  CHECK(holdsTightly(cisPi(x, prec), plainCis(plainPi() * t), prec));
  CHECK(holdsTightly(atan(x, prec), plainLog({1, t}).im, prec));
  if (t > 0) CHECK(holdsTightly(log(x, prec), plainLog(t), prec));
  if (t > -1) CHECK(holdsTightly(log1p(x, prec), plainLog(Point(t) + 1), prec));
  if (x.exponent() > 18) return;
  CHECK(holdsTightly(exp(x, prec), plainExp(t), prec));
  CHECK(holdsTightly(expm1(x, prec), plainExp(t) - 1, prec));
}

Ball randomSigned(size_t bits, Long size) {
  return mul(randomNumber(bits, size), oneOf({-1, 1}), arb::exactly);
}

}  // namespace

TEST_CASE("constants agree with other formulas, as their caches grow") {
  for (const size_t prec : {2, 53, 64, 700, 30, 6000, 5999}) {
    INFO("precision ", prec);
    const FloatPrecision precision(prec + 64);
    CHECK(holdsTightly(arb::pi(prec), plainPi(), prec));
    CHECK(holdsTightly(arb::log2(prec), plainLog(2), prec));
    // Ramanujan: G = (π/8)·log(2 + √3) + (3/8)·Σ k!²/((2k)!·(2k + 1)²).
    Float sum = 0, ratio = 1;
    for (int k = 0; k < FloatPrecision::working() / 2; k++) {
      sum += ratio / (2 * k + 1) / (2 * k + 1);
      ratio = ratio * (k + 1) / (4 * k + 2);
    }
    const Float logarithm = plainLog(Float(2 + sqrt(Float(3)))).re;
    CHECK(holdsTightly(arb::catalan(prec), Float((plainPi() * logarithm + 3 * sum) / 8), prec));
  }
}

TEST_CASE("Taylor sums in fixed point stay within their bound, which no rounding hides") {
  for (const size_t prec : {2, 55, 56, 119, 300, 1000, 4000}) {
    const FloatPrecision precision(prec + 200);
    const Ball largest = sub(Ball::twoTo(-8), Ball::twoTo(-Long(prec) - 100), arb::exactly);
    for (const Ball& y : {Ball(), largest, randomNumber(prec + 100, -8), randomNumber(30, -70),
                          randomNumber(prec, -Long(prec / 2) - 8)}) {
      for (const int sign : {-1, 1}) {
        for (const int parity : {0, 1}) {
          const Float ratio(sign * midOf(y));
          Float sum = 0, term = 1;
          for (int k = 2 + parity; Point(term).bits() > -FloatPrecision::working(); k += 2) {
            sum += term;
            term = term * ratio / k / (k - 1);
          }
          CHECK(holdsTightly(taylorSum(y, sign < 0, parity, prec), sum, prec));
        }
      }
    }
  }
}

TEST_CASE("the short exponential stays within its bound at the most bits for each length") {
  for (size_t prec = 48; prec <= cutoffs::shortExp; prec += 64) {
    const FloatPrecision precision(prec + 64);
    // Next to a multiple of log 2, the reduced argument is at one end of its range.
    std::vector<Ball> arguments{arb::log2(prec + 30).mid(), -arb::log2(prec + 200).mid()};
    for (int i = 0; i < 60; i++)
      arguments.push_back(randomSigned(prec + 64, randomBetween(-30, 9)));
    for (const Ball& x : arguments) {
      REQUIRE(holdsTightly(exp(x, prec), plainExp(Float(midOf(x))), prec));
    }
  }
}

TEST_CASE("elementary functions are tight at low precision, for arguments of any size") {
  for (const size_t prec : {2, 5, 30, 53, 64, 200}) {
    const FloatPrecision precision(prec + 64);
    for (const Long size : {-300, -64, -33, -8, -1, 0, 1, 2, 17, 64, 65, 300}) {
      checkElementary(randomSigned(oneOf({3, 64, 350}), size), prec);
    }
    checkElementary(add(1, Ball::twoTo(-200), arb::exactly), prec);
    checkElementary(sub(1, Ball::twoTo(-200), arb::exactly), prec);
    const Ball nearPi = arb::pi(250).mid();
    CHECK(holdsTightly(cis(nearPi, prec).im, plainCis(Float(midOf(nearPi))).im, prec));
  }
  CHECK(areSame(cisPi(Ball::twoTo(Exponent(powerOfTwo(100))), 64).re, 1));
  CHECK(areSame(cisPi(Ball::fromDouble(-2.5), 64).im, -1));
}

TEST_CASE("elementary functions are tight on both sides of each cutoff") {
  for (const size_t prec :
       precisionsAround({cutoffs::shortExp, cutoffs::guessByDouble, cutoffs::shortTables,
                         cutoffs::evenByRoot, cutoffs::longTables})) {
    const FloatPrecision precision(prec + 64);
    checkElementary(randomNumber(prec, 0), prec);
    checkElementary(randomSigned(prec, oneOf({-200, -20, 3, 16, 17})), prec);
  }
}

TEST_CASE("exponentials by bit bursts agree with the plain series") {
  for (const size_t prec : {cutoffs::bitBurst - 20, cutoffs::bitBurst}) {
    const FloatPrecision precision(prec + 64);
    // The second has pieces that round upwards, and leave a negative rest.
    for (const Ball& x : {randomNumber(prec, 0), sub(1, randomNumber(prec, -100), arb::exactly)}) {
      const Float t(midOf(x));
      const Point real = plainExp(t), imaginary = plainCis(t);
      forEachIsa(2, [&] {
        CHECK(holdsTightly(exp(x, prec), real, prec));
        CHECK(holdsTightly(cis(x, prec), imaginary, prec));
      });
    }
  }
}

TEST_CASE("exponentials and logarithms reach huge exponents") {
  for (const size_t prec : {2, 64, 400}) {
    const FloatPrecision precision(prec + 64);
    const Float logOfTwo = plainLog(2).re;
    for (const Long size : {32, 33, 39, 40, 57, 58, 59, 64, 200}) {
      const Ball x = randomSigned(100, size), y = exp(x, prec);
      const Float shift = logOfTwo * 64 * y.scale().toInteger();
      CHECK(holdsTightly(y.rescaled(0), plainExp(Float(midOf(x) - shift)), prec));
      const Ball digits = y.mid().rescaled(0);
      CHECK(holdsTightly(log(y.mid(), prec), plainLog(Float(midOf(digits))) + shift, prec));
    }
  }
  const Ball beyond = Ball::twoTo(arb::reducibleBits(64) + 1), vanishing = exp(-beyond, 64);
  CHECK(!exp(beyond, 64).isFinite());
  CHECK((containsZero(vanishing) && !vanishing.isZero() && vanishing.upper().bits() < -1000000));
  CHECK((holds(cis(beyond, 64).re, Rational(-1)) && holds(cis(beyond, 64).im, Rational(1))));
}

TEST_CASE("elementary functions hold their values across narrow and wide balls") {
  const FloatPrecision precision(200);
  const Float pi = plainPi();
  for (const double mid : {0.0, 0x1p-20, 0.49, -0.49, 1.0, -1.5708, 3.1416, 40.0}) {
    for (const double radius : {0x1p-40, 0x1.fp-13, 0x1p-12, 0.01, 0.3, 2.5}) {
      const Ball x = withRadius(mid, radius);
      const size_t prec = oneOf({2, 20, 64, 100});
      INFO(mid, " ± ", radius, " at ", prec);
      CHECK(log(x, prec).isFinite() == (mid > radius));
      for (int step = -2; step <= 2; step++) {
        const Float t(midOf(x) + radiusOf(x) * step / 2);
        CHECK(holds(exp(x, prec), plainExp(t)));
        CHECK(holds(expm1(x, prec), plainExp(t) - 1));
        CHECK(holds(cis(x, prec), plainCis(t)));
        CHECK(holds(cisPi(x, prec), plainCis(pi * t)));
        CHECK(holds(atan(x, prec), plainLog({1, t}).im));
        if (mid > radius) CHECK(holds(log(x, prec), plainLog(t)));
        if (mid - radius > -1) CHECK(holds(log1p(x, prec), plainLog(Point(t) + 1)));
      }
    }
  }
}

TEST_CASE("complex logarithms take the principal branch, on and across the axes") {
  const FloatPrecision precision(200);
  const Ball parts[] = {0,
                        1,
                        -1,
                        Ball::twoTo(-70),
                        withRadius(0, 0.125),
                        withRadius(0.125, 0.125),
                        withRadius(-0.75, 0x1p-30),
                        withRadius(-3, 1)};
  for (const Ball& re : parts) {
    for (const Ball& im : parts) {
      const Complex z(re, im), logarithm = log(z, 64);
      INFO("real part ", midOf(re), ", imaginary part ", midOf(im));
      if (containsZero(re) && containsZero(im)) CHECK(!logarithm.isFinite());
      if (z.upper().scaled(-10) < z.lower()) CHECK(logarithm.isFinite());
      for (const Point& p : pointsOf(z)) {
        CHECK(holds(exp(z, 64), plainExp(p)));
        if (p.re == 0 && p.im == 0) continue;
        const Point expected = p.re == 1 && p.im == 0 ? Point() : plainLog(p);
        CHECK(holds(arg(z, 64), expected.im));
        if (logarithm.isFinite()) CHECK(holds(logarithm, expected));
      }
    }
  }
}

TEST_CASE("cosines of rational angles and roots of exponentials agree with the plain series") {
  const size_t refined = cutoffs::rootByRefinement;
  for (const size_t prec : std::vector<size_t>{30, 58, 59, refined - 1, refined, 4 * refined}) {
    const FloatPrecision precision(prec + 64);
    const Float pi = plainPi();
    const Word large = (Word(1) << 56) - 1;
    std::vector<std::pair<Word, Word>> angles{{5, 7}, {large / 2, large}, {1, large + 2}};
    for (int i = 0; prec < 100 && i < 200; i++) {
      const Word b = i < 60 ? 1 + i / 5 : lowWord(randomBits(2 + randomBelow(55)));
      angles.emplace_back(lowWord(randomBits(62)), b);
    }
    for (const auto& angle : angles) {
      const auto [a, b] = angle;
      INFO(angle.first, "/", angle.second, " at ", prec);
      const Ball cosine = arb::cosPiOfRatio(a, b, prec);
      // The plain value is right only in absolute terms, and so is moved away from 0.
      const Point expected = Point(plainCis(pi * integerFrom(a) / integerFrom(b)).re) + 2;
      CHECK(holdsTightly(add(cosine, 2, prec + 64), expected, prec));
    }
    const Ball x = randomNumber(prec, 12), growth = exp(x, prec + 64);
    for (const int k : {1, 2, 97}) {
      CHECK(holdsTightly(expOfQuotient(x, growth, k, prec), plainExp(Float(midOf(x) / k)), prec));
    }
  }
}

TEST_CASE("rising factorials are the plain products") {
  for (const size_t prec : {2, 64, 192, 3000}) {
    const FloatPrecision precision(prec + 64);
    const Ball x = randomNumber(prec, 2);
    for (const Complex& z : {Complex(x), Complex(-x), Complex(x, randomSigned(prec, 1)), Complex(3),
                             Complex(-3), Complex(withRadius(1.25, 0x1p-20))}) {
      Point product = 1;
      const Point corner = pointsOf(z).back();
      for (int n = 0; n <= 260; product = product * (corner + n), n++) {
        if (n > 10 && n % 37 > 1) continue;
        const Complex result = rising(z, n, prec);
        CHECK((z.isExact() ? holdsTightly(result, product, prec) : holds(result, product)));
      }
    }
  }
}

TEST_CASE("the gamma function and its kin agree with Euler's integral") {
  const size_t shortTable = cutoffs::shortGammaTable, table = cutoffs::gammaTable;
  const FloatPrecision precision(1600);
  const auto near = [](double x) {
    return add(Ball::fromDouble(x), randomNumber(900, -12), 1000).mid();
  };
  const Complex arguments[] = {
      1,          Ball::fromDouble(1.5), Ball::twoTo(-100),    near(0.5),
      near(0.51), near(1.499),           near(49.9),           near(50),
      near(180),  {near(0.1), near(2)},  {Ball(), near(-130)}, {near(70), near(60)}};
  for (const Complex& z : arguments) {
    const Point p = midOf(z);
    const Gamma expected = plainGamma(p);
    // The errors of these two are absolute, so they are moved away from 0.
    const Point logarithm = plainLogGamma(p, expected.value) + 1, psi = expected.digamma + 1;
    for (const size_t prec :
         std::vector<size_t>{2, 10, 53, 116, shortTable, shortTable + 1, table, table + 1, 1500}) {
      INFO("at ", p.re, " + i·", p.im, " to ", prec, " bits");
      CHECK(holdsTightly(gamma(z, prec), expected.value, prec));
      CHECK(holdsTightly(add(logGamma(z, prec), 1, prec + 64), logarithm, prec - 2));
      CHECK(holdsTightly(add(digamma(z, prec), 1, prec + 64), psi, prec - 2));
    }
  }
}

TEST_CASE("the gamma function and its kin hold their values across balls, and left of 0") {
  const FloatPrecision precision(100);
  const Complex arguments[] = {
      withRadius(0.502, 0x1.fp-13), withRadius(1.4999, 0x1.fp-13),
      withRadius(7.25, 0.125),      {withRadius(2, 0x1p-10), withRadius(0, 0x1p-10)},
      Ball::fromDouble(-0.5),       Ball::fromDouble(-1.5),
      Ball::fromDouble(-2.25),      {Ball::fromDouble(-3.5), Ball::fromDouble(-0.25)}};
  for (const Complex& z : arguments) {
    for (const Point& p : pointsOf(z)) {
      INFO("at ", p.re, " + i·", p.im);
      const Gamma expected = plainGamma(p);
      CHECK(holds(gamma(z, 64), expected.value));
      CHECK(holds(digamma(z, 64), expected.digamma));
      CHECK(holds(add(logGamma(z, 64), 1, 128), plainLogGamma(p, expected.value) + 1));
    }
  }
  for (const Complex& pole : {Complex(0), Complex(-3), Complex(withRadius(-1.1, 0.2))}) {
    CHECK(!gamma(pole, 64).isFinite());
    CHECK(!logGamma(pole, 64).isFinite());
    CHECK(!digamma(pole, 64).isFinite());
  }
}

}  // namespace chert::tests
