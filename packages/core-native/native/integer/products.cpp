#include "integer/products.hpp"

#include <vector>

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "primes/sieve.hpp"

namespace chert::integer {
namespace {

/// Collects small factors, as many to a word as fit.
class FactorList {
 public:
  void push(Word factor) {
    if (mulHigh(words_.back(), factor) == 0) {
      words_.back() *= factor;
    } else {
      words_.push_back(factor);
    }
  }
  Integer product() const { return integer::product(words_); }

 private:
  std::vector<Word> words_{1};
};

/// The exponent of p in n! (Legendre).
size_t legendre(size_t n, Word p) {
  size_t exponent = 0;
  while (n >= p) exponent += n /= p;
  return exponent;
}

/// ∏ p^exponent(p) over the primes up to n. Grouping them by the bits of their exponents leaves a
/// square and a product for each bit.
Integer fromExponents(size_t n, const auto& exponent) {
  std::vector<FactorList> byBit;
  primes::forEachPrime(3, n + 1, [&](Word p) {
    const size_t e = exponent(p);
    if (byBit.size() < bitLength(e)) byBit.resize(bitLength(e));
    for (size_t bit = 0; e >> bit != 0; bit++) {
      if (e >> bit & 1) byBit[bit].push(p);
    }
  });
  Integer result = 1;
  for (size_t bit = byBit.size(); bit-- > 0;) {
    result = multiply(multiply(result, result), byBit[bit].product());
  }
  return result << exponent(2);
}

/// n·(n − 1)⋯(n − count + 1).
Integer falling(const Integer& n, size_t count) {
  if (count == 1) return n;
  const size_t half = count / 2;
  return multiply(falling(n, half), falling(n - integerFrom(half), count - half));
}

/// Whether a result of this size is too small for our products to matter.
bool suitsGmp(Word bits) {
  return bits < 64 * std::min(8 * cutoffs::transformProduct(), cutoffs::rootByGmp);
}

}  // namespace

Integer product(In factors) {
  constexpr size_t shortRun = 16;
  if (factors.size() > shortRun) {
    const size_t half = factors.size() / 2;
    return multiply(product(factors.first(half)), product(factors.subspan(half)));
  }
  return buildInteger(factors.size() + 1, false, [&](Out out) {
    out[0] = 1;
    for (size_t i = 0; i < factors.size(); i++) {
      out[i + 1] = mpn_mul_1(out.data(), out.data(), i + 1, factors[i]);
    }
  });
}

Integer power(const Integer& a, size_t e) {
  Integer result;
  if (e == 0 || a == 0 || suitsGmp(bitLength(a) * e)) {
    pollIfLong(bitLength(a) * e);
    mpz_pow_ui(result.get_mpz_t(), a.get_mpz_t(), e);
    return result;
  }
  const size_t twos = trailingZeros(a);
  const Integer odd = a >> twos;
  result = odd;
  for (size_t bit = bitLength(e) - 1; bit-- > 0;) {
    result = multiply(result, result);
    if (e >> bit & 1) result = multiply(result, odd);
  }
  return result << twos * e;
}

Integer factorial(size_t n) {
  if (!suitsGmp(n * bitLength(n))) return fromExponents(n, [&](Word p) { return legendre(n, p); });
  Integer result;
  pollIfLong(16 * n);
  mpz_fac_ui(result.get_mpz_t(), n);
  return result;
}

Integer binomial(const Integer& n, size_t k) {
  if (suitsGmp(Word(k) * bitLength(n))) {
    Integer result;
    pollIfLong(k * bitLength(n));
    if (n.fits_ulong_p()) {
      mpz_bin_uiui(result.get_mpz_t(), n.get_ui(), k);
    } else {
      mpz_bin_ui(result.get_mpz_t(), n.get_mpz_t(), k);
    }
    return result;
  }
  // Sieving up to n pays only if k is a fair share of it.
  constexpr Word sparseRatio = 64;
  if (n > integerFrom(std::min<Word>(sparseRatio * k, SIZE_MAX / 2)))
    return divide(falling(n, k), factorial(k)).quotient;
  const size_t top = lowWord(n);
  return fromExponents(
      top, [&](Word p) { return legendre(top, p) - legendre(k, p) - legendre(top - k, p); });
}

/// Two squares a step: F(2k−1) = F(k)² + F(k−1)² and F(2k+1) = 4F(k)² − F(k−1)² + 2(−1)ᵏ.
Integer fibonacci(size_t n) {
  size_t remaining = 0;
  while (!suitsGmp(n >> remaining)) remaining++;
  Integer f, previous;
  pollIfLong(n >> remaining);
  mpz_fib2_ui(f.get_mpz_t(), previous.get_mpz_t(), n >> remaining);
  for (; remaining > 0; remaining--) {
    const int sign = n >> remaining & 1 ? -1 : 1;
    const bool odd = n >> (remaining - 1) & 1;
    if (remaining == 1) {
      // The last step needs only one of the pair, which is a single product.
      return odd ? multiply(2 * f + previous, 2 * f - previous) + 2 * sign
                 : multiply(f, f + 2 * previous);
    }
    const Integer square = multiply(f, f);
    const Integer previousSquare = multiply(previous, previous);
    previous = square + previousSquare;
    f = 4 * square - previousSquare + 2 * sign;
    (odd ? previous : f) = f - previous;
  }
  return f;
}

}  // namespace chert::integer
