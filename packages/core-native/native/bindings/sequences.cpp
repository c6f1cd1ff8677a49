#include "arith/sequences.hpp"

#include "arith/rademacher.hpp"
#include "bindings/job.hpp"
#include "factor/rho.hpp"

namespace chert::bindings {
namespace {

using Pair = std::pair<Integer, Integer>;

/// Backstops, somewhat above the limits that TypeScript works out from the sizes of results.
constexpr size_t largestIndex = size_t(1) << 28;
constexpr size_t longestTable = size_t(1) << 26;

void requireIndex(size_t n, size_t limit = largestIndex) {
  requireWithinLimit(n <= limit, "the index is too large");
}

void requireEvenIndex(size_t n) {
  require(n >= 2 && n % 2 == 0, "expected an even index of at least 2");
  requireIndex(n, 1 << 24);
}

Pair asPair(arb::Fraction q) { return {std::move(q.numerator), std::move(q.denominator)}; }

Pair bernoulli(size_t n) {
  requireEvenIndex(n);
  return asPair(arith::bernoulli(n));
}

std::vector<Pair> bernoulliRun(size_t from, size_t to) {
  require(1 <= from && from <= to, "expected 1 <= from <= to");
  requireIndex(to, 1 << 15);
  std::vector<Pair> run;
  for (arb::Fraction& q : arb::bernoulliNumbers(from, to)) run.push_back(asPair(std::move(q)));
  return run;
}

Integer eulerNumber(size_t n) {
  requireEvenIndex(n);
  return arith::eulerNumber(n);
}

Pair harmonic(size_t n) {
  requireIndex(n);
  return asPair(arith::harmonic(n));
}

Integer bell(size_t n, size_t bits) {
  require(n >= 1, "expected a positive index");
  requireIndex(n, longestTable);
  requireIndex(bits, limits::integerBits);
  return arith::bell(n, bits);
}

Integer stirling2(size_t n, size_t k, size_t bits) {
  require(n >= 1, "expected a positive index");
  requireIndex(k, longestTable);
  requireIndex(bits, limits::integerBits);
  return arith::stirling2(n, k, bits);
}

std::optional<Integer> bellModulo(size_t n, const Integer& m) {
  require(n >= 1 && m > 0, "expected a positive index and modulus");
  requireIndex(n, longestTable);
  if (bitLength(m) > 64 || !testBit(m, 0)) return {};
  const std::optional<Word> residue = arith::bellModulo(n, lowWord(m));
  return residue ? std::optional(integerFrom(*residue)) : std::nullopt;
}

std::vector<Integer> landauRun(size_t from, size_t to) {
  require(from <= to, "expected from <= to");
  requireIndex(to, 1 << 21);
  std::vector<Integer> table = arith::landauTable(to);
  table.erase(table.begin(), table.begin() + from);
  return table;
}

zz::Builder cyclotomic(size_t n) {
  require(n >= 1, "expected a positive index");
  const std::vector<Word> primes = factor::factorWord(n);
  require(std::ranges::adjacent_find(primes) == primes.end(), "expected a square-free index");
  size_t degree = 1;
  for (const Word p : primes) degree *= p - 1;
  requireIndex(degree, longestTable);
  return arith::cyclotomic(primes);
}

zz::Builder eulerProductToTheSixth(size_t count) {
  requireIndex(count, longestTable);
  return arith::eulerProductToTheSixth(count);
}

std::pair<int, std::vector<Pair>> rademacherSum(size_t k, size_t n) {
  require(k >= 1, "expected a positive modulus");
  const arith::CosineProduct product = arith::rademacherSum(k, n);
  std::vector<Pair> angles;
  for (const auto [a, b] : product.angles) angles.emplace_back(integerFrom(a), integerFrom(b));
  return {product.coefficient, angles};
}

}  // namespace

void defineSequences(Napi::Object exports) {
  defineJob<arith::partitions>(exports, "partitions");
  defineJob<bernoulli>(exports, "bernoulli");
  defineJob<eulerNumber>(exports, "eulerNumber");
  defineJob<harmonic>(exports, "harmonic");
  defineJob<bell>(exports, "bell");
  defineJob<stirling2>(exports, "stirling2");
  defineJob<landauRun>(exports, "landauRun");
  define<bernoulliRun>(exports, "bernoulliRun");
  define<bellModulo>(exports, "bellModulo");
  define<cyclotomic>(exports, "cyclotomic");
  define<eulerProductToTheSixth>(exports, "eulerProductToTheSixth");
  define<rademacherSum>(exports, "rademacherSum");
}

}  // namespace chert::bindings
