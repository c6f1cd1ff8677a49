#include "bindings/job.hpp"
#include "factor/quadratic_sieve.hpp"
#include "factor/rho.hpp"
#include "factor/smooth.hpp"
#include "factor/trial.hpp"
#include "modular/power.hpp"
#include "primes/primality.hpp"
#include "primes/sieve.hpp"

namespace chert::bindings {
namespace {

using Integers = std::vector<Integer>;

void requireTestable(const Integer& n) {
  requireWithinLimit(bitLength(n) <= limits::primeBits, "the number has more than 2^20 bits");
}

void requireOdd(const Integer& n) {
  require(n >= 3 && testBit(n, 0), "expected an odd number of at least 3");
  requireTestable(n);
}

bool isPrime(const Integer& n) {
  // A small factor settles it at any size.
  if (bitLength(n) > limits::primeBits && (n < 0 || factor::hasFactorBelow(n, 100))) return false;
  requireTestable(n);
  return primes::isPrime(n);
}

bool isStrongProbablePrime(const Integer& n, const Integer& base) {
  requireOdd(n);
  return primes::isStrongProbablePrime(n, base);
}

bool isLucasProbablePrime(const Integer& n, size_t strong) {
  requireOdd(n);
  return primes::isLucasProbablePrime(n, strong);
}

size_t findPrimes(Out out, const Integer& start, size_t length) {
  require(start >= 0 && length <= 1 << 24,
          "expected a natural number and a length of at most 2^24");
  requireTestable(start);
  return primes::findPrimes(out, start, length);
}

std::optional<Integer> modSqrt(const Integer& a, const Integer& p) {
  if (p != 2) requireOdd(p);
  return modular::squareRoot(a, p);
}

Integers factorWord(const Integer& n) {
  require(n > 0 && bitLength(n) <= 64, "expected a number from 1 to 2^64 - 1");
  Integers factors;
  for (const Word p : factor::factorWord(lowWord(n))) factors.push_back(integerFrom(p));
  return factors;
}

/// The cofactor, then each prime and its exponent.
Integers removeSmallFactors(Integer n, size_t bound) {
  require(n > 0, "expected a positive number");
  Integers result(1);
  for (const auto [p, e] : factor::removeSmallFactors(n, bound)) {
    result.push_back(integerFrom(p));
    result.push_back(integerFrom(e));
  }
  result[0] = std::move(n);
  return result;
}

Integer rho(const Integer& n, size_t steps) {
  requireOdd(n);
  return factor::rho(n, steps);
}

Integer pollardPM1(const Integer& n, size_t b1, size_t b2) {
  requireOdd(n);
  return factor::pollardPMinus1(n, b1, b2);
}

Integer williamsPP1(const Integer& n, size_t b1, size_t b2, const Integer& seed) {
  requireOdd(n);
  return factor::williamsPPlus1(n, b1, b2, seed);
}

Integer ecm(const Integer& n, size_t b1, size_t b2, size_t firstCurve, size_t curves) {
  requireOdd(n);
  return factor::ellipticCurves(n, b1, b2, firstCurve, curves);
}

/// For tuning: the sieve with its parameters scaled by these percentages. Returns the parameters.
Integers tryQuadraticSieve(const Integer& n, size_t primes, size_t length, size_t largeMultiplier,
                           size_t leastSieved, size_t slack) {
  require(bitLength(n) >= 100, "expected a number of at least 100 bits");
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

void definePrimes(Napi::Object exports) {
  defineJob<isPrime>(exports, "isPrime");
  define<isStrongProbablePrime>(exports, "isStrongProbablePrime");
  define<isLucasProbablePrime>(exports, "isLucasProbablePrime");
  define<findPrimes>(exports, "findPrimes");
  define<modSqrt>(exports, "modSqrt");
  define<factorWord>(exports, "factorWord");
  defineJob<removeSmallFactors>(exports, "removeSmallFactors");
  defineJob<rho>(exports, "rho");
  defineJob<pollardPM1>(exports, "pollardPM1");
  defineJob<williamsPP1>(exports, "williamsPP1");
  defineJob<ecm>(exports, "ecm");
  define<tryQuadraticSieve>(exports, "tryQuadraticSieve");
  defineJob<factor::quadraticSieve>(exports, "quadraticSieve");
}

}  // namespace chert::bindings
