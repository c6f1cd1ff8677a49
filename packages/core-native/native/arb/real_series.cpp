// Both loops are Horner's rule on the midpoints, from the last term back. An error in step k either
// scales the terms from k on, or adds a multiple of their sizes, which together are at most `terms`
// times the largest, less the shortfall. So with 2^(shortfall − prec) for each of at most 64 errors
// in a step, the sum errs by at most 128·terms²·2^−prec times the largest term.
//
// The radii change each ratio of terms by a share of at most δ. While terms·δ is small, term k
// changes by at most 1.01·k·δ of its size.
#include "arb/real_series.hpp"

#include "arb/running.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

constexpr Long largestScale = 1 << 20;
constexpr size_t mostParameters = 8;

/// While terms·δ is below 2 to this power, (1 + δ)ᵏ − 1 is less than `compounding` times k·δ.
constexpr Long smallShareBits = -10;
constexpr double compounding = 1.01;

/// A lower bound on |a + k·step| for all k < count.
Magnitude leastFactor(const Ball& a, const Ball& step, size_t count) {
  if (!a.hasNegativeMid()) return a.lower();
  const double place = std::clamp(-a.approximate() / step.approximate(), 0.0, count - 1.0);
  const auto at = [&](double k) { return add(a, mul(step, Long(k), exactly), 64).lower(); };
  return std::min(at(std::floor(place)), at(std::ceil(place)));
}

/// The values of constant·∏(aᵢ + k·step) at the midpoints, from k = last down, by finite
/// differences.
class Differences {
 public:
  /// `least` is at most every value. Each errs by less than 2^−prec of that.
  Differences(const std::vector<Dual>& parameters, const Ball& step, const Ball& constant,
              size_t last, Magnitude least, size_t prec)
      : degree_(parameters.size()) {
    // Δⁱ of (a + j·s)·f at j = 0 is (a + i·s)·Δⁱf + i·s·Δⁱ⁻¹f, where s = −step.
    Ball table[mostParameters + 1] = {constant.mid()};
    for (size_t d = 0; d < degree_; d++) {
      for (size_t i = d + 2; i-- > 0;) {
        const Ball factor =
            add(parameters[d].value.re.mid(), mul(step, Long(last) - Long(i), exactly), exactly);
        table[i] = mul(table[i], factor, exactly);
        if (i > 0)
          table[i] =
              sub(table[i], mul(table[i - 1], mul(step, Long(i), exactly), exactly), exactly);
      }
    }
    // An error in the table grows by less than (last + 1)^degree, as do the values.
    const Long growth = degree_ * bitLength(last + 1) + 4;
    Long lowest = largestScale * 16, highest = -lowest;
    for (const Ball& entry : std::span(table, degree_ + 1)) {
      if (entry.isZero()) continue;
      lowest = std::min(lowest, entry.scale().clamped());
      highest = std::max(highest, entry.exponent());
    }
    scale_ = std::max(lowest, (least.bits() - 1 - Long(prec) - growth) >> 6);
    width_ = ((highest + growth) >> 6) + 1 - scale_;
    words_ = Buffer((degree_ + 2) * width_);
    for (size_t i = 0; i <= degree_; i++) write(row(i), table[i]);
  }

  Digits next() {
    const Out value = row(degree_ + 1);
    const bool negative = row(0).back() >> 63;
    if (negative) {
      mpn_neg(value.data(), row(0).data(), width_);
    } else {
      Buffer::copyWords(value.data(), row(0));
    }
    for (size_t i = 0; i < degree_; i++)
      mpn_add_n(row(i).data(), row(i).data(), row(i + 1).data(), width_);
    return {trimmed(value), scale_, negative};
  }

 private:
  Out row(size_t i) { return words_.span().subspan(i * width_, width_); }

  /// In two's complement.
  void write(Out out, const Ball& x) const {
    for (size_t i = 0; i < width_; i++) {
      const size_t j = Long(i) + scale_ - x.scale().clamped();
      out[i] = j < x.digits().size() ? x.digits()[j] : 0;
    }
    if (x.hasNegativeMid()) mpn_neg(out.data(), out.data(), width_);
  }

  size_t degree_, width_;
  Long scale_;
  Buffer words_;
};

/// constant·∏(aᵢ + k·step), where that is sure to fit a word.
class WordProduct {
 public:
  WordProduct(const std::vector<Dual>& parameters, const Ball& step, const Ball& constant,
              size_t terms) {
    const auto isShort = [](const Ball& x) { return isInteger(x) && x.exponent() < 40; };
    fits_ = isShort(step) && isShort(constant);
    double size = std::abs(constant.approximate());
    for (const Dual& a : parameters) {
      fits_ = fits_ && isShort(a.value.re);
      if (!fits_) return;
      starts_[count_++] = Long(a.value.re.approximate());
      size *= std::abs(a.value.re.approximate()) + step.approximate() * terms;
    }
    fits_ = fits_ && size < 0x1p62;
    if (!fits_) return;
    constant_ = Long(constant.approximate());
    step_ = Long(step.approximate());
  }

