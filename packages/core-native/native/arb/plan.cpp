// The number of terms of a series, and a proved bound on those that are left out.
#include "arb/series.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

/// Converting a and k·step to doubles, and adding them and their error, loses less than 2⁻⁵⁰ of
/// each. This share of each is allowed for that.
constexpr double doubleError = 0x1p-48;

/// Bounds on |a + k·step| for all k.
class Factor {
 public:
  Factor(const Dual& a, const Ball& step)
      : a_(a.value),
        step_(step),
        stride_(step.approximate()),
        re_(a_.re.approximate()),
        im_(a_.im.upper()),
        leastIm_(a_.im.lower()) {
    spread_ = a.slope.upper().scaled(-slopeBits);
    slack_ = (a_.re.error() + a_.re.upper() * Magnitude(doubleError)).toDouble();
  }

  Magnitude upper(size_t k) const {
    const auto [re, error] = realPart(k);
    return hypotenuse(error < 0 ? exactRealPart(k).upper() : Magnitude(re + error), im_) + spread_;
  }

  Magnitude lower(size_t k) const {
    const auto [re, error] = realPart(k);
    return excess(
        hypotenuse(error < 0 ? exactRealPart(k).lower() : Magnitude(re - error), leastIm_, false),
        spread_);
  }

  /// For a real a with no slope, an upper (1) or a lower (−1) bound between 2⁻¹⁰¹ and 2¹⁰¹, or else
  /// 0.
  double roughly(size_t k, int side) const {
    const auto [re, error] = realPart(k);
    return error >= 0 && re > 0x1p-100 && re < 0x1p100 ? re + side * error : 0;
  }

  /// A lower bound on the real part, or 0.
  Magnitude leastRealPart(size_t k) const {
    const Ball re = exactRealPart(k);
    return re.hasNegativeMid() ? Magnitude() : excess(re.lower(), spread_);
  }

  Magnitude distanceTo(const Factor& other) const {
    return sub(a_, other.a_, 64).upper() + spread_ + other.spread_;
  }
  /// A bound that grows by exactly the step: |a| + k·step.
  Magnitude linearBound(size_t k) const {
    return a_.upper() + spread_ + step_.upper() * Magnitude(double(k));
  }

 private:
  /// |Re a + k·step| and its error, which is negative where doubles cannot tell.
  std::pair<double, double> realPart(size_t k) const {
    const double shift = stride_ * k, re = std::abs(re_ + shift),
                 error = slack_ + shift * doubleError;
    const bool hasTenBits = re > 1024 * error;
    const bool isNormal = re > 0x1p-900 && re < 0x1p900;
    return {re, hasTenBits && isNormal ? error : -1};
  }

  Ball exactRealPart(size_t k) const { return add(a_.re, mul(step_, Long(k), exactly), 64); }

  const Complex& a_;
  const Ball& step_;
  double stride_, re_, slack_;
  Magnitude im_, leastIm_, spread_;
};

class Ratios {
 public:
  explicit Ratios(const Series& series) : z_(series.z.upper() / series.divisor.lower()) {
    upper_.reserve(series.upper.size());
    lower_.reserve(series.lower.size());
    for (const Dual& a : series.upper) upper_.emplace_back(a, series.step);
    for (const Dual& b : series.lower) lower_.emplace_back(b, series.step);
    isPlain_ = upper_.size() + lower_.size() <= 8 && !series.hasSlopes() && series.isReal();
  }

  /// A bound on |tₖ₊₁/tₖ|. A series that ends is not spoilt by a pole at the same place.
  Magnitude at(size_t k) const {
    double above = 1, below = 1;
    for (const Factor& a : upper_) above *= a.roughly(k, 1);
    for (const Factor& b : lower_) below *= b.roughly(k, -1);
    // Each of the few products errs by 2⁻⁵³ at most.
    if (isPlain_ && above > 0 && below > 0) return z_ * Magnitude(above / below * (1 + 0x1p-46));
    Magnitude numerator = z_, denominator(1);
    for (const Factor& a : upper_) numerator = numerator * a.upper(k);
    for (const Factor& b : lower_) denominator = productBelow(denominator, b.lower(k));
    return numerator.isZero() ? numerator : numerator / denominator;
  }

