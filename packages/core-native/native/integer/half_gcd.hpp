// Möller, "On Schönhage's algorithm and subquadratic integer gcd computation" (2008).
//
// A step subtracts a multiple of one number from the other, but never takes it to 2ˢ or below.
// Steps that are found from the leading bits are therefore right for the whole numbers, and none is
// ever undone.
#pragma once

#include <array>

#include "base/integer.hpp"

namespace chert::integer {

using Pair = std::array<Integer, 2>;

/// The original pair is this matrix times the reduced one. Its determinant is 1.
struct Reduction {
  std::array<Pair, 2> rows{{{1, 0}, {0, 1}}};
};

/// Is told of each step, in order.
class Quotients {
 public:
  /// The number on this side has lost q times the other.
  virtual void add(size_t side, const Integer& q) = 0;

 protected:
  ~Quotients() = default;
};

/// Steps on two positive numbers until they are within 2ˢ of each other, unless one is at most 2ˢ
/// already. The steps are appended to whichever records are given. Returns whether there were any.
bool reduce(Pair& x, size_t s, Reduction* reduction = nullptr, Quotients* quotients = nullptr);

}  // namespace chert::integer
