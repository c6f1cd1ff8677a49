// Balls, in the records of arb/record.hpp. A result goes to an offset in a slab that the caller
// lends, and its length is returned; one that does not fit there comes back as an array of its own.
#include "bindings/balls.hpp"
#include "arb/bernoulli.hpp"
#include "arb/constants.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma.hpp"
#include "arb/record.hpp"
#include "arb/series.hpp"
#include "base/parallel.hpp"
#include "bindings/checks.hpp"

namespace chert::bindings {
namespace {

using arb::Ball;
using arb::Complex;
using arb::Dual;
using arb::Long;

void requirePrecision(size_t prec) {
  require(prec >= 2, "a precision is at least 2");
  requireWithinLimit(prec <= limits::precisionBits, "the precision is too high");
}

/// A function that is given only real balls.
template <auto f>
Complex ofReal(const Complex& z, size_t prec) {
  return z.isReal() ? Complex(f(z.re, prec)) : Complex::unknown();
}

template <auto f>
Placed ofOne(Out slab, size_t offset, size_t prec, const Complex& z) {
  requirePrecision(prec);
  return {slab, offset, f(z, prec)};
}

template <auto f>
Placed ofTwo(Out slab, size_t offset, size_t prec, const Complex& a, const Complex& b) {
  requirePrecision(prec);
  return {slab, offset, f(a, b, prec)};
}

using Unary = Complex (*)(const Complex&, size_t);
using Binary = Complex (*)(const Complex&, const Complex&, size_t);

template <Unary f>
void defineOfOne(Napi::Object exports, const char* name) {
  define<ofOne<f>>(exports, name);
}

template <Binary f>
void defineOfTwo(Napi::Object exports, const char* name) {
  define<ofTwo<f>>(exports, name);
}

Complex negated(const Complex& z, size_t) { return -z; }
Complex conjugated(const Complex& z, size_t) { return conjugate(z); }
Complex timesI(const Complex& z, size_t) { return {-z.im, z.re}; }
Complex realPart(const Complex& z, size_t) { return z.re; }
Complex imaginaryPart(const Complex& z, size_t) { return z.im; }
Complex midpoint(const Complex& z, size_t) { return z.mid(); }
Complex radii(const Complex& z, size_t) { return {z.re.rad(), z.im.rad()}; }
Complex modulus(const Complex& z, size_t prec) { return abs(z, prec); }
Complex argument(const Complex& z, size_t prec) { return arg(z, prec); }
Complex lowerEnd(const Complex& z, size_t prec) {
  return z.isFinite() ? endOf(z.re, -1, prec) : z.re;
}
Complex upperEnd(const Complex& z, size_t prec) {
  return z.isFinite() ? endOf(z.re, 1, prec) : z.re;
}
Complex joined(const Complex& re, const Complex& im, size_t) { return {re.re, im.re}; }
Complex widened(const Complex& z, const Complex& by, size_t) {
  return {z.re.widened(by.re), z.im.widened(by.im)};
}
Complex hullOf(const Complex& a, const Complex& b, size_t prec) {
  return {hull(a.re, b.re, prec), hull(a.im, b.im, prec)};
}

/// The number of `prec` bits that is nearest to every point of a ball, or unknown if they differ.
Ball nearestTo(const Ball& x, size_t prec) {
  if (x.isExact() || !x.isFinite()) return round(x, prec).mid().widened(x.rad());
  const size_t bits = 64 * x.digits().size() + prec + 64;
  const Ball below = round(endOf(x, -1, bits), prec).mid(),
             above = round(endOf(x, 1, bits), prec).mid();
  return arb::signOfSum({below, -above}) == 0 ? below : Ball::unknown();
}

Complex nearest(const Complex& z, size_t prec) {
  return {nearestTo(z.re, prec), nearestTo(z.im, prec)};
}

Placed ballFromDouble(Out slab, size_t offset, double x) {
  return {slab, offset, Ball::fromDouble(x)};
}

Placed ballFromParts(Out slab, size_t offset, const Integer& mantissa, const Integer& exponent) {
  return {slab, offset, ldexp(Ball(mantissa), arb::Exponent(exponent))};
}

Placed ballFromRatio(Out slab, size_t offset, size_t prec, const Integer& num, const Integer& den) {
  requirePrecision(prec);
  const bool isDyadic = den > 0 && bitLength(den) == trailingZeros(den) + 1;
  return {slab, offset,
          isDyadic ? ldexp(Ball(num), -Long(trailingZeros(den))) : div(Ball(num), Ball(den), prec)};
}

/// The real midpoint as an odd mantissa, or 0, and an exponent of 2.
std::pair<Integer, Integer> ballParts(const Complex& z) {
  if (z.re.digits().empty()) return {};
  const Integer digits = integerFrom(z.re.digits());
  const size_t zeros = trailingZeros(digits);
  return {(z.re.hasNegativeMid() ? -digits : digits) >> zeros,
          64 * z.re.scale().toInteger() + integerFrom(zeros)};
}

Placed ballConstant(Out slab, size_t offset, size_t prec, size_t which) {
  requirePrecision(prec);
  return {slab, offset, (which == 0 ? arb::pi : which == 1 ? arb::log2 : arb::catalan)(prec)};
}

Placed ballPower(Out slab, size_t offset, size_t prec, const Complex& z, const Integer& e) {
  requirePrecision(prec);
  require(e > 0, "the exponent must be positive");
  requireWithinLimit(bitLength(e) <= 4096, "the exponent is too long for repeated squaring");
  return {slab, offset, power(z, e, prec)};
}

Placed ballRising(Out slab, size_t offset, size_t prec, const Complex& z, size_t n) {
  requirePrecision(prec);
  requireWithinLimit(n <= limits::seriesTerms, "there are too many factors");
  return {slab, offset, rising(z, n, prec)};
}

Placed ballStirlingCoefficient(Out slab, size_t offset, size_t prec, size_t k) {
  requirePrecision(prec);
  requireWithinLimit(k >= 1 && k <= arb::stirlingTerms,
                     "the table of Bernoulli numbers is too short");
  return {slab, offset, arb::stirlingCoefficient(k, prec)};
}

/// The bits of `Trait` in @chert/arb.
int ballTraits(const Complex& z) {
  const Ball& x = z.re;
  const bool mayBeReal = containsZero(z.im);
  const bool traits[] = {z.isFinite(),
                         z.isExact(),
                         z.isReal(),
                         z.isZero(),
                         mayBeReal,
                         mayBeReal && containsZero(x),
                         z.isReal() && isInteger(x),
                         isPositive(x),
                         isNonNegative(x),
                         isNegative(x),
                         isNonNegative(z.im),
                         isNegative(z.im)};
  int bits = 0;
  for (size_t i = 0; i < std::size(traits); i++) bits |= traits[i] << i;
  return bits;
}

bool ballContainsInteger(const Complex& z) { return containsZero(z.im) && containsInteger(z.re); }

/// Close to the real or the imaginary midpoint (0, 1); at least and at most |z| (2, 3); the bits of
/// an upper bound on |z| and on the radius (4, 5); the accuracy (6).
double ballMeasure(const Complex& z, size_t which) {
  const auto bitsOf = [](arb::Magnitude x) {
    return x.isZero() ? -INFINITY : x.isFinite() ? double(x.bits()) : INFINITY;
  };
  if (which <= 1) return (which == 0 ? z.re : z.im).approximate();
  if (which == 2) return z.upper().toDouble();
  if (which == 3) return z.lower().bits() < -1020 ? 0 : std::min(z.lower().toDouble(), 0x1p1023);
  if (which <= 5) return bitsOf(which == 4 ? z.upper() : z.error());
  if (z.isExact() || !z.isFinite()) return z.isExact() ? INFINITY : -INFINITY;
  return z.re.digits().empty() && z.im.digits().empty() ? -INFINITY : double(accuracy(z));
}

int ballSignOfSum(In list) {
  std::vector<Ball> terms;
  for (Complex& z : arb::readRecords(list)) terms.push_back(std::move(z.re));
  return signOfSum(std::move(terms));
}

GrowingWords recordsOf(std::span<const Complex> list) {
  GrowingWords words;
  for (const Complex& z : list) {
    requireWithinLimit(words.size() < limits::arrayWords, "the result is too large");
    const size_t first = words.size();
    words.resize(first + recordLength(z));
    writeRecord(Out(words).subspan(first), z);
  }
  return words;
}

GrowingWords ballMulMatrices(size_t prec, In listA, In listB, size_t rows, size_t inner,
                             size_t cols) {
  requirePrecision(prec);
  requireCounts({rows, inner, cols, rows * cols});
  const std::vector<Complex> A = arb::readRecords(listA), B = arb::readRecords(listB);
  requireLengths(inner > 0 && A.size() == rows * inner && B.size() == inner * cols);
  std::vector<Complex> C(rows * cols);
  forEach(rows, C.size() * inner > 4096, [&](size_t i) {
    for (size_t j = 0; j < cols; j++)
      C[i * cols + j] = dot(&A[i * inner], 1, &B[j], cols, inner, prec);
  });
  return recordsOf(C);
}

/// The coefficients [from, to) of a product of polynomials.
GrowingWords ballConvolve(size_t prec, In listA, In listB, size_t from, size_t to) {
  requirePrecision(prec);
  const std::vector<Complex> a = arb::readRecords(listA), b = arb::readRecords(listB);
  requireLengths(!a.empty() && !b.empty() && from <= to && to < a.size() + b.size());
  std::vector<Complex> c(to - from);
  forRanges(from, to, ceilDiv(4096, std::min(a.size(), b.size())), [&](size_t begin, size_t end) {
    for (size_t k = begin; k < end; k++) {
      const size_t first = k < b.size() ? 0 : k + 1 - b.size(), last = std::min(k, a.size() - 1);
      c[k - from] = dot(&a[first], 1, &b[k - first], -1, last - first + 1, prec);
    }
  });
  return recordsOf(c);
}

/// The values of a polynomial over Z at a list of points.
GrowingWords ballHorner(size_t prec, const zz::List& f, In list) {
  requirePrecision(prec);
  std::vector<Complex> coefficients;
  for (const Integer& c : zz::unpacked(f, f.size())) coefficients.emplace_back(Ball(c));
  std::vector<Complex> points = arb::readRecords(list);
  forRanges(0, points.size(), ceilDiv(4096, f.size() + 1), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; i++) points[i] = horner(coefficients, points[i], prec);
  });
  return recordsOf(points);
}

