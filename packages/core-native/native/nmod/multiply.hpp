// Products of polynomials modulo n.
#pragma once

#include "generated/enumerations.hpp"
#include "nmod/ring.hpp"
#include "transform/convolve.hpp"

namespace chert::nmod {

using Method = ProductMethod;

/// The best method for `outputs` coefficients of a product of these lengths. In a ring other than
/// Z/n it is `schoolbook`, which stands for the ring's own product.
Method fastestMethod(const Ring& ring, size_t lengthA, size_t lengthB, size_t outputs);

/// Fills `out` with the coefficients of a·b from `from` up. `out` overlaps neither operand. The
/// cache, if there is one, is that of b.
void multiply(const Ring& ring, Out out, In a, In b, size_t from = 0,
              Method method = Method::fastest, transform::Cache* cache = nullptr);

/// out = c − a·b, which is known to have no more coefficients than `out` holds.
void subtractProduct(const Ring& ring, Out out, In c, In a, In b, transform::Cache* cache);

/// The entries of A·B, one after another, each cut to equally many coefficients from `from` up.
void multiplyPolynomialMatrices(const Ring& ring, Out out, const transform::SequenceMatrix& A,
                                const transform::SequenceMatrix& B, size_t from);

}  // namespace chert::nmod
