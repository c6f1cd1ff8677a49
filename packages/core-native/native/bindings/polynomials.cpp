// Polynomials modulo n.
#include "bindings/checks.hpp"
#include "nmod/euclid.hpp"
#include "nmod/multiply.hpp"
#include "nmod/points.hpp"
#include "nmod/power.hpp"

namespace chert::bindings {
namespace {

size_t polyMul(const Ring& ring, Out out, In a, In b, size_t from) {
  requireResidues(ring, {out, a, b});
  nmod::multiply(ring, out, a, b, from);
  return lengthOf(ring, out);
}

/// One method, whatever the size: for tests and tuning.
size_t polyMulBy(const Ring& ring, Out out, In a, In b, size_t from, size_t method) {
  requireResidues(ring, {out, a, b});
  require(method <= size_t(nmod::Method::transform), "unknown method");
  nmod::multiply(ring, out, a, b, from, nmod::Method(method));
  return lengthOf(ring, out);
}

int lengthOrWanted(const Ring& ring, In result, const transform::Cache& cache) {
  return cache.wanted > 0 ? -int(cache.wanted) : int(lengthOf(ring, result));
}

int polyMulCached(const Ring& ring, Out out, In a, In b, size_t from, Out memory) {
  requireResidues(ring, {out, a, b});
  transform::Cache cache{memory};
  nmod::multiply(ring, out, a, b, from, nmod::Method::fastest, &cache);
  return lengthOrWanted(ring, out, cache);
}

size_t polySubMul(const Ring& ring, Out out, In c, In a, In b) {
  requireResidues(ring, {out, c, a, b});
  nmod::subtractProduct(ring, out, c, a, b, nullptr);
  return lengthOf(ring, out);
}

int polySubMulCached(const Ring& ring, Out out, In c, In a, In b, Out memory) {
  requireResidues(ring, {out, c, a, b});
  transform::Cache cache{memory};
  nmod::subtractProduct(ring, out, c, a, b, &cache);
  return lengthOrWanted(ring, out, cache);
}

void polyMulMatrices(const Ring& ring, Out out, size_t rows, size_t inner, size_t cols, size_t from,
                     In a0, In a1, In a2, In a3, In b0, In b1, In b2, In b3) {
  requireResidues(ring, {out, a0, a1, a2, a3, b0, b1, b2, b3});
  for (const size_t side : {rows, inner, cols}) requireLengths(side == 1 || side == 2);
  requireLengths(ring.length(out) % (rows * cols) == 0);
  const In A[] = {a0, a1, a2, a3}, B[] = {b0, b1, b2, b3};
  nmod::multiplyPolynomialMatrices(ring, out, {rows, inner, {A, rows * inner}},
                                   {inner, cols, {B, inner * cols}}, from);
}

size_t polyQuotient(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  requireLengths(!b.empty() && !out.empty() && out.size() + b.size() == a.size() + ring.limbs());
  nmod::longQuotient(ring, out, a, b);
  return lengthOf(ring, out);
}

size_t polyPowMod(const Ring& ring, Out out, In f, const Integer& e, In m) {
  requireResidues(ring, {f, m});
  requireLengths(!out.empty() && f.size() <= out.size() && out.size() + ring.limbs() == m.size());
  require(e > 0, "the exponent must be positive");
  nmod::powerModulo(ring, out, f, e, m);
  return lengthOf(ring, out);
}

size_t polyEuclid(const Ring& ring, Out remainder, Out leads, Out matrix, In a, In b) {
  requireResidues(ring, {leads, a, b});
  requireLengths(!a.empty() && a.size() >= b.size() && remainder.size() == a.size());
  requireLengths(!leads.empty() && (matrix.empty() || matrix.size() == 4 * leads.size()));
  nmod::euclid(ring, remainder, leads, matrix, a, b, ring.length(leads) - 1);
  return lengthOf(ring, remainder);
}

size_t polyEvaluate(const Ring& ring, Out out, In f, In points) {
  requireResidues(ring, {f, points});
  requireLengths(out.size() == points.size());
  nmod::evaluate(ring, out, f, points);
  return lengthOf(ring, out);
}

size_t polySumFractions(const Ring& ring, Out numerator, Out denominator, In points, In weights) {
  requireResidues(ring, {points});
  requireLengths(denominator.size() == points.size() + ring.limbs());
  requireLengths(numerator.size() == weights.size());
  requireLengths(weights.empty() || weights.size() == points.size());
  nmod::sumFractions(ring, numerator, denominator, points, weights);
  return lengthOf(ring, numerator);
}

}  // namespace

void definePolynomials(Napi::Object exports) {
  define<polyMul>(exports, "polyMul");
  define<polyMulBy>(exports, "polyMulBy");
  define<polyMulCached>(exports, "polyMulCached");
  define<polySubMul>(exports, "polySubMul");
  define<polySubMulCached>(exports, "polySubMulCached");
  define<polyMulMatrices>(exports, "polyMulMatrices");
  define<polyQuotient>(exports, "polyQuotient");
  define<polyPowMod>(exports, "polyPowMod");
  define<polyEuclid>(exports, "polyEuclid");
  define<polyEvaluate>(exports, "polyEvaluate");
  define<polySumFractions>(exports, "polySumFractions");
}

}  // namespace chert::bindings
