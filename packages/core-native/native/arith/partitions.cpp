// The Hardy–Ramanujan–Rademacher series, as Johansson arranges it in "Efficient implementation of
// the Hardy–Ramanujan–Rademacher formula" (2012):
//   p(n) = 4/(24n − 1)·Σ √(3/k)·Aₖ(n)·U(C/k),
// where U(x) = cosh x − (sinh x)/x and C = π·√(24n − 1)/6. The precisions are estimates, and the
// ball that results proves the integer.
#include <array>

#include "arb/constants.hpp"
#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"
#include "arb/roots.hpp"
#include "arith/cutoffs.hpp"
#include "arith/rademacher.hpp"
#include "arith/sequences.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"

namespace chert::arith {
namespace {

using namespace arb;

/// The values that fit a word, by Euler's pentagonal recurrence. Sums may wrap on the way.
constexpr auto wordPartitions = [] {
  std::array<Word, 417> p{1};
  for (size_t n = 1; n < p.size(); n++) {
    for (size_t k = 1, pentagonal = 1; pentagonal <= n; pentagonal += 3 * k++ + 1) {
      const Word pair = p[n - pentagonal] + (pentagonal + k <= n ? p[n - pentagonal - k] : 0);
      p[n] += k % 2 ? pair : -pair;
    }
  }
  return p;
}();

/// Rademacher's bound on what follows N terms:
///   44π²/(225·√3)/√N + π·√2/75·√(N/(n − 1))·sinh(π·√(2n/3)/N).
Magnitude remainderBound(Word n, size_t N) {
  const auto rootOf = [](Long a, Long b) { return sqrt(div(Ball(a), b, 64), 64); };
  const Ball growth = exp(div(mul(pi(64), rootOf(2 * n, 3), 64), Long(N), 64), 64);
  const Ball sinh = ldexp(sub(growth, div(1, growth, 64), 64), -1);
  // The two factors, 1.11431… and 0.059238…, are rounded up.
  constexpr double firstFactor = 1.1144, secondFactor = 0.05924;
  return Magnitude(firstFactor) * rootOf(1, N).upper() +
         Magnitude(secondFactor) * mul(rootOf(N, n - 1), sinh, 64).upper();
}

size_t termsFor(Word n) {
  // A radius below ½ determines the integer, so this leaves ⅛ for rounding errors.
  constexpr double largestRemainder = 0.375;
  size_t N = std::sqrt(n) / 8 + 8;
  while (Magnitude(largestRemainder) < remainderBound(n, N)) N += N / 32 + 1;
  return N;
}

class Series {
 public:
  explicit Series(Word n)
      : n_(n),
        terms_(termsFor(n)),
        sums_(n, terms_),
        sizeOfC_(M_PI * std::sqrt(24.0 * n - 1) / 6),
        C_(div(mul(pi(wholePrecision()), sqrtOfMid(Long(24 * n - 1), wholePrecision()),
                   wholePrecision()),
               6, wholePrecision())) {}

  Ball sum() {
    // Runs of terms with about the same precision. Only the first few need e^C.
    std::vector<size_t> starts{1};
    while (starts.back() <= terms_)
      starts.push_back(std::min(starts.back() + starts.back() / 8 + 1, terms_ + 1));
    const size_t runs = starts.size() - 1;
    size_t leading = 1;
    while (leading < runs && precisionAt(starts[leading]) >= arb::cutoffs::rootByRefinement)
      leading++;

    std::vector<Ball> parts(runs);
    Progress progress(2 * runs);
    const auto sumRun = [&](size_t i) {
      parts[i] = sumOfTerms(starts[i], starts[i + 1]);
      progress.advance();
    };
    const bool large = n_ >= cutoffs::parallelPartitions;
    forEach(runs - leading + 1, large, [&](size_t i) {
      if (i > 0) return sumRun(leading + i - 1);
      expC_ = exp(C_, wholePrecision());
      progress.advance(runs);
    });
    forEach(leading, large, sumRun);

    Ball total;
    for (size_t i = runs; i-- > 0;) total = add(total, parts[i], precisionAt(starts[i]) + 16);
    return div(ldexp(total, 1), Long(24 * n_ - 1), precisionAt(1))
        .widen(remainderBound(n_, terms_));
  }

 private:
  /// Enough for an error well below 1/N in term k.
  size_t precisionAt(size_t k) const {
    const double size = sizeOfC_ / k / M_LN2 - std::log2(6.0 * n_);
    return size_t(std::max(size, 0.0)) + bitLength(terms_) + 24;
  }
  size_t wholePrecision() const { return precisionAt(1) + 128; }

  /// Of √(3/k)·Aₖ(n)·2U(C/k), for from ≤ k < to.
  Ball sumOfTerms(size_t from, size_t to) const {
    const Ball C = round(C_, precisionAt(from) + 64);
    Ball sum;
    for (size_t k = to; k-- > from;) {
      const CosineProduct product = sums_(k);
      if (product.coefficient == 0) continue;
      poll(1024);

      const size_t prec = precisionAt(k);
      Ball term = mul(twiceU(C, k, prec), product.coefficient, prec);
      for (const auto [a, b] : product.angles) term = mul(term, cosPiOfRatio(a, b, prec), prec);
      sum = add(sum, term, prec + 16);
    }
    return sum;
  }

  /// 2U(x) = eˣ·(1 − 1/x) + e⁻ˣ·(1 + 1/x) at x = C/k > 1. The second part is below 2e⁻ˣ.
  Ball twiceU(const Ball& C, size_t k, size_t prec) const {
    const Ball growth = expOfQuotient(C, expC_, k, prec);
    const Ball reciprocal = div(Long(k), C, prec);
    Ball leading = mul(growth, sub(1, reciprocal, prec), prec);
    if (2 * growth.exponent() > Long(prec)) return leading.widen(Magnitude(2) / growth.lower());
    return add(leading, div(add(1, reciprocal, prec), growth, prec), prec);
  }

  Word n_;
  size_t terms_;
  RademacherSums sums_;
  double sizeOfC_;
  Ball C_;
  Ball expC_;
};

}  // namespace

Integer partitions(Word n) {
  if (n < wordPartitions.size()) return integerFrom(wordPartitions[n]);
  return onlyInteger(Series(n).sum());
}

}  // namespace chert::arith
