#include "arb/lists/power_series.hpp"

#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/items.hpp"

namespace chert::arb {
namespace {

/// A sum is kept this much longer until it has been divided.
constexpr size_t sumBits = 32;
/// The bits that a series is worked out with beyond those of the result.
constexpr size_t guardBits = 16;

/// The sums Σ wⱼ·yₖ₋ⱼ over j ≥ 1, for a series y whose terms arrive one by one: the semi-relaxed
/// product of van der Hoeven, "Relax, but don't be too lazy" (2002).
class OnlineProduct {
 public:
  OnlineProduct(Coefficients w, size_t n, bool isReal, size_t prec)
      : w_(w), prepared_(n, isReal), prec_(prec), block_(n) {
    terms_.reserve(n);
    const size_t block = cutoffs::onlineBlock(limbsFor(prec));
    if (std::min(n, w.count) <= 2 * block) return;
    block_ = block;
    earlier_.resize(n);
  }

  /// c ± the sum that the next term depends on.
  Complex sum(Strip c = {}, bool negated = false) const {
    const size_t k = terms_.size(), wp = prec_ + sumBits;
    const size_t count = std::min(k % block_, std::max<size_t>(w_.count, 1) - 1);
    if (count == 0 && !c.re) return k < block_ ? Complex() : earlier(negated);
    const Strip recent = prepared_.strip(count > 0 ? k - 1 : 0, -1);
    if (k < block_) return addDot(c, negated, w_.items.from(1), recent, count, wp);
    const size_t exactBits = prec_ + partialSumBits;
    return add(addDot(c, negated, w_.items.from(1), recent, count, exactBits), earlier(negated),
               wp);
  }

  void push(Complex y) {
    terms_.push_back(std::move(y));
    const size_t k = terms_.size();
    prepared_.set(k - 1, terms_.back());
    if (k % block_ == 0 && k < prepared_.size()) passOn(k);
  }

  Values takeTerms() { return std::move(terms_); }

 private:
  Complex earlier(bool negated) const {
    const Complex& z = earlier_[terms_.size()];
    return negated ? -z : z;
  }

  /// The last s terms go into the next s sums, where s is the largest power of two times a block
  /// that divides k. As in a recursion by halves, each term thus meets each later block once.
  void passOn(size_t k) {
    const size_t s = block_ << std::countr_zero(k / block_), wp = prec_ + partialSumBits;
    const size_t count = std::min(s, prepared_.size() - k);
    const Values shares = multiply({prepared_.strip(k - s), s}, w_, s, s + count, wp);
    for (size_t i = 0; i < count; i++) earlier_[k + i] = add(earlier_[k + i], shares[i], wp);
  }

  Coefficients w_;
  /// The terms never move, as `prepared_` may point into them.
  Values terms_;
  Factors prepared_;
  /// For each sum, the share of the terms before its block.
  Values earlier_;
  size_t prec_;
  size_t block_;
};

Complex valueOf(Strip a) {
  return a.im ? Complex(a.re->toBall(), a.im->toBall()) : Complex(a.re->toBall());
}

/// Division by one number, many times.
class Divisor {
 public:
  /// An exact divisor may leave quotients exact, and a wide one leaves them narrower than its
  /// inverse.
  Divisor(Complex d, size_t prec) : d_(std::move(d)), prec_(prec) {
    multiplies_ = !d_.isExact() && accuracy(d_) > Long(sumBits) && d_.isFinite();
    if (multiplies_) d_ = div(1, d_, prec + sumBits);
  }

  Complex divide(const Complex& z) const {
    return multiplies_ ? mul(z, d_, prec_) : div(z, d_, prec_);
  }

