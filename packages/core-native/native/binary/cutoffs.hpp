// Sizes, in words of the shorter operand, at which products over GF(2) change their method.
#pragma once

#include "base/settings.hpp"

namespace chert::binary::cutoffs {

constexpr PerIsa<size_t> karatsuba{.generic = 6, .avx2 = 16, .avx512ifma = 16};
constexpr PerIsa<size_t> transform{.generic = 16384, .avx2 = 32768, .avx512ifma = 16384};

}  // namespace chert::binary::cutoffs
