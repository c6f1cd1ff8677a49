#include "boundary/balls.hpp"
#include "arb/bernoulli.hpp"
#include "arb/constants.hpp"
#include "arb/conversions.hpp"
#include "arb/elementary.hpp"
#include "arb/gamma.hpp"
#include "arb/series.hpp"
#include "base/parallel.hpp"
#include "boundary/arguments.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {
namespace {

using arb::Ball;
using arb::Complex;
using Balls = std::vector<Complex>;

Complex onRecords(In a, In b, const auto& operation) {
  using arb::RealRecord;
  if (RealRecord::starts(a) && RealRecord::starts(b))
    return {std::in_place, [&] { return operation(RealRecord(a), RealRecord(b)); }};
  return operation(arb::takeRecord(a), arb::takeRecord(b));
}

int ballSignOfSum(In list) {
  std::vector<Ball> terms;
  for (Complex& z : arb::readRecords(list)) terms.push_back(std::move(z.re));
  return signOfSum(std::move(terms));
}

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

Balls ballUndividedTerms(size_t prec, In parameters, size_t uppers, const Complex& z, size_t n) {
  const auto [sum, term] = undividedTerms(seriesOf(parameters, uppers, z, 1), n, prec);
  return {sum.value, sum.slope, term.value, term.slope};
}

Balls ballHorner(size_t prec, const zz::List& f, In list) {
  std::vector<Complex> coefficients;
  for (const Integer& c : zz::unpacked(f, f.size())) coefficients.emplace_back(Ball(c));
  std::vector<Complex> points = arb::readRecords(list);
  forRanges(0, points.size(), ceilDiv(4096, f.size() + 1), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; i++) points[i] = horner(coefficients, points[i], prec);
  });
  return points;
}

Balls ballMulMatrices(size_t prec, In listA, In listB, size_t rows, size_t inner, size_t cols) {
  const std::vector<Complex> A = arb::readRecords(listA), B = arb::readRecords(listB);
  requireLengths(inner > 0 && A.size() == rows * inner && B.size() == inner * cols);
  std::vector<Complex> C(rows * cols);
  forEach(rows, C.size() * inner > 4096, [&](size_t i) {
    for (size_t j = 0; j < cols; j++)
      C[i * cols + j] = dot(&A[i * inner], 1, &B[j], cols, inner, prec);
  });
  return C;
}

Balls ballConvolve(size_t prec, In listA, In listB, size_t from, size_t to) {
  const std::vector<Complex> a = arb::readRecords(listA), b = arb::readRecords(listB);
  requireLengths(!a.empty() && !b.empty() && from <= to && to < a.size() + b.size());
  std::vector<Complex> c(to - from);
  forRanges(from, to, ceilDiv(4096, std::min(a.size(), b.size())), [&](size_t begin, size_t end) {
    for (size_t k = begin; k < end; k++) {
      const size_t first = k < b.size() ? 0 : k + 1 - b.size(), last = std::min(k, a.size() - 1);
      c[k - from] = dot(&a[first], 1, &b[k - first], -1, last - first + 1, prec);
    }
  });
  return c;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/balls.inc"
