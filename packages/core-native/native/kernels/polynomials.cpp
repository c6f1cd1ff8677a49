#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "nmod/euclid.hpp"
#include "nmod/multiply.hpp"
#include "nmod/points.hpp"
#include "nmod/power.hpp"

namespace chert::kernels {
namespace {

using nmod::Ring;

int lengthOrWanted(const Ring& ring, In result, const transform::Cache& cache) {
  return cache.wanted > 0 ? -int(cache.wanted) : int(ring.length(ring.normalised(result)));
}

int polyMulCached(const Ring& ring, Out out, In a, In b, size_t from, Out memory) {
  transform::Cache cache{memory};
  nmod::multiply(ring, out, a, b, from, nmod::Method::fastest, &cache);
  return lengthOrWanted(ring, out, cache);
}

int polySubMulCached(const Ring& ring, Out out, In c, In a, In b, Out memory) {
  transform::Cache cache{memory};
  nmod::subtractProduct(ring, out, c, a, b, &cache);
  return lengthOrWanted(ring, out, cache);
}

void polyMulMatrices(const Ring& ring, Out out, size_t rows, size_t inner, size_t cols, size_t from,
                     In a0, In a1, In a2, In a3, In b0, In b1, In b2, In b3) {
  const In A[] = {a0, a1, a2, a3}, B[] = {b0, b1, b2, b3};
  nmod::multiplyPolynomialMatrices(ring, out, {rows, inner, {A, rows * inner}},
                                   {inner, cols, {B, inner * cols}}, from);
}

}  // namespace
}  // namespace chert::kernels

#include "generated/polynomials.inc"
