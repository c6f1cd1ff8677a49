// The basic algorithm of Deléglise, Nicolas and Zimmermann, "Landau's function for one million
// billions" (2008): a knapsack that admits one prime after another.
#include "arith/sequences.hpp"
#include "base/poll.hpp"
#include "primes/sieve.hpp"

namespace chert::arith {

std::vector<Integer> landauTable(size_t count) {
  // Grantham (1995): for n ≥ 5, no prime factor of g(n) exceeds 1.328·√(n·log n).
  const double n = std::max<size_t>(count, 5);
  const double largestFactor = 1.328 * std::sqrt(n * std::log(n));
  const auto primes = primes::smallPrimes(size_t(largestFactor) + 2);
  std::vector<Integer> g(count, 1);
  // Logarithms only rule out clear losers. Each is a sum of under 2¹² terms that stays below 2¹⁴,
  // and so is off by far less than the margin.
  constexpr double margin = 1e-4;
  std::vector<double> logs(count);
  Integer candidate;
  Progress progress(primes.size());
  for (const std::uint32_t p : primes) {
    const double logP = std::log(p);
    for (size_t m = count; m-- > p;) {
      if (m % 4096 == 0) checkStopped();
      for (size_t q = p, e = 1; q <= m; q *= p, e++) {
        const double size = logs[m - q] + e * logP;
        if (size < logs[m] - margin) continue;
        candidate = g[m - q] * std::uint32_t(q);
        if (candidate <= g[m]) continue;
        g[m].swap(candidate);
        logs[m] = size;
      }
    }
    progress.advance();
  }
  return g;
}

}  // namespace chert::arith
