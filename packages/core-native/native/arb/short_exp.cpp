// The exponential at a few words, in fixed point throughout. Errors are in units of the last word.
#include "arb/short_exp.hpp"

#include <array>

#include "arb/constants.hpp"
#include "arb/cutoffs.hpp"
#include "arb/exponential.hpp"
#include "arb/fixed.hpp"

namespace chert::arb {
namespace {

constexpr size_t guardBits = 16, levels = 3, mostWords = limbsFor(cutoffs::shortExp + guardBits);
constexpr size_t mostTerms = ceilDiv(64 * mostWords, levels* tableBits);

template <size_t n>
using Fraction = std::array<Word, n>;

/// Each is within 2 units, and its top words make a shorter one that is too.
struct Constants {
  Constants() {
    constexpr size_t prec = 64 * (mostWords + 2);
    toFixed(logOfTwo, log2(prec), mostWords + 1);
    Ball term = 1;
    for (size_t k = 2; k <= mostTerms; k++) {
      term = div(term, Long(k), prec);
      toFixed(inverseFactorials[k], term, mostWords);
    }
  }

  Fraction<mostWords + 1> logOfTwo;
  Fraction<mostWords> inverseFactorials[mostTerms + 1];
};

/// a·b + c, rounded down. It must be below 1.
template <size_t n>
Fraction<n> multiplyAdd(const Fraction<n>& a, const Fraction<n>& b, const Word* c) {
  Word product[2 * n] = {};
  for (size_t i = 0; i < n; i++) {
    for (size_t j = 0; j < n; j++) {
      const DoubleWord sum = DoubleWord(a[i]) * b[j] + product[i + j] + product[i + n];
      product[i + j] = low(sum);
      product[i + n] = high(sum);
    }
  }
  Fraction<n> result;
  DoubleWord sum = 0;
  for (size_t i = 0; i < n; i++) {
    sum = DoubleWord(product[n + i]) + c[i] + high(sum);
    result[i] = low(sum);
  }
  return result;
}

/// With x = q·log 2 + r and 0 ≤ r ≤ log 2, gives q, and r within 2 units.
template <size_t n>
Long reduce(Fraction<n>& r, const Ball& x, const Constants& constants) {
  const Word* logOfTwo = &constants.logOfTwo[mostWords - n];
  Word whole[n + 2], quotient[2], rest[n + 1];
  toFixed(whole, x, n + 1);
  mpn_tdiv_qr(quotient, rest, 0, whole, n + 2, logOfTwo, n + 1);
  if (x.hasNegativeMid()) mpn_sub_n(rest, logOfTwo, rest, n + 1);
  std::copy_n(rest + 1, n, r.begin());
  return x.hasNegativeMid() ? -Long(quotient[0]) - 1 : Long(quotient[0]);
}

/// The series errs by at most 3 with its tail. A table multiplies the error by its entry, and adds
/// at most 4; the entries' product is at most 2. The error of r adds at most 5. In all, under 40.
template <size_t n>
Ball atWords(const Ball& x, size_t prec) {
  static const Constants constants;
  const auto coefficient = [](size_t k) { return &constants.inverseFactorials[k][mostWords - n]; };
  Fraction<n> t, zero{}, sum{};
  const Long q = reduce(t, x, constants);
  const Word top = t.back();
  t.back() &= lowMask(64 - levels * tableBits);

  for (size_t k = (64 * n - 1) / (levels * tableBits); k >= 2; k--)
    sum = multiplyAdd(sum, t, coefficient(k));
  // From here the sum is the value less 1, and (1 + u)(1 + v) − 1 = u + (u·v + v).
  sum = multiplyAdd(multiplyAdd(sum, t, zero.data()), t, t.data());
  Word value[n + 2] = {};
  for (size_t level = levels; level-- > 0;) {
    const Word index = top >> (64 - tableBits * (level + 1)) & lowMask(tableBits);
    Fraction<n> entry{};
    if (index != 0) toFixed(entry, tableEntry(Axis::real, false, level, index).re, n);
    // The sum is below 0.004 until the last entry, which is at most 1.9965, so only that step can
    // carry.
    const Fraction<n> cross = multiplyAdd(sum, entry, sum.data());
    value[n] = 1 + mpn_add_n(sum.data(), cross.data(), entry.data(), n);
  }
  std::copy_n(sum.begin(), n, value);
  value[n + 1] = mpn_mul_1(value, value, n + 1, Word(1) << (q & 63));
  constexpr double errorInUnits = 40;
  return Ball(value, false, (q >> 6) - Long(n), Magnitude(errorInUnits, q & 63), prec);
}

}  // namespace

Ball shortExp(const Ball& x, size_t prec) {
  static_assert(mostWords == 6 && 64 * mostWords < cutoffs::shortTables);
  constexpr std::array kernels{atWords<1>, atWords<2>, atWords<3>,
                               atWords<4>, atWords<5>, atWords<6>};
  return kernels[limbsFor(prec + guardBits) - 1](x, prec);
}

}  // namespace chert::arb