/// The list has the step, and then a value and a slope for each upper and each lower parameter.
arb::Series seriesOf(In parameters, size_t uppers, const Complex& z, const Complex& divisor) {
  arb::Series series{{}, {}, arb::takeRecord(parameters).re, z, divisor.re};
  require(isInteger(series.step) && isPositive(series.step) && series.step.exponent() <= 64,
          "the step must be a word");
  series.upper.reserve(std::min<size_t>(uppers, 4));
  series.lower.reserve(4);
  while (!parameters.empty()) {
    Complex value = arb::takeRecord(parameters);
    (series.upper.size() < uppers ? series.upper : series.lower)
        .emplace_back(std::move(value), arb::takeRecord(parameters));
  }
  return series;
}

/// The sum and its slope. With Stop::smallest: the sum, a ball around 0 that holds the next term,
/// and the count of terms, where the sum is not worked out unless that term is negligible.
Placed ballSeries(Out slab, size_t offset, size_t prec, In parameters, size_t uppers,
                  const Complex& z, const Complex& divisor, size_t how, size_t mostTerms,
                  size_t method) {
  requirePrecision(prec);
  require(how <= size_t(arb::Stop::counted) && method <= size_t(arb::Method::splitting),
          "no such method");
  requireWithinLimit(mostTerms <= limits::seriesTerms, "there are too many terms");
  const arb::Series series = seriesOf(parameters, uppers, z, divisor);
  const arb::Stop stop{int(how)};
  const arb::Plan plan = planFor(series, stop, mostTerms, prec);
  if (stop == arb::Stop::smallest) {
    const bool isEnough = plan.rest.bits() < plan.largest.bits() - Long(prec);
    Placed result{slab, offset, isEnough ? sumTerms(series, plan, prec).value : Complex::unknown()};
    result.more = {Ball::around(plan.rest), Long(plan.terms)};
    return result;
  }
  Dual sum = plan.rest.isFinite() ? sumTerms(series, plan, prec, arb::Method(method))
                                  : Dual(Complex::unknown());
  Placed result{slab, offset, std::move(sum.value.widen(plan.rest, series.isReal()))};
  if (series.hasSlopes())
    result.more = {sum.slope.widen(plan.rest.scaled(arb::slopeBits), series.isReal())};
  return result;
}

