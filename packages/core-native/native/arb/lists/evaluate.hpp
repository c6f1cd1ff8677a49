// The values of polynomials whose coefficients are balls.
#pragma once

#include "arb/lists/factors.hpp"

namespace chert::arb {

/// A polynomial that is prepared for evaluation. Its factors must outlive it.
class Evaluator {
 public:
  Evaluator(const Factors& f, size_t prec);

  Complex at(const Complex& z) const;

 private:
  /// The terms that matter at a point, and a bound on the sum of the others.
  struct Head {
    size_t count;
    Magnitude tail;
  };

  Head headAt(const Complex& z) const;
  bool suitsBlocks(const Complex& z) const;
  Complex byBlocks(const Complex& z, size_t count) const;

  const Factors& f_;
  size_t prec_;
  bool isOrdinary_;
  bool isExact_;
  /// For a long polynomial, a bound on each coefficient and on all those after it.
  std::vector<Magnitude> sizes_, largestFrom_;
};

/// The values at all the points, each as accurate as it would be alone.
Values evaluateEach(const Factors& f, std::span<const Complex> points, size_t prec);

/// The same by a product tree, wherever that keeps the accuracy. Neither list may be empty.
Values evaluateByTree(const Factors& f, std::span<const Complex> points, size_t prec);

/// Whether a ball is much narrower than its precision needs, and yet holds a number of that
/// precision. Such a number is most likely its exact value, which a plainer method might find.
bool mayBeExact(const Complex& z, size_t prec);

}  // namespace chert::arb
