// Frank Lübeck's table of Conway polynomials. tools/conway-table.mjs writes conway.bin, and
// describes it.
#pragma once

#include <vector>

#include "base/word.hpp"

namespace chert::fq {

/// The coefficients from the constant term up, or none if the table lacks the polynomial.
std::vector<size_t> conwayPolynomial(size_t p, size_t degree);

}  // namespace chert::fq