  bool fits() const { return fits_; }

  Long at(size_t k) const {
    Long product = constant_;
    for (size_t i = 0; i < count_; i++) product *= starts_[i] + Long(k) * step_;
    return product;
  }

 private:
  bool fits_;
  Long starts_[mostParameters], constant_ = 0, step_ = 0;
  size_t count_ = 0;
};

size_t wordsFor(const Plan& plan, size_t k, size_t prec) {
  return limbsFor(prec - plan.shortfalls[k] + 2) + 1;
}

/// The sum is a fraction, whose parts take one product each in a step.
Ball byFractions(const Plan& plan, Differences&& above, Differences&& below, size_t prec) {
  const size_t most = limbsFor(prec + 2) + 1;
  Running numerator(most), denominator(most);
  for (size_t k = plan.terms - 1; k-- > 0;) {
    const size_t n = wordsFor(plan, k, prec);
    denominator.mul(below.next(), n);
    numerator.mul(above.next(), n);
    numerator.addMul(denominator.digits(), 1, n);
  }
  return div(numerator.toBall(prec), denominator.toBall(prec), prec);
}

/// Smith's rectangular splitting, with divisions put off while their product fits a word.
Ball byRectangles(const Plan& plan, const WordProduct& above, const WordProduct& below,
                  const Ball& z, size_t prec) {
  const size_t m = size_t(std::sqrt(plan.terms / 2.0)) + 1, powerBits = prec + bitLength(m) + 2;
  std::vector<Ball> powers;
  powers.reserve(m + 1);
  powers.emplace_back(1);
  powers.push_back(z.mid());
  for (size_t j = 2; j <= m; j++)
    powers.push_back(mul(powers[j / 2], powers[j - j / 2], powerBits));

  const size_t most = limbsFor(prec + 2) + 1;
  Running total(most);
  Pace pace;
  Long scale = 1;
  size_t j = (plan.terms - 1) % m;
  total.mul(powers[j], most);
  for (size_t k = plan.terms - 1; k-- > 0;) {
    const size_t n = wordsFor(plan, k, prec);
    pace.poll(4 * n + 16);
    if (j == 0) total.mul(powers[m], n);
    j = (j == 0 ? m : j) - 1;
    const Long p = above.at(k), q = below.at(k);
    if (bitLength(Word(std::abs(scale))) + bitLength(Word(std::abs(q))) > 63)
      total.div(std::exchange(scale, 1), n);
    scale *= q;
    if (p != 1) total.mul(p, n);
    total.addMul(powers[j], scale, n);
  }
  total.div(scale, most);
  return total.toBall(prec);
}

}  // namespace

std::optional<Ball> sumRealTerms(const Series& series, const Plan& plan, size_t prec) {
  const size_t ratios = plan.terms - 1, wp = prec + 2 * bitLength(plan.terms) + 7;
  // Far beyond the precision, an exact table of differences would be mostly zeros.
  const auto isModerate = [&](const Ball& x) {
    return std::abs(x.scale().clamped()) < std::min<Long>(limbsFor(wp) + 64, largestScale);
  };
  const Ball& z = series.z.re;
  if (!isModerate(z) || !series.divisor.isExact() || !isModerate(series.divisor))
    return std::nullopt;
  Magnitude share = z.error() / z.lower(), least[] = {z.lower(), series.divisor.lower()};
  for (const bool isLower : {false, true}) {
    const std::vector<Dual>& parameters = isLower ? series.lower : series.upper;
    if (parameters.size() > mostParameters) return std::nullopt;
    for (const Dual& a : parameters) {
      if (!isModerate(a.value.re)) return std::nullopt;
      const Magnitude factor = leastFactor(a.value.re, series.step, ratios);
      share += a.value.re.error() / factor;
      least[isLower] = productBelow(least[isLower], factor);
    }
  }
  if ((share * Magnitude(double(plan.terms))).bits() > smallShareBits) return std::nullopt;

  const WordProduct above(series.upper, series.step, 1, ratios),
      below(series.lower, series.step, series.divisor, ratios);
  Ball sum =
      above.fits() && below.fits()
          ? byRectangles(plan, above, below, z, wp)
          : byFractions(
                plan, Differences(series.upper, series.step, z, ratios - 1, least[0], wp),
                Differences(series.lower, series.step, series.divisor, ratios - 1, least[1], wp),
                wp);
  const Magnitude fromRounding = plan.largest.scaled(-Long(prec));
  const Magnitude fromRadii = plan.moment * share * Magnitude(compounding);
  sum.widen(fromRounding + fromRadii);
  return sum;
}

}  // namespace chert::arb
