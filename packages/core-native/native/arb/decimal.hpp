// Decimal digits of real balls. The scaling is itself ball arithmetic, so it works for any
// exponent.
#pragma once

#include <optional>
#include <string>

#include "arb/ball.hpp"

namespace chert::arb {

/// The number ±d₀.d₁d₂…·10^exponent.
struct Decimal {
  bool negative;
  std::string digits;
  Integer exponent;
};

/// The numbers mid ± rad. A part that is missing is 0.
struct DecimalBall {
  std::optional<Decimal> mid;
  std::optional<Decimal> rad;
};

/// The midpoint of a finite ball, which is not 0, to `count` ≥ 1 digits.
Decimal toDecimal(const Ball& x, size_t count);

/// Up to `most` digits of a finite ball other than 0, none wrong by more than a unit in the last,
/// and a bound on the error.
DecimalBall rightDigits(const Ball& x, size_t most);

}  // namespace chert::arb
