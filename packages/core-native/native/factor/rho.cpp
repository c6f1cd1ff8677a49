#include "factor/rho.hpp"

#include <cmath>
#include <numeric>

#include "base/poll.hpp"
#include "factor/stages.hpp"
#include "modular/residues.hpp"
#include "modular/word_montgomery.hpp"
#include "primes/primality.hpp"
#include "primes/sieve.hpp"

namespace chert::factor {
namespace {

constexpr size_t trialBound = 256;
/// Differences are multiplied together this many at a time, to spare gcds.
constexpr size_t batch = 128;

/// Iterates x ↦ x² − c. Returns a divisor above 1, which is n if all its primes cycle at once.
Word walk(Word n, Word c) {
  const modular::WordMontgomery ring(n);
  const auto next = [&](Word x) { return ring.sub(ring.mul(x, x), c); };
  Word y = c + 1;
  for (size_t length = 8;; length *= 2) {
    poll(16 * length);
    const Word x = y;
    for (size_t i = 0; i < length; i++) y = next(y);
    for (size_t done = 0; done < length; done += batch) {
      Word retrace = y;
      Word product = 1;
      for (size_t i = 0; i < std::min(batch, length); i++) {
        y = next(y);
        product = ring.mul(product, ring.sub(x, y));
      }
      if (std::gcd(product, n) == 1) continue;
      while (true) {
        retrace = next(retrace);
        if (const Word g = std::gcd(ring.sub(x, retrace), n); g != 1) return g;
      }
    }
  }
}

/// For n > 1 with no factor below the trial bound.
void split(Word n, std::vector<Word>& found) {
  if (n < trialBound * trialBound || primes::isPrime(n)) return found.push_back(n);
  Word d = std::llround(std::sqrt(double(n)));
  if (d * d != n) {
    for (Word c = 1; (d = walk(n, c)) == n;) c++;
  }
  split(d, found);
  split(n / d, found);
}

}  // namespace

std::vector<Word> factorWord(Word n) {
  std::vector<Word> found;
  for (const Word p : primes::smallPrimes(trialBound)) {
    if (p * p > n) break;
    for (; n % p == 0; n /= p) found.push_back(p);
  }
  if (n > 1) split(n, found);
  std::ranges::sort(found);
  return found;
}

/// Each lane walks with its own constant. If all primes cycle at once in one, another will do.
Integer rho(const Integer& n, size_t steps) {
  const auto ring = modular::batchResidues(n);
  modular::Value c = ring->zero(), y = ring->constant(3), difference = ring->zero();
  for (size_t lane = 0; lane < ring->lanes(); lane++) ring->set(c, lane, integerFrom(lane + 3));
  // y holds the square, so that it is tight: the step is y ↦ (y + c)².
  Pace pace;
  const auto step = [&] {
    pace.poll(ring->workOfProduct());
    ring->add(y, y, c);
    ring->mul(y, y, y);
  };
  modular::Value product = ring->constant(1);
  for (size_t length = 32; 4 * length <= steps; length *= 2) {
    const modular::Value x = ring->copy(y);
    for (size_t i = 0; i < length; i++) step();
    for (size_t i = 0; i < length; i++) {
      step();
      ring->sub(difference, x, y);
      ring->mul(product, product, difference);
    }
    const Integer g = divisorIn(*ring, product);
    if (g != 1) return g == n ? 1 : g;
  }
  return 1;
}

}  // namespace chert::factor
