// Voronoi's congruence, summed 64 terms at a time as in Harvey, "A multimodular algorithm for
// computing Bernoulli numbers" (2010):
//   (2ⁿ − 1)·Bₙ ≡ n·2ⁿ⁻¹·Σ xⁿ⁻¹·⌊2x/p⌋ modulo p, over 0 < x < p.
// Only the primes are used for which ±2⁻¹, ±2⁻², … run through all such x. The floors at the 2⁻ⁱ
// are then the binary digits of −1/p as a 2-adic number.
#include "arith/voronoi.hpp"

#include <array>
#include <cmath>
#include <optional>

#include "base/modulus.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "factor/rho.hpp"
#include "integer/products.hpp"
#include "modular/word_montgomery.hpp"
#include "primes/sieve.hpp"
#include "zz/multimodular.hpp"

namespace chert::arith {
namespace {

/// About this share of the primes is usable: 3/2 of Artin's constant.
constexpr double usableShare = 0.56;

bool twoGeneratesUpToSign(const Modulus& F) {
  const Word half = F.value() / 2;
  return std::ranges::none_of(factor::factorWord(half),
                              [&](Word q) { return F.pow(4, half / q) == 1; });
}

/// Σ rⁱ·(digit i of −1/p) over i < count, for p < 2³².
Word weightedDigits(const Modulus& F, Word r, size_t count) {
  const Word p = F.value(), inverse = inverseModWord(p);
  const modular::WordMontgomery M(p);
  const Word step = M.from(F.pow(r, 64));

  // Each byte of each word of digits adds the word's weight to a bucket. No sum reaches 2⁵⁷.
  std::array<std::array<Word, 256>, 8> buckets{};
  Word x = 1, weight = 1;
  for (size_t done = 0; done < count; done += 64) {
    Word digits = -x * inverse;
    x = mulHigh(digits, p) + 1;
    if (count - done < 64) digits &= lowMask(count - done);
    for (size_t byte = 0; byte < 8; byte++) buckets[byte][digits >> 8 * byte & 255] += weight;
    weight = M.mul(weight, step);
  }

  // Horner's rule over the 64 places. The buckets whose top bit is set fold into the others.
  Word sum = 0;
  for (size_t byte = 8; byte-- > 0;) {
    for (size_t half = 128; half > 0; half /= 2) {
      Word total = 0;
      for (size_t i = 0; i < half; i++) {
        total += buckets[byte][half + i];
        buckets[byte][i] += buckets[byte][half + i];
      }
      sum = F.reduce(mulWide(sum, r) + total);
    }
  }
  return sum;
}

/// Bₙ modulo a prime p > 3, if it is usable.
std::optional<Word> bernoulliModulo(size_t n, Word p) {
  const Modulus F(p);
  const Word power = F.pow(2, n - 1), divisor = F.sub(F.add(power, power), 1);
  const Word r = F.invert(power).inverse;
  if (divisor == 0 || r == 1 || !twoGeneratesUpToSign(F)) return {};
  // x and p − x have opposite powers and opposite digits. So with x = 2⁻ⁱ⁻¹ and xⁿ⁻¹ = rⁱ⁺¹ for
  // i < (p − 1)/2, the sum is Σ rⁱ⁺¹·(2·digit − 1). One factor r cancels the 2ⁿ⁻¹.
  const size_t count = p / 2;
  const Word ones = weightedDigits(F, r, count);
  const Word all = F.mul(F.sub(F.pow(r, count), 1), F.invert(r - 1).inverse);
  return F.mul(F.mul(F.sub(F.add(ones, ones), all), n % p), F.invert(divisor).inverse);
}

}  // namespace

Congruence bernoulliCongruence(size_t n, const Integer& multiple, size_t bits) {
  std::vector<Word> candidates;
  primes::forEachPrime(5, Word(bits * M_LN2 / usableShare),
                       [&](Word p) { candidates.push_back(p); });
  std::vector<std::optional<Word>> found(candidates.size());
  Progress progress(2 * candidates.size());
  forRanges(0, candidates.size(), 256, [&](size_t from, size_t to) {
    for (size_t i = from; i < to; i++, progress.advance())
      found[i] = bernoulliModulo(n, candidates[i]);
  });

  std::vector<Word> moduli, residues;
  for (size_t i = 0; i < found.size(); i++) {
    if (!found[i]) continue;
    moduli.push_back(candidates[i]);
    residues.push_back(*found[i] * mpz_fdiv_ui(multiple.get_mpz_t(), candidates[i]) %
                       candidates[i]);
  }
  Congruence known;
  if (moduli.empty()) return known;
  zz::RemainderTree(moduli).combine(known.residue, residues.data(), 1);
  known.modulus = integer::product(moduli);
  return known;
}

}  // namespace chert::arith
