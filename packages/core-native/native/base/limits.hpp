// The size limits of docs/limits.md. TypeScript checks them before it allocates a result; the
// bindings check them again, so that no size computed in a kernel can overflow.
#pragma once

#include "base/word.hpp"

namespace chert::limits {

/// The words of one packed array: 1 GiB.
constexpr size_t arrayWords = size_t(1) << 27;
/// The bits of V8's largest bigint.
constexpr size_t integerBits = size_t(1) << 30;
/// The characters of a text: below V8's longest string.
constexpr size_t textLength = 500'000'000;
/// The bits of a number that is tested for primality or searched for factors.
constexpr size_t primeBits = size_t(1) << 20;
/// The bits of an exponent times those of the modulus.
constexpr size_t poweringWork = size_t(1) << 40;
/// The rows of a lattice, whose reduction keeps a few numbers for each pair of them.
constexpr size_t latticeRows = 4096;
/// The words of the monomials of a sparse polynomial.
constexpr size_t termWords = size_t(1) << 26;
/// The fields of a monomial, which include those of its order, and the bits of each.
constexpr size_t keyFields = 2048;
constexpr size_t fieldBits = size_t(1) << 25;
/// The working precision of a ball, and the terms of a series.
constexpr size_t precisionBits = size_t(1) << 30;
constexpr size_t seriesTerms = size_t(1) << 26;
constexpr size_t threads = 256;

}  // namespace chert::limits
