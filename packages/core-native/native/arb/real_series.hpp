// Real hypergeometric series, with no radius in the inner loop.
#pragma once

#include <optional>

#include "arb/series.hpp"

namespace chert::arb {

/// As `sumTerms`, for a real series with no slopes and at least two terms, and not by binary
/// splitting. There is no result if an argument is too wide, or its exponent too large.
std::optional<Ball> sumRealTerms(const Series& series, const Plan& plan, size_t prec);

}  // namespace chert::arb
