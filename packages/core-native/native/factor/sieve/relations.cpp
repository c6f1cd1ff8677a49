#include "factor/sieve/relations.hpp"

#include "base/poll.hpp"
#include "factor/sieve/nullspace.hpp"
#include "integer/gcd.hpp"
#include "modular/power.hpp"

namespace chert::factor::sieve {
namespace {

/// The columns that occur an odd number of times.
std::vector<Index> oddColumns(std::vector<Index> columns) {
  std::ranges::sort(columns);
  std::vector<Index> odd;
  for (const Index column : columns) {
    if (!odd.empty() && odd.back() == column) {
      odd.pop_back();
    } else {
      odd.push_back(column);
    }
  }
  return odd;
}

}  // namespace

void Relations::add(Relation relation) {
  if (!seen_.insert(lowWord(relation.root)).second) return;
  if (relation.large != 1) {
    const auto partner = waiting_.find(relation.large);
    if (partner == waiting_.end()) {
      waiting_.emplace(relation.large, std::move(relation));
      return;
    }
    const std::vector<Index>& more = partner->second.columns;
    relation.root *= partner->second.root;
    relation.columns.insert(relation.columns.end(), more.begin(), more.end());
  }
  smooth_.push_back(std::move(relation));
}

Integer Relations::findDivisor(const Integer& n, const FactorBase& base) const {
  const size_t columns = columnOfPrime(base.size());
  SparseRows rows;
  for (const Relation& relation : smooth_) {
    poll(256);
    rows.push_back(oddColumns(relation.columns));
  }
  const std::vector<Word> dependencies = findDependencies(rows, columns);

  for (size_t bit = 0; bit < 64; bit++) {
    checkStopped();
    Integer x = 1, y = 1;
    std::vector<size_t> exponents(columns);
    for (size_t i = 0; i < smooth_.size(); i++) {
      if (!(dependencies[i] >> bit & 1)) continue;
      x = x * smooth_[i].root % n;
      y = y * integerFrom(smooth_[i].large) % n;
      for (const Index column : smooth_[i].columns) exponents[column]++;
    }
    for (size_t column = columnOfTwo; column < columns; column++) {
      const Integer p = column == columnOfTwo ? 2 : base.primes[column - columnOfPrime(0)];
      if (exponents[column] > 0)
        y = y * modular::power(p, integerFrom(exponents[column] / 2), n) % n;
    }
    const Integer g = integer::gcd(x - y, n);
    if (g != 1 && g != n) return g;
  }
  return 1;
}

}  // namespace chert::factor::sieve
