// Finds the positions at which a polynomial is smooth.
#pragma once

#include "factor/sieve/parameters.hpp"
#include "factor/sieve/polynomials.hpp"
#include "factor/sieve/relations.hpp"

namespace chert::factor::sieve {

class Siever {
 public:
  Siever(const FactorBase& base, const Parameters& parameters);

  size_t length() const { return length_; }

  /// Appends the relations of the family's current polynomial.
  void run(const Family& family, std::vector<Relation>& relations);

 private:
  /// Primes [from, to), which all have the same logarithm.
  struct Band {
    size_t from;
    size_t to;
    std::uint8_t logarithm;
  };

  void addLogarithms(const Roots& roots);
  void examine(const Family& family, Index position, std::vector<Relation>& relations);
  void divideOut(size_t prime);
  std::uint8_t logarithmOf(double x) const;

  const FactorBase& base_;
  size_t length_;
  Word largeBound_;
  /// Units of the sieve for each bit.
  double scale_;
  /// A position starts at this value, so that it is promising once its top bit is set.
  std::uint8_t start_;
  /// The primes before this are not sieved with; those from firstLarge_ hit at most once per root.
  size_t firstSieved_;
  size_t firstLarge_;
  std::vector<std::uint8_t> logarithms_;
  /// How many times each root is certain to hit.
  std::vector<Index> hits_;
  std::vector<Band> largeBands_;

  std::vector<std::uint8_t> cells_;
  std::vector<Index> list_;
  Integer value_;
  std::vector<Index> columns_;
};

}  // namespace chert::factor::sieve
