// The primes of the transform engine, and a cache of their tables.
#pragma once

#include <memory>
#include <optional>

#include "transform/kernels.hpp"

namespace chert::transform {

constexpr size_t basisLength = 64;

/// The largest primes below 2⁵⁰ that are 1 modulo 2³², falling. The product of the first k exceeds
/// 2^(50k − 1).
const std::array<Word, basisLength>& basisPrimes();

/// 119·2²³ + 1, which exceeds 2²⁹: enough for small products, in 32-bit lanes.
constexpr Word narrowPrime = 998244353;

/// With p − 1 = odd·2ᵏ, an ω with ω^(2^(k−1)) = −1. That equation is all that a transform needs.
/// It also proves p prime when 2ᵏ > odd (Proth's theorem).
std::optional<Word> findRoot(const Modulus& p);

/// The field for transforms of up to `size` points modulo p, or null if p is too large for these
/// kernels or has no root of unity that we can find. p need not be prime.
std::shared_ptr<const Field> fieldFor(const Kernels& kernels, Word p, size_t size);

}  // namespace chert::transform
