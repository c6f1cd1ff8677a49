#include "factor/trial.hpp"

#include "base/poll.hpp"
#include "integer/perfect_power.hpp"
#include "primes/sieve.hpp"

namespace chert::factor {
namespace {

/// Calls found(p) for the small primes that divide n, until it returns false. One pass over n
/// serves as many primes as multiply to a word. `found` may divide n by its prime.
void scan(const Integer& n, size_t bound, const auto& found) {
  const auto table = primes::smallPrimes(std::min(bound, primes::smallPrimeLimit));
  Pace pace;
  for (size_t i = 0; i < table.size();) {
    pace.poll(limbsOf(n).size() + 32);
    size_t end = i;
    Word product = 1;
    while (end < table.size() && mulHigh(product, table[end]) == 0) product *= table[end++];
    for (const Word r = remainder(n, product); i < end; i++) {
      if (r % table[i] == 0 && !found(table[i])) return;
    }
  }
}

}  // namespace

bool hasFactorBelow(const Integer& n, size_t bound) {
  bool any = false;
  scan(n, bound, [&](Word) {
    any = true;
    return false;
  });
  return any;
}

std::vector<PrimePower> removeSmallFactors(Integer& n, size_t bound) {
  std::vector<PrimePower> removed;
  scan(n, bound, [&](Word p) {
    removed.push_back({p, integer::removeFactor(n, integerFrom(p))});
    return n != 1;
  });
  return removed;
}

}  // namespace chert::factor