 private:
  Complex d_;
  size_t prec_;
  bool multiplies_;
};

void appendScaled(Values& values, const Values& more, const Complex& c, size_t prec) {
  values.reserve(values.size() + more.size());
  for (const Complex& z : more) values.push_back(mul(z, c, prec));
}

/// The terms of f from xᵏ on, less those given.
Values shortfall(Coefficients f, size_t k, Values terms, size_t prec) {
  for (size_t i = 0; i < terms.size(); i++)
    terms[i] = k + i < f.count ? sub(valueOf(f.items.from(k + i)), terms[i], prec) : -terms[i];
  return terms;
}

/// If y is 1/√f to k terms, y − y·(f·y² − 1)/2 is to 2k.
Values invertRoot(Coefficients f, size_t n, size_t prec) {
  if (n <= 1) return Values(n, 1);
  const size_t k = ceilDiv(n, 2);
  Values y = invertRoot(f, k, prec);
  const Factors low(y);
  const Values square = multiply(low, low, 0, std::min(n, 2 * k - 1), prec);
  const Values error = multiply(f, Factors(square), k, n, prec);
  appendScaled(y, multiply(low, Factors(error), 0, n - k, prec), -Ball::twoTo(-1), prec);
  return y;
}

/// If y is 1/g to k terms, y − y·(g·y − 1) is to 2k. The low k terms of g·y − 1 vanish.
Values invertByNewton(Coefficients g, size_t n, size_t prec) {
  if (n < cutoffs::newtonDivision(limbsFor(prec))) {
    const Factors one(Values{1});
    return divideByRecurrence(one, g, n, prec);
  }
  const size_t k = ceilDiv(n, 2);
  Values y = invertByNewton(g, k, prec);
  const Factors low(y);
  const Values error = multiply(g, low, k, n, prec);
  Values high = multiply(low, Factors(error), 0, n - k, prec);
  for (Complex& z : high) y.push_back(-z);
  return y;
}

/// Karp and Markstein's last step needs only half the terms of 1/g.
Values divideByNewton(Coefficients f, Coefficients g, size_t n, size_t prec) {
  const size_t k = ceilDiv(n, 2);
  const Values inverse = invertByNewton(g, k, prec);
  const Factors overG(inverse);
  Values q = multiply(f, overG, 0, k, prec);
  const Values error = shortfall(f, k, multiply(g, Factors(q), k, n, prec), prec);
  std::ranges::move(multiply(overG, Factors(error), 0, n - k, prec), std::back_inserter(q));
  return q;
}

/// Whether the later of these terms have lost their exactness, so that those after them will too.
bool endsInexactly(std::span<const Complex> terms) {
  const auto later = terms.subspan(terms.size() / 2);
  const auto isKept = [](const Complex& z) { return z.isExact() && !z.isZero(); };
  return std::ranges::none_of(later, isKept) && !std::ranges::all_of(later, &Complex::isZero);
}

/// The coefficients of x·f′ below xⁿ.
Values timesIndex(const List& f, size_t n, size_t prec) {
  Values w(std::min(n, f.size()));
  for (size_t j = 1; j < w.size(); j++) w[j] = mul(f[j], Complex(j), prec);
  return w;
}

/// The sine s and the cosine c of a series h, from x·s′ = x·h′·c and x·c′ = ∓x·h′·s.
class Waves {
 public:
  Waves(const List& h, Curvature curvature, size_t n, size_t prec) {
    const Values slopes = timesIndex(h, n, prec);
    const Factors w(slopes);
    OnlineProduct s(w, n, w.isReal(), prec), c(w, n, w.isReal(), prec);
    for (size_t k = 0; k < n; k++) {
      Complex sine = 0, cosine = 1;
      if (k > 0) {
        sine = div(c.sum(), Complex(k), prec);
        cosine = div(s.sum({}, curvature == Curvature::circular), Complex(k), prec);
      }
      s.push(std::move(sine));
      c.push(std::move(cosine));
    }
    sine_ = s.takeTerms();
    cosine_ = c.takeTerms();
  }

  /// a·c + b·s.
  Values combine(const Complex& a, const Complex& b, size_t prec) const {
    const Values weights{a, b};
    const Factors w(weights);
    Factors pair(2, std::ranges::all_of(sine_, &Complex::isReal) &&
                        std::ranges::all_of(cosine_, &Complex::isReal));
    Values terms;
    terms.reserve(sine_.size());
    for (size_t k = 0; k < sine_.size(); k++) {
      pair.set(0, cosine_[k]);
      pair.set(1, sine_[k]);
      terms.push_back(dot(w.strip(), pair.strip(), 2, prec));
    }
    return terms;
  }

