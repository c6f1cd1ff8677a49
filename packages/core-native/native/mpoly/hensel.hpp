// Hensel lifting in two variables, over a finite field.
#pragma once

#include "nmod/ring.hpp"

namespace chert::mpoly {

/// Lifts a factorisation of F(x, 0) to one of F(x, y) modulo y^rows, one power of y at a time.
///
/// A polynomial in x and y has a row for each power of y, one longer than its degree in x.
/// `factors` holds row 0 of each factor up to a constant, and `leads` their `rows` leading
/// coefficients in x, which multiply to that of F. `out` gets the whole factors, one after another.
/// Returns false unless the rows 0 are coprime and of the given degrees, which are at least 1.
bool liftFactors(const nmod::Ring& ring, Out out, In F, In factors, In leads, In degrees,
                 size_t rows);

}  // namespace chert::mpoly
