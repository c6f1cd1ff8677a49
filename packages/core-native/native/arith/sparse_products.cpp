// Products of factors 1 − xᵈ.
#include "arith/sequences.hpp"
#include "base/poll.hpp"

#include <cmath>

namespace chert::arith {
namespace {

using zz::Wide;

void requireNoOverflow(bool overflowed) {
  if (overflowed) throw Error("UNABLE", "a coefficient has outgrown 127 bits");
}

void multiplyByBinomial(std::span<Wide> f, size_t d) {
  poll(f.size());
  for (size_t i = f.size(); i-- > d;)
    requireNoOverflow(__builtin_sub_overflow(f[i], f[i - d], &f[i]));
}

void divideByBinomial(std::span<Wide> f, size_t d) {
  poll(f.size());
  for (size_t i = d; i < f.size(); i++)
    requireNoOverflow(__builtin_add_overflow(f[i], f[i - d], &f[i]));
}

}  // namespace

// Φₘₚ(x) = Φₘ(xᵖ)/Φₘ(x), where Φₘ = ±Π (1 − xᵈ)^μ(m/d), as power series up to the middle term:
// Arnold and Monagan, "Calculating cyclotomic polynomials" (2011).
zz::Builder cyclotomic(In primes) {
  std::vector<Wide> half{1, -1};
  size_t degree = 1;
  // The divisors d of m for which μ(m/d) is 1, and −1.
  std::vector<size_t> above{1}, below;
  for (const Word p : primes) {
    degree *= p - 1;
    std::vector<Wide> next(degree / 2 + 1);
    for (size_t i = 0; i * p < next.size(); i++) next[i * p] = half[i];
    for (const size_t d : below) multiplyByBinomial(next, d);
    for (const size_t d : above) divideByBinomial(next, d);
    half = std::move(next);

    std::vector<size_t> nextAbove = below, nextBelow = above;
    for (const size_t d : above) nextAbove.push_back(d * p);
    for (const size_t d : below) nextBelow.push_back(d * p);
    above = std::move(nextAbove);
    below = std::move(nextBelow);
  }
  zz::Builder coefficients(degree + 1);
  for (size_t i = 0; i <= degree; i++)
    coefficients.push(primes.empty() ? -half[i] : half[std::min(i, degree - i)]);
  return coefficients;
}

// The square of Jacobi's Π (1 − xᵏ)³ = Σ (−1)ʲ·(2j + 1)·x^(j(j + 1)/2). It has fewer than
// √(2·count) terms, each below 3·√count, so no sum reaches 13·count^1.5.
zz::Builder eulerProductToTheSixth(size_t count) {
  const auto coefficient = [](zz::Small j) { return j % 2 ? -2 * j - 1 : 2 * j + 1; };
  std::vector<zz::Small> sums(count);
  for (size_t i = 0, first = 0; 2 * first < count; first += ++i) {
    poll(size_t(std::sqrt(count)));
    sums[2 * first] += coefficient(i) * coefficient(i);
    for (size_t j = i + 1, second = first + j; first + second < count; second += ++j)
      sums[first + second] += 2 * coefficient(i) * coefficient(j);
  }
  zz::Builder series(count);
  for (const zz::Small sum : sums) series.push(Wide(sum));
  return series;
}

}  // namespace chert::arith
