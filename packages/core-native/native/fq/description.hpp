// A finite field as plain words, which TypeScript keeps and passes with each call.
//
//   binary     0, degree, the two tails of binary::Field
//   extension  1, degree d, the limbs of p, p, the modulus, its reciprocal ⌊x²ᵈ⁻¹/m⌋, and perhaps a
//   table
//              of xᵈ, …, x²ᵈ⁻² modulo it
//   Zech       2, p, the degree, the order q, three tables, and one of the two descriptions above
#pragma once

#include <memory>

#include "nmod/ring.hpp"

namespace chert::fq {

/// The words outlive the field. Throws DOMAIN if their lengths do not fit together.
std::unique_ptr<const nmod::Ring> describedBy(In words);

}  // namespace chert::fq
