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

}  // namespace
}  // namespace chert::kernels

#include "generated/balls.inc"
