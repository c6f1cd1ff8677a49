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

constexpr size_t shortRecordWords = 12;

/// Copies a short record out of the arena, or gives nothing. JavaScript has just written it in
/// halves of words, and a processor stalls if it must read two such stores as one.
In fetch(Out copy, In arena, size_t offset) {
  using Half [[gnu::may_alias]] = const volatile std::uint32_t;
  if (offset + Word(copy.size()) > arena.size()) return {};
  Half* const halves = reinterpret_cast<Half*>(&arena[offset]);
  const size_t length = halves[0];
  if (length > copy.size()) return {};
  for (size_t i = 0; i < length; i++) copy[i] = halves[2 * i] | Word(halves[2 * i + 1]) << 32;
  return copy.first(length);
}

template <Ball (*operation)(const arb::RealRecord&, const arb::RealRecord&, size_t)>
size_t inArena(Out arena, const std::uint32_t* arguments) noexcept {
  using arb::RealRecord;
  // The digits of the result then fit within a Ball, so nothing is allocated.
  constexpr size_t highestPrecision = 320;
  const size_t prec = arguments[0];
  if (prec < 2 || prec > highestPrecision) return 0;
  Word first[shortRecordWords], second[shortRecordWords];
  const In a = fetch(first, arena, arguments[1]), b = fetch(second, arena, arguments[2]);
  if (!RealRecord::starts(a) || !RealRecord::starts(b)) return 0;
  const Complex z(std::in_place, [&] { return operation(RealRecord(a), RealRecord(b), prec); });
  return arena.size() - writeRecordWithTraits(arena, z).size();
}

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
