#include "arb/comparison.hpp"

namespace chert::arb {
namespace {

using Part = Ball Complex::*;

/// The denominators are cleared, and the products are exact.
int compareIn(Part part, const Quotient& a, int sideA, const Quotient& b, int sideB) {
  std::vector<Ball> terms;
  terms.reserve(4);
  const auto addEnd = [&](const Ball& x, int side, const Ball& factor) {
    terms.push_back(mul(x.mid(), factor, exactly));
    terms.push_back(mul(x.rad(), side < 0 ? -factor : factor, exactly));
  };
  addEnd(a.num.*part, sideA, Ball(b.den));
  addEnd(b.num.*part, sideB, -Ball(a.den));
  return signOfSum(std::move(terms));
}

/// Whether, in both parts, a starts no later than b's end on this side, and stops no sooner than
/// b's other end.
bool reaches(const Quotient& a, const Quotient& b, int side) {
  const auto holdsIn = [&](Part part) {
    return compareIn(part, a, -1, b, side) <= 0 && compareIn(part, a, 1, b, -side) >= 0;
  };
  return holdsIn(&Complex::re) && ((a.num.isReal() && b.num.isReal()) || holdsIn(&Complex::im));
}

}  // namespace

int compareEnds(const Quotient& a, int sideA, const Quotient& b, int sideB) {
  return compareIn(&Complex::re, a, sideA, b, sideB);
}

bool contains(const Quotient& a, const Quotient& b) {
  return !a.num.isFinite() || (b.num.isFinite() && reaches(a, b, -1));
}

bool overlaps(const Quotient& a, const Quotient& b) {
  return !a.num.isFinite() || !b.num.isFinite() || reaches(a, b, 1);
}

}  // namespace chert::arb
