#include "arb/comparison.hpp"
#include "arb/decimal.hpp"
#include "arb/gamma_values.hpp"
#include "boundary/arguments.hpp"
#include "boundary/balls.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {
namespace {

using Fields = std::tuple<bool, std::string, Integer>;

Fields fieldsOf(arb::Decimal x) { return {x.negative, std::move(x.digits), std::move(x.exponent)}; }

std::tuple<std::optional<Fields>, std::optional<Fields>> ballRightDigits(const arb::Complex& z,
                                                                         size_t count) {
  const auto ifAny = [](std::optional<arb::Decimal>& x) -> std::optional<Fields> {
    if (!x) return std::nullopt;
    return fieldsOf(std::move(*x));
  };
  arb::DecimalBall digits = arb::rightDigits(z.re, count);
  return {ifAny(digits.mid), ifAny(digits.rad)};
}

}  // namespace
}  // namespace chert::kernels

#include "generated/ball_digits.inc"
