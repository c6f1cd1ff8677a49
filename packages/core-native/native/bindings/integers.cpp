#include <cmath>

#include "bindings/job.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "integer/perfect_power.hpp"
#include "integer/products.hpp"
#include "integer/radix.hpp"
#include "modular/power.hpp"

namespace chert::bindings {
namespace {

using Integers = std::vector<Integer>;

/// GMP aborts when it cannot allocate, so every result is sized first.
void requireBits(double bits) {
  requireWithinLimit(bits <= limits::integerBits, "the result would have more than 2^30 bits");
}

/// log₂|x|, or 0 for 0.
double log2Of(const Integer& x) {
  long exponent;
  const double fraction = mpz_get_d_2exp(&exponent, x.get_mpz_t());
  return x == 0 ? 0 : exponent + std::log2(std::abs(fraction));
}

void requireBase(size_t base) { require(base >= 2 && base <= 36, "the base must be from 2 to 36"); }
void requireModulus(const Integer& m) { require(m > 0, "the modulus must be positive"); }

Integer mul(const Integer& a, const Integer& b) {
  requireBits(double(bitLength(a) + bitLength(b)) - 1);
  return integer::multiply(a, b);
}

/// One method, whatever the size: for tuning.
void mulLimbs(Out out, In a, In b, size_t byTransform) {
  require(!a.empty() && !b.empty() && out.size() == a.size() + b.size(), "wrong lengths");
  requireBits(64.0 * out.size());
  byTransform ? integer::multiplyByTransform(out, a, b) : integer::multiplyByGmp(out, a, b);
}

Integers divide(const Integer& a, const Integer& b) {
  require(b != 0, "division by zero");
  auto [q, r] = integer::divide(a, b);
  return {std::move(q), std::move(r)};
}

Integer pow(const Integer& a, size_t e) {
  requireBits(std::max(log2Of(a), 1.0) * e);
  return integer::power(a, e);
}

Integer iroot(const Integer& n, size_t k) {
  require(k > 0 && (n >= 0 || k % 2 == 1), "a negative number has no even root");
  return integer::root(n, k);
}

bool isSquare(const Integer& n) { return mpz_perfect_square_p(n.get_mpz_t()); }

Integers perfectPower(const Integer& n) {
  require(bitLength(n) >= 2, "0, 1 and -1 have no largest exponent");
  const auto [base, exponent] = integer::asPower(n);
  return {base, integerFrom(exponent)};
}

/// What is left of n, and how many times p was removed.
Integers removeFactor(const Integer& n, const Integer& p) {
  require(n != 0 && p > 1, "expected a non-zero number and a factor above 1");
  Integer rest;
  const Word count = mpz_remove(rest.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
  return {rest, integerFrom(count)};
}

size_t popCount(const Integer& n) {
  return n == 0 ? 0 : mpn_popcount(limbsOf(n).data(), limbsOf(n).size());
}

Integer factorial(size_t n) {
  requireBits(n == 0 ? 0 : n * std::log2(n / std::exp(1.0)));
  return integer::factorial(n);
}

Integer binomial(const Integer& n, size_t k) {
  require(n >= 2 * integerFrom(k), "k must be at most n/2");
  // The result is at least (n/k)ᵏ and at most (e·n/k)ᵏ.
  requireBits(k == 0 ? 0 : k * (log2Of(n) - std::log2(k) + 1));
  return integer::binomial(n, k);
}

Integer fibonacci(size_t n) {
  requireBits(n * std::log2((1 + std::sqrt(5.0)) / 2));
  return integer::fibonacci(n);
}

Integers xgcd(const Integer& a, const Integer& b) {
  auto [g, s, t] = integer::extendedGcd(a, b);
  return {std::move(g), std::move(s), std::move(t)};
}

Integer modInv(const Integer& a, const Integer& m) {
  requireModulus(m);
  return integer::inverse(a, m);
}

Integer modPow(const Integer& a, const Integer& e, const Integer& m) {
  requireModulus(m);
  requireWithinLimit(bitLength(e) * bitLength(m) <= limits::poweringWork,
                     "the bits of the exponent times those of the modulus exceed 2^40");
  return e < 0 ? modular::power(integer::inverse(a, m), -e, m) : modular::power(a, e, m);
}

Integers continuedFraction(const Integer& a, const Integer& b) {
  require(a >= b && b > 0, "expected a fraction of at least 1");
  requireWithinLimit(bitLength(b) <= 1 << 24, "the denominator has more than 2^24 bits");
  return integer::continuedFraction(a, b);
}

Integers reconstruct(const Integer& a, const Integer& m) {
  requireModulus(m);
  const auto found = integer::reconstruct(modulo(a, m), m);
  return found ? Integers{found->num, found->den} : Integers();
}

std::string format(const Integer& n, size_t base) {
  requireBase(base);
  requireWithinLimit(mpz_sizeinbase(n.get_mpz_t(), base) <= limits::textLength,
                     "the text would have more than 500,000,000 digits");
  return integer::format(n, base);
}

Integer parse(const std::string& digits, size_t base) {
  requireBase(base);
  requireBits(digits.size() * std::log2(base));
  return integer::parse(digits, base);
}

void writeWords(Out words, size_t from, size_t count, const Integer& x) {
  require(from + count <= words.size(), "the range is outside the array");
  require(x >= 0 && limbsOf(x).size() <= count, "the number does not fit");
  copyPadded(words.subspan(from, count), limbsOf(x));
}

Integer readWordRange(In words, size_t from, size_t count) {
  require(from + count <= words.size(), "the range is outside the array");
  return integerFrom(words.subspan(from, count));
}

}  // namespace

void defineIntegers(Napi::Object exports) {
  define<mul>(exports, "mul");
  define<mulLimbs>(exports, "mulLimbs");
  define<divide>(exports, "divide");
  define<pow>(exports, "pow");
  define<iroot>(exports, "iroot");
  define<isSquare>(exports, "isSquare");
  defineJob<perfectPower>(exports, "perfectPower");
  defineJob<removeFactor>(exports, "removeFactor");
  define<popCount>(exports, "popCount");
  define<factorial>(exports, "factorial");
  define<binomial>(exports, "binomial");
  define<fibonacci>(exports, "fibonacci");
  define<integer::gcd>(exports, "gcd");
  define<xgcd>(exports, "xgcd");
  define<modInv>(exports, "modInv");
  define<modPow>(exports, "modPow");
  define<kronecker>(exports, "kronecker");
  define<continuedFraction>(exports, "continuedFraction");
  define<reconstruct>(exports, "reconstruct");
  define<format>(exports, "format");
  define<parse>(exports, "parse");
  define<writeWords>(exports, "writeWords");
  define<readWordRange>(exports, "readWords");
}

}  // namespace chert::bindings
