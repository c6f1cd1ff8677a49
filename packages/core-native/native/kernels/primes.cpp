#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "factor/quadratic_sieve.hpp"
#include "factor/rho.hpp"
#include "factor/smooth.hpp"
#include "factor/trial.hpp"
#include "modular/power.hpp"
#include "primes/primality.hpp"
#include "primes/sieve.hpp"

namespace chert::kernels {
namespace {

using Integers = std::vector<Integer>;

bool isPrime(const Integer& n) {
  // A small factor settles it at any size.
  if (bitLength(n) > limits::primeBits && (n < 0 || factor::hasFactorBelow(n, 100))) return false;
  requireTestable(n);
  return primes::isPrime(n);
}

std::optional<Integer> modSqrt(const Integer& a, const Integer& p) {
  if (p != 2) requireOdd(p);
  return modular::squareRoot(a, p);
}

Integers factorWord(const Integer& n) {
  Integers factors;
  for (const Word p : factor::factorWord(lowWord(n))) factors.push_back(integerFrom(p));
  return factors;
}

Integers removeSmallFactors(Integer n, size_t bound) {
  Integers result(1);
  for (const auto [p, e] : factor::removeSmallFactors(n, bound)) {
    result.push_back(integerFrom(p));
    result.push_back(integerFrom(e));
  }
  result[0] = std::move(n);
  return result;
}

Integers tryQuadraticSieve(const Integer& n, size_t primes, size_t length, size_t largeMultiplier,
                           size_t leastSieved, size_t slack) {
  auto parameters = factor::sieve::parametersFor(bitLength(n));
  Integers used;
  const auto scale = [&](double& parameter, size_t percent) {
    require(percent >= 25 && percent <= 300, "expected percentages from 25 to 300");
    used.emplace_back(parameter *= percent / 100.0);
  };
  scale(parameters.primes, primes);
  scale(parameters.length, length);
  scale(parameters.largeMultiplier, largeMultiplier);
  scale(parameters.leastSieved, leastSieved);
  scale(parameters.slack, slack);
  factor::quadraticSieveWith(n, parameters);
  return used;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/primes.inc"
