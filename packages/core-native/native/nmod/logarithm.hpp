// Discrete logarithms in a subgroup of prime order.
#pragma once

#include <optional>

#include "nmod/ring.hpp"

namespace chert::nmod {

/// The e with gᵉ = h, where g has the given prime order and h is a power of g. The search takes
/// about √order products. It gives up after many times that, which means that the input was wrong.
std::optional<Word> logarithmByRho(const Ring& ring, In g, In h, Word order);

}  // namespace chert::nmod