  /// A bound on that for all k ≥ n. Any pairing of upper with lower parameters gives one, and it
  /// pays to leave a very large lower parameter unpaired.
  Magnitude from(size_t n) const {
    Magnitude best = Magnitude::infinity();
    if (upper_.size() > lower_.size()) return best;
    for (size_t turn = 0; turn == 0 || (turn < lower_.size() && Magnitude(0.5) < best); turn++) {
      best = std::min(best, pairedFrom(n, turn));
    }
    return best;
  }

 private:
  /// Where Re(b + n·step) > 0, |b + k·step| rises, so a pair of factors is at most
  /// 1 + |a − b|/|b + n·step|. It is also at most (|a| + k·step)/Re(b + k·step), which moves
  /// towards 1.
  Magnitude pairedFrom(size_t n, size_t turn) const {
    Magnitude bound = z_;
    for (size_t j = 0; j < lower_.size(); j++) {
      const Factor& b = lower_[(j + turn) % lower_.size()];
      const Magnitude re = b.leastRealPart(n);
      if (re.isZero()) return Magnitude::infinity();
      if (j >= upper_.size()) {
        bound = bound / b.lower(n);
        continue;
      }
      const Magnitude byDistance = Magnitude(1) + upper_[j].distanceTo(b) / b.lower(n);
      bound = bound * std::min(byDistance, std::max(Magnitude(1), upper_[j].linearBound(n) / re));
    }
    return bound;
  }

  Magnitude z_;
  bool isPlain_;
  std::vector<Factor> upper_, lower_;
};

}  // namespace

Plan planFor(const Series& series, Stop stop, size_t mostTerms, size_t prec) {
  const Ratios ratios(series);
  const Long wanted = prec + (series.hasSlopes() ? slopeBits : 0);
  Plan plan{.terms = 0, .rest = {}, .largest = Magnitude(1), .moment = {}, .shortfalls = {}};
  std::vector<Long> sizes;
  sizes.reserve(64);
  Magnitude term(1);
  Pace pace;
  const Word workOfTerm = 16 * (series.upper.size() + series.lower.size() + 1);
  for (size_t k = 0, nextTest = 0; !term.isZero(); k++) {
    const bool isNegligible = term.bits() < plan.largest.bits() - wanted;
    if (!term.isFinite() || k == mostTerms || (stop == Stop::smallest && isNegligible)) {
      plan.rest = stop == Stop::converged ? Magnitude::infinity() : term;
      break;
    }
    if (isNegligible && stop == Stop::converged && k >= nextTest) {
      const Magnitude tail = term / excess(Magnitude(1), ratios.from(k));
      if (tail.bits() < plan.largest.bits() - wanted + 2) {
        plan.rest += tail;
        break;
      }
      nextTest = k + k / 16 + 1;
    }
    pace.poll(workOfTerm);
    const Magnitude ratio = ratios.at(k);
    if (stop == Stop::smallest && Magnitude(1) < ratio && term < plan.largest) {
      plan.rest = term;
      break;
    }
    // Negligible terms are left out unless a larger one comes after them.
    sizes.push_back(term.bits());
    plan.rest = isNegligible ? plan.rest + term : Magnitude();
    if (!isNegligible) plan.terms = k + 1;
    plan.largest = std::max(plan.largest, term);
    plan.moment += term * Magnitude(double(k));
    term = term * ratio;
    if (stop == Stop::counted && k + 1 == mostTerms) break;
  }
  plan.shortfalls.resize(plan.terms);
  Long most = -Magnitude::range;
  for (size_t k = plan.terms; k-- > 0;) {
    most = std::max(most, sizes[k]);
    plan.shortfalls[k] = std::min<Long>(plan.largest.bits() - most, prec);
  }
  return plan;
}

}  // namespace chert::arb
