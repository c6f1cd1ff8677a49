#include "arith/sequences.hpp"
#include "arith/rademacher.hpp"
#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "factor/rho.hpp"

namespace chert::kernels {
namespace {

using Fraction = std::tuple<Integer, Integer>;

Fraction asTuple(arb::Fraction q) { return {std::move(q.numerator), std::move(q.denominator)}; }

std::vector<Fraction> bernoulliRun(size_t from, size_t to) {
  std::vector<Fraction> run;
  for (arb::Fraction& q : arb::bernoulliNumbers(from, to)) run.push_back(asTuple(std::move(q)));
  return run;
}

std::optional<Integer> bellModulo(size_t n, const Integer& m) {
  if (bitLength(m) > 64 || !testBit(m, 0)) return {};
  const std::optional<Word> residue = arith::bellModulo(n, lowWord(m));
  return residue ? std::optional(integerFrom(*residue)) : std::nullopt;
}

std::vector<Integer> landauRun(size_t from, size_t to) {
  std::vector<Integer> table = arith::landauTable(to);
  table.erase(table.begin(), table.begin() + from);
  return table;
}

zz::Builder cyclotomic(Word n) {
  const std::vector<Word> primes = factor::factorWord(n);
  require(std::ranges::adjacent_find(primes) == primes.end(), "expected a square-free index");
  Word degree = 1;
  for (const Word p : primes) degree *= p - 1;
  requireWithinLimit(degree <= limits::arrayWords / 2, "the index is too large");
  return arith::cyclotomic(primes);
}

std::tuple<int, std::vector<Fraction>> rademacherSum(Word k, Word n) {
  const arith::CosineProduct product = arith::rademacherSum(k, n);
  std::vector<Fraction> angles;
  for (const auto [a, b] : product.angles) angles.emplace_back(integerFrom(a), integerFrom(b));
  return {product.coefficient, std::move(angles)};
}

}  // namespace
}  // namespace chert::kernels

#include "generated/sequences.inc"
