// Congruences between squares and smooth numbers, and their assembly into a divisor.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "factor/sieve/factor_base.hpp"

namespace chert::factor::sieve {

constexpr Index columnOfSign = 0;
constexpr Index columnOfTwo = 1;
constexpr Index columnOfPrime(size_t i) { return Index(i + 2); }

/// root² ≡ large·∏ columns (mod n). Columns repeat with their multiplicity.
struct Relation {
  Integer root;
  std::vector<Index> columns;
  Word large;
};

class Relations {
 public:
  /// A relation with a large prime waits for another with the same one.
  void add(Relation relation);

  /// How many relations, or pairs of them, are smooth up to a square.
  size_t count() const { return smooth_.size(); }

  /// Looks for a proper divisor of n among the dependencies. Returns 1 if none gives one.
  Integer findDivisor(const Integer& n, const FactorBase& base) const;

 private:
  /// Here root² ≡ large²·∏ columns.
  std::vector<Relation> smooth_;
  std::unordered_map<Word, Relation> waiting_;
  /// The low words of the roots seen: different polynomials can meet the same value.
  std::unordered_set<Word> seen_;
};

}  // namespace chert::factor::sieve
