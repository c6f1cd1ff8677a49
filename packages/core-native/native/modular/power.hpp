// Powers, Lucas sequences and square roots modulo a large number.
#pragma once

#include <optional>

#include "modular/residues.hpp"

namespace chert::modular {

/// aᵉ mod n, for e ≥ 0 and n ≥ 1.
Integer power(const Integer& a, const Integer& e, const Integer& n);

/// V(k) and V(k + 1), where V(0) = 2, V(1) = P and V(j + 1) = P·V(j) − V(j − 1). If P = γ + 1/γ,
/// then V(k) = γᵏ + γ⁻ᵏ. Both are loose.
struct LucasPair {
  Value v;
  Value next;
};
LucasPair lucas(const Residues& ring, const Value& P, const Integer& k);

/// The smaller square root of a modulo the prime p, if there is one.
std::optional<Integer> squareRoot(const Integer& a, const Integer& p);

}  // namespace chert::modular
