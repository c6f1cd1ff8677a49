// A finite ring as plain words, from which the kernels prepare it. The first is a RingKind.
//
//   residues   the limbs of n
//   binary     the degree, the two tails of binary::Field
//   extension  the degree d, the number of limbs of p, p, the modulus m, its reciprocal ⌊x²ᵈ⁻¹/m⌋,
//              and perhaps a table of xᵈ, …, x²ᵈ⁻² modulo m
//   zech       p, the degree, the order q, three tables, and one of the two descriptions above
#pragma once

#include <memory>

#include "nmod/ring.hpp"

namespace chert::fq {

/// The words outlive the ring. Throws DOMAIN if their lengths do not fit together.
std::unique_ptr<const nmod::Ring> describedBy(In words);

}  // namespace chert::fq