GrowingWords ballUndividedTerms(size_t prec, In parameters, size_t uppers, const Complex& z,
                                size_t n) {
  requirePrecision(prec);
  requireWithinLimit(n >= 1 && n <= limits::seriesTerms, "there are too many terms");
  const auto [sum, term] = undividedTerms(seriesOf(parameters, uppers, z, 1), n, prec);
  return recordsOf(std::array{sum.value, sum.slope, term.value, term.slope});
}

}  // namespace

Napi::Value toJs(Napi::Env env, const Placed& result) {
  size_t length = recordLength(result.value);
  for (const Complex& z : result.more) length += recordLength(z);
  const bool fits =
      result.offset <= result.slab.size() && length <= (result.slab.size() - result.offset);
  const auto write = [&](Out out) {
    writeRecord(out, result.value);
    for (const Complex& z : result.more) writeRecord(out = out.subspan(out[0]), z);
  };
  if (!fits) return newWords(env, length, write);
  write(result.slab.subspan(result.offset));
  return toJs(env, int(length));
}

void defineBalls(Napi::Object exports) {
  defineOfTwo<arb::add>(exports, "ballAdd");
  defineOfTwo<arb::sub>(exports, "ballSub");
  defineOfTwo<arb::mul>(exports, "ballMul");
  defineOfTwo<arb::div>(exports, "ballDiv");
  defineOfTwo<joined>(exports, "ballJoin");
  defineOfTwo<widened>(exports, "ballWiden");
  defineOfTwo<hullOf>(exports, "ballHull");
  defineOfOne<negated>(exports, "ballNeg");
  defineOfOne<conjugated>(exports, "ballConj");
  defineOfOne<timesI>(exports, "ballTimesI");
  defineOfOne<realPart>(exports, "ballRe");
  defineOfOne<imaginaryPart>(exports, "ballIm");
  defineOfOne<midpoint>(exports, "ballMid");
  defineOfOne<radii>(exports, "ballRad");
  defineOfOne<lowerEnd>(exports, "ballLowerEnd");
  defineOfOne<upperEnd>(exports, "ballUpperEnd");
  defineOfOne<nearest>(exports, "ballNearest");
  defineOfOne<modulus>(exports, "ballAbs");
  defineOfOne<argument>(exports, "ballArg");
  defineOfOne<arb::round>(exports, "ballRound");
  defineOfOne<arb::square>(exports, "ballSquare");
  defineOfOne<arb::sqrt>(exports, "ballSqrt");
  defineOfOne<arb::exp>(exports, "ballExp");
  defineOfOne<arb::log>(exports, "ballLog");
  defineOfOne<ofReal<arb::expm1>>(exports, "ballExpm1");
  defineOfOne<ofReal<arb::log1p>>(exports, "ballLog1p");
  defineOfOne<ofReal<arb::atan>>(exports, "ballAtan");
  defineOfOne<ofReal<arb::cis>>(exports, "ballCis");
  defineOfOne<ofReal<arb::cisPi>>(exports, "ballCisPi");
  defineOfOne<arb::gamma>(exports, "ballGamma");
  defineOfOne<arb::logGamma>(exports, "ballLogGamma");
  defineOfOne<arb::digamma>(exports, "ballDigamma");
  define<ballFromDouble>(exports, "ballFromDouble");
  define<ballFromParts>(exports, "ballFromParts");
  define<ballFromRatio>(exports, "ballFromRatio");
  define<ballParts>(exports, "ballParts");
  define<ballConstant>(exports, "ballConstant");
  define<ballPower>(exports, "ballPower");
  define<ballRising>(exports, "ballRising");
  define<ballStirlingCoefficient>(exports, "ballStirlingCoefficient");
  define<ballTraits>(exports, "ballTraits");
  define<ballContainsInteger>(exports, "ballContainsInteger");
  define<ballMeasure>(exports, "ballMeasure");
  define<ballSignOfSum>(exports, "ballSignOfSum");
  define<ballMulMatrices>(exports, "ballMulMatrices");
  define<ballConvolve>(exports, "ballConvolve");
  define<ballHorner>(exports, "ballHorner");
  define<ballSeries>(exports, "ballSeries");
  define<ballUndividedTerms>(exports, "ballUndividedTerms");
}

}  // namespace chert::bindings
