#include "arb/gamma_taylor.hpp"

#include "arb/cutoffs.hpp"
#include "arb/gamma.hpp"
#include "arb/running.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

/// By Weierstrass's product, |1/Γ(1 + x)| ≤ 2·(6.6·R)^R for |x| = R: the first R factors 1 + x/k
/// give at most 4^R, their exponentials with e^(γx) at most 2·R^R, and the others e^(R/2), as |(1 +
/// w)·e^−w| ≤ e^(|w|²/2). With R = 16, Cauchy's estimate puts term k below 2^(109 − 5k) for |x| ≤
/// ½.
constexpr size_t termsFor(size_t prec) { return (prec + 130) / 5; }

/// The least argument is so far above ½ that a narrow ball, once shifted, stays near [−½, ½].
constexpr double leastArgument = 0.501;
constexpr double largestArgument = 50;

/// ζ(2), ζ(3), …, by algorithm 2 of P. Borwein, "An efficient algorithm for the Riemann zeta
/// function" (2000). With n terms, it errs by at most 6/(3 + √8)ⁿ.
std::vector<Ball> zetaValues(size_t tableSize, size_t tableBits) {
  // log₂(3 + √8) = 2.543…, rounded down. So n·log₂(3 + √8) exceeds 1.001·tableBits + 2.54, which is
  // more than tableBits + log₂ 6 from 50 bits on.
  constexpr double bitsPerTerm = 2.54;
  const Long n = tableBits / bitsPerTerm + 2;
  std::vector<Ball> d{1};
  Ball step = 1;
  for (Long i = 1; i <= n; i++) {
    step = div(mul(step, 2 * (n + i - 1) * (n - i + 1), tableBits), i * (2 * i - 1), tableBits);
    d.push_back(add(d.back(), step, tableBits));
  }
  std::vector<Ball> values(tableSize);
  for (Long k = 0; k < n; k++) {
    const Ball divisor = mul(d[n], k % 2 == 0 ? k + 1 : -k - 1, tableBits);
    Ball term = div(sub(d[n], d[k], tableBits), divisor, tableBits);
    poll(tableSize * limbsFor(tableBits));
    for (Ball& sum : values) {
      term = div(term, k + 1, tableBits);
      sum = add(sum, term, tableBits);
    }
  }
  for (Long s = 2; Ball& value : values) {
    value = div(value, sub(1, Ball::twoTo(1 - s), exactly), tableBits);
    value.widen(Magnitude(1, -Long(tableBits)));
    s++;
  }
  return values;
}

struct Table {
  std::vector<Ball> coefficients{1};
  /// Item k bounds the terms from k on, for |x| ≤ ½.
  std::vector<Magnitude> tails;
  /// What the radii of the coefficients add up to there.
  Magnitude error;
};

/// k·aₖ = γ·aₖ₋₁ − ζ(2)·aₖ₋₂ + ζ(3)·aₖ₋₃ − …: DLMF 5.7.2.
Table makeTable(size_t prec) {
  const size_t tableSize = termsFor(prec), tableBits = prec + 40;
  std::vector<Ball> weights = zetaValues(tableSize, tableBits);
  weights.insert(weights.begin(), -digamma(1, tableBits).re);
  Table table;
  for (size_t k = 1; k < tableSize; k++) {
    Ball sum;
    for (size_t j = 0; j < k; j++) {
      const Ball term = mul(weights[j], table.coefficients[k - 1 - j], tableBits);
      sum = add(sum, j % 2 == 0 ? term : -term, tableBits);
    }
    table.coefficients.push_back(div(sum, Long(k), tableBits));
  }
  table.tails.assign(tableSize + 1, Magnitude(1, 110 - 5 * Long(tableSize)));
  for (size_t k = tableSize; k-- > 0;) {
    table.tails[k] = table.tails[k + 1] + table.coefficients[k].upper().scaled(-Long(k));
    table.error += table.coefficients[k].error().scaled(-Long(k));
  }
  return table;
}

/// The longer table takes milliseconds to make, which lower precisions should not pay.
const Table& tableFor(size_t prec) {
  thread_local std::optional<Table> tables[2];
  const bool isLong = prec > cutoffs::shortGammaTable;
  if (!tables[isLong])
    tables[isLong] = makeTable(isLong ? cutoffs::gammaTable : cutoffs::shortGammaTable);
  return *tables[isLong];
}

}  // namespace

/// Step k of Horner's rule errs by 2^−prec/tableSize at most, once the power of t in front of it is
/// counted. On [−½, ½] and a little beyond, the derivative of the series is below 2.
std::optional<Ball> gammaByTaylor(const Ball& x, size_t prec) {
  const double size = x.approximate();
  if (prec > cutoffs::gammaTable || !(size > leastArgument && size < largestArgument) ||
      x.error().bits() > wideBits)
    return std::nullopt;
  const Table& table = tableFor(prec);
  const size_t tableSize = table.coefficients.size();
  const Long n = size - 0.5;
  const Ball t = sub(x, n + 1, prec + 64);
  if (t.exponent() > -1) return std::nullopt;
  size_t count = 1;
  while (count < tableSize && table.tails[count].bits() > -Long(prec)) count++;
  Running sum(limbsFor(prec + 12) + 1);
  sum.mul(0, 1);
  for (size_t k = count; k-- > 0;) {
    const size_t words =
        limbsFor(std::max<Long>(prec + 12 + std::min<Long>(table.tails[k].bits(), 0), 1)) + 1;
    sum.mul(t, words);
    sum.addMul(table.coefficients[k], 1, words);
  }
  Ball inverse = sum.toBall(prec + 8);
  inverse.widen(table.tails[count] + table.error + Magnitude(1, -Long(prec)) + t.error().scaled(1));
  return div(n == 0 ? Ball(1) : rising(add(t, 1, prec + 8), n, prec + 4).re, inverse, prec);
}

}  // namespace chert::arb
