// The three ways to add up terms: Johansson, "Computing hypergeometric functions rigorously"
// (2019).
#include "arb/series.hpp"

#include <optional>

#include "arb/cutoffs.hpp"
#include "arb/real_series.hpp"
#include "arb/splitting.hpp"
#include "base/poll.hpp"

namespace chert::arb {

Dual add(const Dual& a, const Dual& b, size_t prec) {
  return {add(a.value, b.value, prec), add(a.slope, b.slope, prec)};
}

Dual mul(const Dual& a, const Dual& b, size_t prec) {
  return {mul(a.value, b.value, prec),
          add(mul(a.value, b.slope, prec), mul(a.slope, b.value, prec), prec)};
}

Dual div(const Dual& a, const Dual& b, size_t prec) {
  const Complex q = div(a.value, b.value, prec);
  return {q, div(sub(a.slope, mul(q, b.slope, prec), prec), b.value, prec)};
}

namespace {

/// The simplest kind of number that holds a series: Ball, Complex or Dual.
template <class Number>
Number as(const Dual& x) {
  if constexpr (std::is_same_v<Number, Ball>)
    return x.value.re;
  else if constexpr (std::is_same_v<Number, Complex>)
    return x.value;
  else
    return x;
}

/// The value of a short integer, or of nothing.
std::optional<Long> asWord(const Dual& x) {
  const Ball& re = x.value.re;
  if (!x.slope.isZero() || !x.value.isReal() || !isInteger(re) || re.exponent() > 40)
    return std::nullopt;
  return Long(re.approximate());
}

/// constant·∏(aᵢ + k·step). Parameters that are short integers are multiplied in a word.
template <class Number>
class Product {
 public:
  Product(const std::vector<Dual>& parameters, const Ball& step, const Dual& constant, size_t terms)
      : step_(step) {
    stride_ = asWord(Complex(step)).value_or(0);
    size_t bits = 0;
    const auto fits = [&](std::optional<Long> word, Long growth) {
      const size_t more = word ? bitLength(Word(std::abs(*word) + growth)) : 64;
      if (bits + more >= 63) return false;
      bits += more;
      return true;
    };
    if (fits(asWord(constant), 0)) {
      constant_ = *asWord(constant);
    } else {
      long_ = as<Number>(constant);
    }
    for (const Dual& a : parameters) {
      const bool isShort = stride_ > 0 && stride_ < 1 << 30 && fits(asWord(a), stride_ * terms);
      if (isShort) {
        words_.push_back(*asWord(a));
      } else {
        others_.push_back(as<Number>(a));
      }
    }
  }

  Number at(size_t k, size_t prec) const {
    Long word = constant_;
    for (const Long a : words_) word *= a + Long(k) * stride_;
    if (others_.empty()) return long_ ? mul(*long_, Number(word), prec) : Number(word);
    const Number shift = as<Number>(Complex(mul(step_, Long(k), exactly)));
    Number product = add(others_[0], shift, prec);
    for (size_t i = 1; i < others_.size(); i++)
      product = mul(product, add(others_[i], shift, prec), prec);
    if (long_) product = mul(product, *long_, prec);
    return word == 1 ? product : mul(product, Number(word), prec);
  }

 private:
  const Ball& step_;
  Long stride_, constant_ = 1;
  std::optional<Number> long_;
  std::vector<Long> words_;
  std::vector<Number> others_;
};

template <class Number>
class Summer {
 public:
  Summer(const Series& series, size_t terms, size_t prec)
      : series_(series),
        terms_(terms),
        prec_(prec + bitLength(terms) + 4),
        below_(series.lower, series.step, Complex(series.divisor), terms) {}

  /// Each term has only the precision that it and those after it need.
  Number forward(const Plan& plan) const {
    const Product<Number> above(series_.upper, series_.step, series_.z, terms_);
    Number term = 1, total = 1;
    // A rectangle that turns widens by up to √2 at each step, so a complex term keeps its error as
    // a disc.
    Magnitude termError, totalError;
    Pace pace;
    for (size_t k = 1; k < terms_; k++) {
      pace.poll(256);
      const size_t wp = precisionAt(plan, k);
      const Number p = above.at(k - 1, wp), q = below_.at(k - 1, wp);
      term = div(mul(term, p, wp), q, wp);
      if constexpr (std::is_same_v<Number, Complex>) {
        termError = termError * p.upper() / q.lower() + term.error();
        totalError += termError;
        term = term.mid();
      }
      total = add(total, term, prec_);
    }
    if constexpr (std::is_same_v<Number, Complex>) total.widen(totalError, false);
    return total;
  }

