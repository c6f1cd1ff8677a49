// Lists of balls against exact arithmetic on a point of each ball, and against the plain methods'
// radii.
#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/dyadic.hpp"
#include "arb/lists/elimination.hpp"
#include "arb/lists/evaluate.hpp"
#include "arb/lists/items.hpp"
#include "arb/lists/power_series.hpp"
#include "arb/lists/solve.hpp"
#include "fixtures.hpp"

using namespace chert;
using namespace chert::arb;
using namespace chert::tests;

namespace {

using Rational = mpq_class;

struct Exact {
  friend Exact operator+(const Exact& a, const Exact& b) { return {a.re + b.re, a.im + b.im}; }
  friend Exact operator-(const Exact& a, const Exact& b) { return {a.re - b.re, a.im - b.im}; }
  friend Exact operator*(const Exact& a, const Exact& b) {
    if (a.im == 0 && b.im == 0) return {a.re * b.re};
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend Exact operator/(const Exact& a, const Exact& b) {
    const Rational norm = b.re * b.re + b.im * b.im;
    return a * Exact{b.re / norm, -b.im / norm};
  }

  Rational re = 0, im = 0;
};

using Exacts = std::vector<Exact>;

Rational midpointOf(const Ball& x) {
  const Rational digits = integerFrom(x.digits()) * (x.hasNegativeMid() ? -1 : 1);
  const Long shift = 64 * x.scale().clamped();
  return shift >= 0 ? Rational(digits << unsigned(shift)) : Rational(digits >> unsigned(-shift));
}

bool holds(const Ball& x, const Rational& q) {
  return x.isFinite() && abs(q - midpointOf(x)) <= midpointOf(x.rad());
}

/// A corner of each rectangle, where errors are largest.
Exacts cornersOf(const Values& values) {
  const auto end = [](const Ball& x) {
    return Rational(midpointOf(x) + midpointOf(x.rad()) * (randomBelow(2) ? 1 : -1));
  };
  Exacts corners;
  for (const Complex& z : values) corners.push_back({end(z.re), end(z.im)});
  return corners;
}

void checkHolds(const Values& values, const Exacts& exact) {
  REQUIRE(values.size() == exact.size());
  for (size_t i = 0; i < values.size(); i++) {
    INFO("item ", i);
    REQUIRE((holds(values[i].re, exact[i].re) && holds(values[i].im, exact[i].im)));
  }
}

/// What is exact in the others is exact here, and no radius exceeds both 2^bits times the other's
/// and a rounding.
void checkAsNarrow(const Values& values, const Values& others, size_t prec, Long bits = 1) {
  const auto isAsNarrow = [&](const Ball& x, const Ball& other) {
    if (other.isExact()) return x.isExact();
    return x.error() < std::max(other.error().scaled(bits), other.upper().scaled(1 - Long(prec)));
  };
  for (size_t i = 0; i < values.size(); i++) {
    INFO("item ", i);
    REQUIRE((isAsNarrow(values[i].re, others[i].re) && isAsNarrow(values[i].im, others[i].im)));
  }
}

struct Kind {
  size_t bits;
  bool isComplex;
  bool isExact;
};

constexpr Kind kinds[] = {{20, false, true}, {53, true, false},   {128, false, false},
                          {64, true, true},  {320, false, false}, {700, false, false}};

Ball randomBall(Kind kind, Long exponent) {
  const Integer digits = randomBelow(8) == 0 ? extremes(kind.bits)[1] : randomBits(kind.bits);
  const Long last = exponent - Long(kind.bits + randomBelow(4));
  Ball x = ballOf(limbsOf(digits), randomBelow(2), last, exactly);
  if (!kind.isExact) x.widen(Magnitude(double(randomBelow(4)), last));
  return x;
}

/// Item i is near 2^exponent(i), or 0 where there is none.
using Profile = std::optional<Long> (*)(Long);

Values randomValues(
    size_t count, Kind kind, Profile exponent = [](Long) { return std::optional<Long>(0); }) {
  Values values(count);
  for (size_t i = 0; i < count; i++) {
    const std::optional<Long> e = exponent(i);
    if (e) values[i] = {randomBall(kind, *e), kind.isComplex ? randomBall(kind, *e) : Ball()};
  }
  return values;
}

const Profile profiles[] = {
    [](Long) { return std::optional<Long>(0); },
    [](Long i) { return std::optional<Long>(-37 * i); },
    [](Long i) { return std::optional<Long>(-i * i); },
    [](Long i) { return i % 2 == 0 ? std::optional<Long>(-i * i) : std::nullopt; },
    [](Long i) { return std::optional<Long>(i % 19 == 7 ? 3000 : 0); },
    [](Long) { return randomBelow(3) ? std::optional<Long>(randomBelow(2500)) : std::nullopt; },
};

Exacts productOf(const Exacts& a, const Exacts& b, size_t from, size_t to) {
  Exacts c(to - from);
  for (size_t i = 0; i < a.size(); i++) {
    for (size_t k = std::max(from, i); k < std::min(to, i + b.size()); k++)
      c[k - from] = c[k - from] + a[i] * b[k - i];
  }
  return c;
}

Exacts matrixProductOf(const Exacts& A, const Exacts& B, nmod::Dimensions size) {
  Exacts C(size.rows * size.cols);
  for (size_t at = 0; at < C.size(); at++) {
    for (size_t k = 0; k < size.inner; k++)
      C[at] = C[at] + A[at / size.cols * size.inner + k] * B[k * size.cols + at % size.cols];
  }
  return C;
}

/// Overwrites B with the solution, and returns the determinant.
Exact eliminate(Exacts A, Exacts& B, size_t n) {
  const size_t cols = B.size() / n;
  Exact determinant{1};
  for (size_t k = 0; k < n; k++) {
    const Exact pivot = A[k * n + k];
    determinant = determinant * pivot;
    for (size_t j = 0; j < n; j++) A[k * n + j] = A[k * n + j] / pivot;
    for (size_t j = 0; j < cols; j++) B[k * cols + j] = B[k * cols + j] / pivot;
    for (size_t i = 0; i < n; i++) {
      if (i == k) continue;
      const Exact factor = A[i * n + k];
      for (size_t j = k; j < n; j++) A[i * n + j] = A[i * n + j] - factor * A[k * n + j];
      for (size_t j = 0; j < cols; j++)
        B[i * cols + j] = B[i * cols + j] - factor * B[k * cols + j];
    }
  }
  return determinant;
}

Exact valueAt(const Exacts& f, const Exact& z) {
  Exact value;
  for (size_t k = f.size(); k-- > 0;) value = value * z + f[k];
  return value;
}

}  // namespace

TEST_CASE("a packed list keeps its balls, and drops the zeros at its end") {
  Values values = randomValues(40, kinds[1], profiles[5]);
  values[3] = Ball::twoTo(Exponent(powerOfTwo(100)));
  values[4] = Complex::unknown();
  values[39] = 1;
  values.resize(45);
  const GrowingWords words = pack(values);
  const List list(words);
  REQUIRE(list.size() == 40);
  const Factors prepared(list, 45);
  Values viaFactors;
  for (size_t i = 0; i < 45; i++) viaFactors.push_back(prepared[i]);
  CHECK(pack(viaFactors) == words);
  const GrowingWords backwards = reversed(list, 50);
  CHECK(reversed(List(backwards), 50) == words);
  CHECK_THROWS_AS(List(In(words).first(50))[39], Error);
}

TEST_CASE("a dot product holds the exact one, for factors of any widths") {
  for (size_t m = 1; m <= 9; m++) {
    for (size_t n = 1; n <= 9; n++) {
      const size_t prec = 2 + randomBelow(400);
      const Profile profile = profiles[randomBelow(std::size(profiles))];
      const Values a = randomValues(20, {64 * m - 60, m % 2 == 0, n % 3 == 0}, profile);
      const Values b = randomValues(20, {64 * n - 60, n % 2 == 0, n % 3 == 0}, profile);
      checkHolds({dot(Factors(a).strip(), Factors(b).strip(), 20, prec)},
                 matrixProductOf(cornersOf(a), cornersOf(b), {1, 20, 1}));
    }
  }
}

TEST_CASE("products of polynomials by tiles are as narrow as dot products") {
  for (const Kind kind : kinds) {
    for (const Profile p : profiles) {
      const Profile q = randomBelow(3) ? p : profiles[randomBelow(std::size(profiles))];
      const Values a = randomValues(1 + randomBelow(90), kind, p), b = randomValues(70, kind, q);
      const Factors f(a), g(b);
      const size_t from = randomBelow(2) * randomBelow(40), to = 40 + randomBelow(130);
      const Values product = multiply(f, g, from, to, kind.bits + 30, Route::blocks);
      checkHolds(product, productOf(cornersOf(a), cornersOf(b), from, to));
      checkAsNarrow(product, multiply(f, g, from, to, kind.bits + 30, Route::dots), kind.bits + 30);
    }
  }
}

TEST_CASE("long products and squares of polynomials take the fast routes, and lose nothing") {
  const Profile factorials = [](Long i) {
    return std::optional<Long>(Long(-std::lgamma(double(i + 1)) / std::log(2.0)));
  };
  for (const Profile profile : {profiles[0], profiles[3], factorials}) {
    const Values a = randomValues(2500, {53, false, false}, profile);
    const Factors f(a);
    const Values square = multiply(f, f, 0, 4999, 53),
                 plain = multiply(f, f, 0, 4999, 53, Route::dots);
    checkAsNarrow(square, plain, 53);
    checkAsNarrow(plain, square, 53);
    for (size_t k = 0; k < square.size(); k++)
      REQUIRE(containsZero(sub(square[k].re, plain[k].re, 53)));
  }
}

TEST_CASE("products of matrices by blocks are as narrow as dot products") {
  for (const Kind kind : kinds) {
    for (const Profile profile : profiles) {
      const nmod::Dimensions size{1 + randomBelow(6), 1 + randomBelow(16), 1 + randomBelow(6)};
      const Values a = randomValues(size.rows * size.inner, kind, profile);
      const Values b = randomValues(size.inner * size.cols, kind, profile);
      const Factors A(a), B(b);
      const Values product = multiplyMatrices(A, B, size, kind.bits + 30, nullptr, Route::blocks);
      checkHolds(product, matrixProductOf(cornersOf(a), cornersOf(b), size));
      checkAsNarrow(product, multiplyMatrices(A, B, size, kind.bits + 30, nullptr, Route::dots),
                    kind.bits + 30);
    }
  }
  const size_t n = arb::cutoffs::matrixByBlocks(1);
  Values a = randomValues(n * n, kinds[0]);
  for (size_t i = 0; i < n; i++) a[i * n + 3] = ldexp(a[i * n + 3], 900 * (i % 2));
  const Values b = randomValues(n * n, kinds[0]);
  const Factors A(a), B(b);
  const Values product = multiplyMatrices(A, B, {n, n, n}, 64);
  checkAsNarrow(product, multiplyMatrices(A, B, {n, n, n}, 64, nullptr, Route::dots), 64);
  checkHolds(Values(product.begin(), product.begin() + 4 * n),
             matrixProductOf(cornersOf(a), cornersOf(b), {4, n, n}));
}

TEST_CASE("a ball that is not finite spoils only what it reaches, and huge exponents are kept") {
  Values a = randomValues(30, kinds[2]);
  const Values b = randomValues(30, kinds[2]);
  const Exponent huge(powerOfTwo(80));
  Values far;
  for (const Complex& z : a) far.push_back(ldexp(z, huge));
  Values back = multiply(Factors(far), Factors(b), 0, 59, 128, Route::blocks);
  for (Complex& z : back) z = ldexp(z, Exponent(0) - huge);
  checkHolds(back, productOf(cornersOf(a), cornersOf(b), 0, 59));

  a[7] = Ball::unknown();
  for (const Route route : {Route::dots, Route::blocks}) {
    const Values c = multiply(Factors(a), Factors(b), 0, 59, 128, route);
    for (size_t k = 0; k < 59; k++) REQUIRE(c[k].isFinite() == (k < 7 || k > 36));
    const Values C = multiplyMatrices(Factors(a), Factors(b), {6, 5, 6}, 128, nullptr, route);
    for (size_t at = 0; at < 36; at++) REQUIRE(C[at].isFinite() == (at / 6 != 1));
  }
}

TEST_CASE("a quotient of series times the divisor gives the dividend back") {
  const size_t cutoff = arb::cutoffs::newtonDivision(1);
  for (const size_t n : {size_t(1), size_t(40), cutoff - 1, 2 * cutoff + 77}) {
    // Exact small integers, whose divisor has an inverse that is neither small nor exact.
    const Values g = randomValues(n, {8, n == 40, true}), q = randomValues(n, {8, false, true});
    const Values f = multiply(Factors(g), Factors(q), 0, n, 64, Route::dots);
    const Values found = divideSeries(Factors(f), Factors(g), n, 64);
    checkHolds(found, cornersOf(q));
    CHECK(std::ranges::all_of(found, &Complex::isExact));

    // With radii, and a constant term that keeps the quotient small.
    Values wide = g, dividend;
    wide[0] = Ball(Long(n));
    dividend = multiply(Factors(wide), Factors(q), 0, n, 64, Route::dots);
    for (Values* list : {&wide, &dividend}) {
      for (Complex& z : *list)
        z = add(z, Complex(randomBall({1, false, true}, -70)), 90).widen(Magnitude(1, -70), true);
    }
    const Values byNewton = divideSeries(Factors(dividend), Factors(wide), n, 90);
    const Values byRecurrence = divideByRecurrence(Factors(dividend), Factors(wide), n, 90);
    checkHolds(byNewton, cornersOf(q));
    checkHolds(byRecurrence, cornersOf(q));
    checkAsNarrow(byNewton, byRecurrence, 90, 2);
  }
}

TEST_CASE("elementary series satisfy their equations") {
  for (const size_t n : {size_t(1), size_t(25), 5 * arb::cutoffs::onlineBlock(3) + 9}) {
    Values h = randomValues(n, {100, n == 25, true}, [](Long i) { return std::optional(-i); });
    h[0] = 0;
    const auto times = [&](const Values& a, const Values& b) {
      return multiply(Factors(a), Factors(b), 0, n, 160);
    };
    const auto checkSame = [&](const Values& a, const Values& b) {
      for (size_t k = 0; k < n; k++) {
        const Complex gap = sub(k < a.size() ? a[k] : 0, k < b.size() ? b[k] : 0, 160);
        REQUIRE((containsZero(gap.re) && containsZero(gap.im) && gap.error().bits() < -140));
      }
    };
    const auto sum = [&](Values a, const Values& b) {
      for (size_t k = 0; k < n; k++) a[k] = add(a[k], b[k], 160);
      return a;
    };
    const auto timesIndex = [&](Values a) {
      for (size_t k = 0; k < a.size(); k++) a[k] = mul(a[k], Complex(k), 160);
      return a;
    };
    const GrowingWords words = pack(h);
    const Values y = expSeries(List(words), n, 160);
    checkSame(timesIndex(y), times(timesIndex(h), y));
    const Values sine = waveSeries(List(words), 0, 1, Curvature::circular, n, 160);
    const Values cosine = waveSeries(List(words), 1, 0, Curvature::circular, n, 160);
    checkSame(timesIndex(sine), times(timesIndex(h), cosine));
    checkSame(sum(times(sine, sine), times(cosine, cosine)), {1});
    checkSame(waveSeries(List(words), 1, 1, Curvature::hyperbolic, n, 160), y);
    checkSame(times(tanSeries(List(words), 0, Curvature::circular, n, 160), cosine), sine);
    const GrowingWords exponential = pack(y);
    checkSame(logSeries(List(exponential), 0, n, 160), h);

    h[0] = 1;
    const GrowingWords radicand = pack(h);
    const Values root = sqrtSeries(List(radicand), n, 160);
    checkSame(times(root, root), h);
    checkSame(times(root, invSqrtSeries(List(radicand), n, 160)), {1});
  }
}

TEST_CASE("values of polynomials hold the exact ones") {
  for (const Kind kind : std::span(kinds).first(4)) {
    for (const size_t n : {0, 1, 7, 8, 63, 150}) {
      const Values f = randomValues(n, {kind.bits, randomBelow(2) == 0, kind.isExact});
      const Values points = randomValues(4, kind, [](Long i) { return std::optional(2 - i * i); });
      const Exacts exact = cornersOf(f);
      Exacts expected;
      for (const Exact& z : cornersOf(points)) expected.push_back(valueAt(exact, z));
      const Values values = evaluateEach(Factors(f), points, kind.bits);
      checkHolds(values, expected);
      for (const Complex& value : values) CHECK((n == 0 || accuracy(value) > Long(kind.bits) - 18));
    }
  }
}

TEST_CASE("a product tree gives values as narrow as single evaluations") {
  for (const Kind kind : {kinds[1], kinds[2], kinds[3]}) {
    const Values f = randomValues(50, kind), points = randomValues(70, kind);
    const Exacts exact = cornersOf(f);
    Exacts expected;
    for (const Exact& z : cornersOf(points)) expected.push_back(valueAt(exact, z));
    const Values values = evaluateByTree(Factors(f), points, kind.bits);
    checkHolds(values, expected);
    checkAsNarrow(values, evaluateEach(Factors(f), points, kind.bits), kind.bits, 5);
  }
}

TEST_CASE("solutions and determinants hold the exact ones, and lose few bits") {
  for (const Kind kind : std::span(kinds).first(5)) {
    for (const size_t n : {1, 3, 4, 9, 17}) {
      if (n * kind.bits * (1 + kind.isComplex) > 2500) continue;
      INFO("size ", n, ", bits ", kind.bits);
      const size_t cols = n == 9 ? n : 1, prec = kind.bits + 10;
      Values a = randomValues(n * n, kind);
      const Values b = randomValues(n * cols, {kind.bits, n == 4, kind.isExact});
      for (size_t at = 0; at < n * n; at++) a[at] = ldexp(a[at], 700 * Long(at % n % 3));
      Exacts X = cornersOf(b);
      const Exact expected = eliminate(cornersOf(a), X, n);

      const std::optional<Complex> value = determinant(Factors(a), n, prec);
      REQUIRE(value);
      checkHolds({*value}, {expected});
      CHECK(accuracy(*value) > Long(kind.bits) - 16);
      const std::optional<Values> found = solve(Factors(a), Factors(b), n, cols, prec);
      REQUIRE(found);
      checkHolds(*found, X);
    }
  }
}

TEST_CASE("a preconditioned solution is nearly as narrow as the set of solutions") {
  for (const size_t n : {4, 12}) {
    for (const size_t cols : {size_t(1), n}) {
      // Wide entries, so that the terms of second order count too.
      Values a = randomValues(n * n, {24, false, false});
      const Values b = randomValues(n * cols, {24, false, false});
      const std::optional<Values> X = solve(Factors(a), Factors(b), n, cols, 100);
      const std::optional<Complex> value = determinant(Factors(a), n, 100);
      REQUIRE((X && value));

      // The corner that moves x₀ most follows the signs of row 0 of the inverse, and of x.
      const Values inverse = *approximateInverse(Factors(a), n, 100);
      const auto signOf = [](const Complex& z) { return z.re.hasNegativeMid() ? -1 : 1; };
      const auto end = [](const Complex& z, int side) {
        return Exact{midpointOf(z.re) + side * midpointOf(z.re.rad())};
      };
      Exacts A, B, steepest, none;
      for (size_t at = 0; at < n * n; at++) {
        A.push_back(end(a[at], -signOf(inverse[at / n]) * signOf((*X)[at % n * cols])));
        steepest.push_back(end(a[at], signOf(inverse[at % n * n + at / n])));
      }
      for (size_t at = 0; at < n * cols; at++) B.push_back(end(b[at], signOf(inverse[at / cols])));
      eliminate(A, B, n);
      checkHolds(*X, B);
      CHECK(abs(B[0].re - midpointOf((*X)[0].re)) > midpointOf((*X)[0].re.rad()) * Rational(3, 4));
      const Exact largest = eliminate(steepest, none, n);
      checkHolds({*value}, {largest});
      CHECK(abs(largest.re - midpointOf(value->re)) > midpointOf(value->re.rad()) * Rational(3, 4));
    }
  }
}

TEST_CASE("elimination finds ranks, or says that it cannot") {
  const Values singular{1, 2, 3, 2, 4, 6, 0, 0, 8};
  const std::optional<Decomposition> lu = decompose(Factors(singular), 3, 3, 53);
  REQUIRE(lu);
  CHECK(lu->pivots == std::vector<size_t>{0, 2});
  CHECK(determinant(Factors(singular), 3, 53)->isZero());
  const Values blurred{1, 2, 2, Ball(4).widen(Magnitude(1, -40))};
  CHECK(!decompose(Factors(blurred), 2, 2, 53));

  const Values a = randomValues(25, kinds[1]);
  const Exacts A = cornersOf(a);
  const Values f = characteristicPolynomial(Factors(a), 5, 53);
  Exacts shifted, none;
  for (size_t at = 0; at < 25; at++) shifted.push_back(Exact{at % 6 == 0 ? 3 : 0} - A[at]);
  checkHolds(evaluateEach(Factors(f), Values{3}, 53), {eliminate(shifted, none, 5)});
}
