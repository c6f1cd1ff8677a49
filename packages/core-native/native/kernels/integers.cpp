#include <cmath>
#include <numbers>

#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "integer/perfect_power.hpp"
#include "integer/products.hpp"
#include "integer/radix.hpp"
#include "modular/power.hpp"

namespace chert::kernels {
namespace {

using Pair = std::tuple<Integer, Integer>;

/// log₂|x|, or 0 for 0.
double log2Of(const Integer& x) {
  long exponent;  // At most 2³⁰.
  const double fraction = mpz_get_d_2exp(&exponent, x.get_mpz_t());
  return x == 0 ? 0 : exponent + std::log2(std::abs(fraction));
}

double bitsOfFactorial(double n) { return n == 0 ? 0 : n * std::log2(n / std::numbers::e); }

/// It is at least (n/k)ᵏ and at most (e·n/k)ᵏ.
double bitsOfBinomial(const Integer& n, double k) {
  return k == 0 ? 0 : k * (log2Of(n) - std::log2(k) + 1);
}

Pair divide(const Integer& a, const Integer& b) {
  auto [q, r] = integer::divide(a, b);
  return {std::move(q), std::move(r)};
}

Pair perfectPower(const Integer& n) {
  const auto [base, exponent] = integer::asPower(n);
  return {base, integerFrom(exponent)};
}

Pair removeFactor(const Integer& n, const Integer& p) {
  Integer rest = n;
  const Word count = integer::removeFactor(rest, p);
  return {std::move(rest), integerFrom(count)};
}

size_t popCount(const Integer& n) {
  return n == 0 ? 0 : mpn_popcount(limbsOf(n).data(), limbsOf(n).size());
}

std::tuple<Integer, Integer, Integer> xgcd(const Integer& a, const Integer& b) {
  auto [g, s, t] = integer::extendedGcd(a, b);
  return {std::move(g), std::move(s), std::move(t)};
}

Integer modPow(const Integer& a, const Integer& e, const Integer& m) {
  return e < 0 ? modular::power(integer::inverse(a, m), -e, m) : modular::power(a, e, m);
}

std::optional<Pair> reconstruct(const Integer& a, const Integer& m) {
  auto found = integer::reconstruct(integer::residue(a, m), m);
  if (!found) return {};
  return Pair(std::move(found->num), std::move(found->den));
}

}  // namespace
}  // namespace chert::kernels

#include "generated/integers.inc"
