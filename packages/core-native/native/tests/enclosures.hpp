// What the tests of balls share: awkward balls, their points as exact rationals, and plain complex
// arithmetic in GMP's floats at a far higher precision.
#pragma once

#include "arb/complex.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {

using arb::Ball;
using arb::Complex;
using arb::Exponent;
using arb::Long;
using arb::Magnitude;
using Rational = mpq_class;
using Float = mpf_class;

inline Long randomBetween(int least, int most) {
  return least + Long(randomBelow(most - least + 1));
}
inline bool randomFlag() { return randomBelow(2) == 1; }

template <class T>
T oneOf(std::initializer_list<T> choices) {
  return choices.begin()[randomBelow(choices.size())];
}

inline Rational timesTwoTo(const Rational& x, Long e) {
  if (e >= 0) return x << unsigned(e);
  return x >> unsigned(-e);
}

inline Rational valueOf(Magnitude x) {
  return x.isZero() ? Rational(0) : timesTwoTo(x.mantissa(), x.bits() - 1);
}

/// These are for finite balls of moderate scale.
inline Rational midOf(const Ball& x) {
  const Rational size = timesTwoTo(integerFrom(x.digits()), 64 * x.scale().clamped());
  return x.hasNegativeMid() ? Rational(-size) : size;
}
inline Rational radiusOf(const Ball& x) {
  return valueOf(x.radius().scaled(64 * x.scale().clamped()));
}

/// The lower end, the midpoint and the upper end, or the only point.
inline std::vector<Rational> pointsOf(const Ball& x) {
  const Rational mid = midOf(x), radius = radiusOf(x);
  if (x.isExact()) return {mid};
  return {mid - radius, mid, mid + radius};
}

/// Whether the ball is finite, keeps its invariants, and holds the number.
inline bool holds(const Ball& x, const Rational& q) {
  const In digits = x.digits();
  const bool isTidy =
      digits.empty() ? !x.hasNegativeMid() : digits.front() != 0 && digits.back() != 0;
  return isTidy && x.isFinite() && ::abs(q - midOf(x)) <= radiusOf(x);
}

inline bool areSame(const Ball& x, const Ball& y) {
  return std::ranges::equal(x.digits(), y.digits()) && x.hasNegativeMid() == y.hasNegativeMid() &&
         x.scale().toInteger() == y.scale().toInteger() && !(x.radius() < y.radius()) &&
         !(y.radius() < x.radius());
}

/// Words that provoke carries, ties and cancellation, with no 0 at either end.
inline Words awkwardDigits(size_t count) {
  Words digits(count);
  for (Word& word : digits) {
    word = oneOf<Word>({0, 1, Word(1) << 63, ~Word(0), ~Word(0), lowWord(randomBits(65))});
  }
  if (count > 0 && digits.front() == 0) digits.front() = 1;
  if (count > 0 && digits.back() == 0) digits.back() = 1;
  return digits;
}

/// The midpoint may be 0. The radius is 0, tiny, about a unit, or close to the midpoint, or else
/// lies where products stop bounding it in doubles.
inline Ball awkwardBall() {
  const Words digits = awkwardDigits(oneOf({0, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17}));
  const double mantissa = oneOf({1.0, 1.3, 2 - 0x1p-52});
  const Magnitude radius = oneOf<Magnitude>({
      {},
      {},
      Magnitude(mantissa, randomBetween(-70, 70)),
      Magnitude(mantissa, randomBetween(-1200, 0)),
      Magnitude(mantissa, randomBetween(477, 481) * oneOf({-1, 1})),
      Magnitude::of(digits, randomFlag()),
      Magnitude::of(digits).scaled(randomBetween(-16, 3)),
  });
  const Long top = randomFlag() ? randomBetween(-1, 1) : randomBetween(-12, 12);
  return Ball(In(digits), randomFlag(), top - Long(digits.size()), radius);
}

inline size_t awkwardPrecision() {
  return oneOf({2, 3, 10, 30, 53, 63, 64, 65, 127, 128, 129, 256, 449, 1100, 3000});
}

/// An exact number of that many bits, with 2^(size − 1) ≤ x < 2^size.
inline Ball randomNumber(size_t bits, Long size) {
  return ldexp(Ball(randomBits(bits)), size - Long(bits));
}

inline Ball withRadius(double mid, double radius) {
  return Ball::fromDouble(mid).widened(Ball::fromDouble(radius));
}

/// While this lives, floats have enough guard bits that a plain method's result counts as right to
/// `bits` bits.
class FloatPrecision {
 public:
  explicit FloatPrecision(size_t bits) : before_(mpf_get_default_prec()) {
    mpf_set_default_prec(bits + guardBits);
  }
  ~FloatPrecision() { mpf_set_default_prec(before_); }

  static Long working() { return mpf_get_default_prec(); }
  static Long trusted() { return working() - guardBits; }

 private:
  static constexpr Long guardBits = 640;
  mp_bitcnt_t before_;
};

struct Point {
  Point(const Float& re = 0, const Float& im = 0) : re(re), im(im) {}
  Point(int x) : Point(Float(x)) {}

  friend Point operator+(const Point& a, const Point& b) { return {a.re + b.re, a.im + b.im}; }
  friend Point operator-(const Point& a, const Point& b) { return {a.re - b.re, a.im - b.im}; }
  friend Point operator*(const Point& a, const Point& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend Point operator/(const Point& a, const Point& b) {
    if (b.im == 0) return {a.re / b.re, a.im / b.re};
    const Float norm = b.re * b.re + b.im * b.im;
    return a * Point(b.re / norm, -b.im / norm);
  }

  /// The larger part is below 2 to this power, and at least half of that.
  Long bits() const {
    if (re == 0 && im == 0) return -Magnitude::range;
    const Float larger = std::max<Float>(::abs(re), ::abs(im));
    long exponent;
    mpf_get_d_2exp(&exponent, larger.get_mpf_t());
    return exponent;
  }

  Float re, im;
};

inline std::vector<Point> pointsOf(const Complex& z) {
  std::vector<Point> points;
  for (const Rational& re : pointsOf(z.re)) {
    for (const Rational& im : pointsOf(z.im)) points.emplace_back(Float(re), Float(im));
  }
  return points;
}

inline Point midOf(const Complex& z) { return {Float(midOf(z.re)), Float(midOf(z.im))}; }

/// Whether the ball is finite, and holds a value whose trusted bits are those of p.
inline bool holds(const Complex& z, const Point& p) {
  const Magnitude doubt(1, p.bits() - FloatPrecision::trusted());
  const auto partHolds = [&](Ball x, const Float& value) {
    if (p.re != 0 || p.im != 0) x.widen(doubt);
    return holds(x, Rational(value));
  };
  return partHolds(z.re, p.re) && partHolds(z.im, p.im);
}

/// Whether it also has nearly `prec` accurate bits.
inline bool holdsTightly(const Complex& z, const Point& p, size_t prec) {
  constexpr Long lostBits = 5;
  return holds(z, p) && (z.isExact() || accuracy(z) >= Long(prec) - lostBits);
}

}  // namespace chert::tests
