// Pollard's rho method, with Brent's cycle finding.
#pragma once

#include <vector>

#include "base/integer.hpp"

namespace chert::factor {

/// The prime factors of n ≥ 1, ascending, with repeats.
std::vector<Word> factorWord(Word n);

/// A proper divisor of the odd number n within about `steps` steps, or 1.
Integer rho(const Integer& n, size_t steps);

}  // namespace chert::factor
