#include "arb/lists/dot.hpp"
#include "arb/lists/elimination.hpp"
#include "arb/lists/evaluate.hpp"
#include "arb/lists/items.hpp"
#include "arb/lists/power_series.hpp"
#include "arb/lists/solve.hpp"
#include "boundary/balls.hpp"
#include "boundary/copies.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {
namespace {

using arb::Complex;
using arb::Factors;
using arb::List;

Factors whole(const List& a) { return {a, a.size()}; }
Factors below(const List& a, size_t n) { return {a, std::min(a.size(), n)}; }

std::vector<Complex> several(arb::Values values) {
  return {std::move_iterator(values.begin()), std::move_iterator(values.end())};
}

std::optional<GrowingWords> packed(const std::optional<arb::Values>& values) {
  if (!values) return std::nullopt;
  return arb::pack(*values);
}

GrowingWords ballsGather(size_t count, In words, In sizes, In table) {
  const std::vector<List> sources = readSources<List>(words, sizes);
  return arb::gather(count, sources, readCopies(table, sources.size(), count));
}

Complex ballsDot(size_t prec, const List& a, const List& b) {
  const size_t count = std::min(a.size(), b.size());
  return dot(Factors(a, count).strip(), Factors(b, count).strip(), count, prec);
}

GrowingWords ballsMul(size_t prec, const List& a, const List& b, size_t from, size_t to) {
  const Factors f = below(a, to);
  if (a.isSameAs(b)) return arb::pack(multiply(f, f, from, to, prec));
  return arb::pack(multiply(f, below(b, to), from, to, prec));
}

arb::Curvature curvature(bool isHyperbolic) {
  return isHyperbolic ? arb::Curvature::hyperbolic : arb::Curvature::circular;
}

std::optional<std::tuple<std::vector<size_t>, std::vector<size_t>, GrowingWords>> ballsEliminate(
    size_t prec, const List& A, size_t rows, size_t cols) {
  const auto lu = decompose(Factors(A, rows * cols), rows, cols, prec);
  if (!lu) return std::nullopt;
  return std::tuple(lu->order, lu->pivots, lu->packed());
}

GrowingWords ballsSubstitute(size_t prec, const List& T, size_t n, const List& B, size_t cols,
                             bool isLower) {
  const auto triangle = isLower ? arb::Triangle::lower : arb::Triangle::upper;
  return arb::pack(substitute(Factors(T, n * n), Factors(B, n * cols), n, cols, triangle, prec));
}

}  // namespace
}  // namespace chert::kernels

#include "generated/ball_lists.inc"