  /// Horner's rule in zᵐ, over blocks that need only products by short numbers: Smith, "Efficient
  /// multiple-precision evaluation of elementary functions" (1989).
  Number rectangular(const Plan& plan) const {
    const Product<Number> above(series_.upper, series_.step, 1, terms_);
    const size_t m = size_t(std::sqrt(terms_ / 2.0)) + 1;
    const size_t slack = series_.isReal() ? 0 : terms_ / m / 2;
    std::vector<Number> powers;
    powers.reserve(m + 1);
    powers.emplace_back(1);
    powers.push_back(as<Number>(series_.z));
    for (size_t j = 2; j <= m; j++)
      powers.push_back(mul(powers[j / 2], powers[j - j / 2], prec_ + slack));
    Number total = powers[(terms_ - 1) % m];
    Pace pace;
    for (size_t k = terms_ - 1; k-- > 0;) {
      pace.poll(256);
      const size_t wp = precisionAt(plan, k) + slack;
      if ((k + 1) % m == 0) total = mul(total, powers[m], wp);
      total = add(div(mul(total, above.at(k, wp), wp), below_.at(k, wp), wp), powers[k % m], wp);
    }
    return total;
  }

  Run<Number> bySplitting(size_t count, bool needsP) const {
    const Product<Number> above(series_.upper, series_.step, series_.z, terms_);
    const auto leaf = [&](size_t k) {
      const Number q = below_.at(k, prec_);
      return Run<Number>{above.at(k, prec_), q, q};
    };
    return split<Number>(0, count, prec_ + bitLength(count), leaf, needsP);
  }

  Number sum(const Plan& plan, Method method) const {
    if (terms_ <= 1) return Long(terms_);
    if (method != Method::splitting)
      return method == Method::forward ? forward(plan) : rectangular(plan);
    // The last term's own denominator is left out, as it may be 0.
    const Run<Number> run = bySplitting(terms_ - 1, true);
    return div(add(run.T, run.P, prec_), run.Q, prec_);
  }

 private:
  size_t precisionAt(const Plan& plan, size_t k) const { return prec_ - plan.shortfalls[k] + 16; }

  const Series& series_;
  size_t terms_;
  size_t prec_;
  Product<Number> below_;
};

bool anyParameter(const Series& series, const auto& test) {
  return std::ranges::any_of(series.upper, test) || std::ranges::any_of(series.lower, test);
}

Method methodFor(const Series& series, size_t terms, size_t prec) {
  const auto isShort = [&](const Complex& x) {
    return x.isExact() && 64 * x.limbs() <= prec / 32 + 128;
  };
  if (terms < 8 || anyParameter(series, [&](const Dual& a) { return !isShort(a.value); }))
    return Method::forward;
  if (isShort(series.z))
    return prec >= cutoffs::splitSeries || series.hasSlopes() ? Method::splitting : Method::forward;
  // Complex parameters would turn the rectangles at every step.
  return anyParameter(series, [](const Dual& a) { return !a.value.isReal(); })
             ? Method::forward
             : Method::rectangular;
}

}  // namespace

bool Series::hasSlopes() const {
  return anyParameter(*this, [](const Dual& a) { return !a.slope.isZero(); });
}

bool Series::isReal() const {
  return z.isReal() &&
         !anyParameter(*this, [](const Dual& a) { return !a.value.isReal() || !a.slope.isReal(); });
}

Dual sumTerms(const Series& series, const Plan& plan, size_t prec, Method method) {
  if (method == Method::automatic) {
    method = methodFor(series, plan.terms, prec);
    if (method != Method::splitting && plan.terms > 4 && series.isReal() && !series.hasSlopes()) {
      if (std::optional<Ball> sum = sumRealTerms(series, plan, prec))
        return Complex(std::move(*sum));
    }
  }
  if (series.hasSlopes()) return Summer<Dual>(series, plan.terms, prec).sum(plan, method);
  if (!series.isReal()) return Summer<Complex>(series, plan.terms, prec).sum(plan, method);
  return Complex(Summer<Ball>(series, plan.terms, prec).sum(plan, method));
}

std::pair<Dual, Dual> undividedTerms(const Series& series, size_t n, size_t prec) {
  const Run<Dual> run = Summer<Dual>(series, n, prec).bySplitting(n, true);
  return {run.T, run.P};
}

std::vector<Complex> sumSeries(const Series& series, Stop stop, size_t mostTerms, size_t prec,
                               Method method) {
  const Plan plan = planFor(series, stop, mostTerms, prec);
  if (stop == Stop::smallest) {
    const bool isEnough = plan.rest.bits() < plan.largest.bits() - Long(prec);
    return {isEnough ? sumTerms(series, plan, prec).value : Complex::unknown(),
            Ball::around(plan.rest), Long(plan.terms)};
  }
  Dual sum = plan.rest.isFinite() ? sumTerms(series, plan, prec, method) : Dual(Complex::unknown());
  std::vector<Complex> result;
  result.push_back(std::move(sum.value.widen(plan.rest, series.isReal())));
  if (series.hasSlopes())
    result.push_back(sum.slope.widen(plan.rest.scaled(slopeBits), series.isReal()));
  return result;
}

}  // namespace chert::arb
