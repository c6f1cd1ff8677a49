// The self-initialising polynomials: Contini, "Factoring integers with the self-initializing
// quadratic sieve" (1997).
//
// With B odd and B² ≡ k·n (mod A), we have (2A·x + B)² − k·n = 4A·g(x) for g = A·x² + B·x + C. When
// A has s prime factors there are 2^(s−1) such B, and going from one to the next moves each root by
// a stored step.
#pragma once

#include <random>
#include <set>

#include "factor/sieve/factor_base.hpp"

namespace chert::factor::sieve {

/// Draws leading coefficients, as indices into the factor base. None comes twice.
class LeadingCoefficients {
 public:
  LeadingCoefficients(const FactorBase& base, size_t length);

  /// The next one, or nothing if they have run out.
  std::vector<Index> draw();

 private:
  const FactorBase& base_;
  /// The logarithm of the A that keeps |g| least over the interval.
  double target_;
  size_t count_;
  size_t centre_;
  size_t spread_ = 8;
  std::mt19937_64 random_;
  std::set<std::vector<Index>> used_;
};

/// The polynomials of one leading coefficient. Position i stands for x = i − length/2.
class Family {
 public:
  Family(const FactorBase& base, size_t length, std::vector<Index> factors);

  /// Moves to the next polynomial. Returns false after the last.
  bool advance();

  /// The primes of A. Their roots mean nothing, and stay at 0.
  const std::vector<Index>& factors() const { return factors_; }
  const Roots& roots() const { return roots_; }

  /// Sets `value` to g(x).
  void evaluate(Integer& value, size_t position) const;
  /// 2A·x + B.
  Integer rootAt(size_t position) const { return 2 * A_ * xAt(position) + B_; }

 private:
  long xAt(size_t position) const { return long(position) - long(half_); }
  void findRoots(size_t prime, const std::vector<Word>& gammas, int offset);

  const FactorBase& base_;
  size_t half_;
  std::vector<Index> factors_;
  Integer A_, B_, C_;
  /// B is a multiple of A plus the sum of these, each with a sign.
  std::vector<Integer> terms_;
  /// Row j holds terms[j]/A modulo each prime.
  std::vector<Index> steps_;
  std::vector<Index> first_, second_;
  Roots roots_;
  size_t index_ = 0;
};

}  // namespace chert::factor::sieve