 private:
  Values sine_, cosine_;
};

}  // namespace

Values divideByRecurrence(Coefficients f, Coefficients g, size_t n, size_t prec) {
  OnlineProduct q(g, n, !f.items.im && !g.items.im, prec);
  const Divisor first(valueOf(g.items), prec);
  for (size_t k = 0; k < n; k++)
    q.push(first.divide(q.sum(k < f.count ? f.items.from(k) : Strip(), true)));
  return q.takeTerms();
}

Values divideSeries(Coefficients f, Coefficients g, size_t n, size_t prec) {
  const bool suitsNewton = std::min(n, g.count) >= cutoffs::newtonDivision(limbsFor(prec)) &&
                           endsInexactly(divideByRecurrence(f, g, cutoffs::exactnessProbe, prec));
  if (!suitsNewton) return divideByRecurrence(f, g, n, prec);
  return rounded(divideByNewton(f, g, n, prec + guardBits), prec);
}

/// The reversed quotient is the quotient of the reversed series.
Values quotient(Factors f, Factors g, size_t prec) {
  f.reverse();
  g.reverse();
  Values q = divideSeries(f, g, f.size() - g.size() + 1, prec);
  std::ranges::reverse(q);
  return q;
}

/// With y = exp(f − f₀), x·y′ = x·f′·y.
Values expSeries(const List& f, size_t n, size_t prec) {
  const size_t wp = prec + guardBits;
  const Complex first = exp(f[0], wp);
  if (f.size() <= 1) return {round(first, prec)};
  const Values slopes = timesIndex(f, n, wp);
  const Factors w(slopes);
  OnlineProduct y(w, n, w.isReal(), wp);
  for (size_t k = 0; k < n; k++) y.push(k == 0 ? Complex(1) : div(y.sum(), Complex(k), wp));
  Values terms = y.takeTerms();
  for (Complex& z : terms) scale(z, first, prec);
  return terms;
}

Values logSeries(const List& f, const Complex& c, size_t n, size_t prec) {
  // Term k of x·f′/f is k times that of the logarithm.
  const Values slopes = timesIndex(f, n, prec + guardBits);
  Values terms = divideSeries(Factors(slopes), Factors(f, slopes.size()), n, prec + guardBits);
  for (size_t k = 0; k < n; k++) terms[k] = k == 0 ? c : div(terms[k], Complex(k), prec);
  return terms;
}

Values waveSeries(const List& h, const Complex& a, const Complex& b, Curvature curvature, size_t n,
                  size_t prec) {
  return Waves(h, curvature, n, prec + guardBits).combine(a, b, prec);
}

/// tan(c + h) = (t·cos h + sin h)/(cos h ∓ t·sin h). Unlike tan h, these have no poles of their
/// own.
Values tanSeries(const List& h, const Complex& t, Curvature curvature, size_t n, size_t prec) {
  const size_t wp = prec + guardBits;
  const Waves waves(h, curvature, n, wp);
  const Values above = waves.combine(t, 1, wp);
  const Values below = waves.combine(1, curvature == Curvature::circular ? -t : t, wp);
  return rounded(divideSeries(Factors(above), Factors(below), n, wp), prec);
}

/// One step of s + (f − s²)/2s, from half the terms of 1/√f.
Values sqrtSeries(const List& list, size_t n, size_t prec) {
  if (n <= 1) return Values(n, 1);
  const size_t k = ceilDiv(n, 2), wp = prec + guardBits;
  Factors f(list, std::min(n, list.size()));
  if (f.size() > 0) f.set(0, 1);
  const Values inverse = invertRoot(f, k, wp);
  const Factors overRoot(inverse);
  Values s = multiply(f, overRoot, 0, k, wp);
  const Factors low(s);
  const Values error = shortfall(f, k, multiply(low, low, k, n, wp), wp);
  appendScaled(s, multiply(overRoot, Factors(error), 0, n - k, wp), Ball::twoTo(-1), wp);
  return rounded(std::move(s), prec);
}

Values invSqrtSeries(const List& list, size_t n, size_t prec) {
  Factors f(list, std::min(n, list.size()));
  if (f.size() > 0) f.set(0, 1);
  return rounded(invertRoot(f, n, prec + guardBits), prec);
}

}  // namespace chert::arb
