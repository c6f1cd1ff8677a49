#include "base/poll.hpp"
#include "factor/smooth.hpp"
#include "factor/stages.hpp"
#include "modular/power.hpp"

namespace chert::factor {
namespace {

/// The units modulo n.
struct UnitGroup {
  using Point = Integer;

  Integer times(const Integer& x, const Integer& k) const { return modular::power(x, k, n); }
  Integer divisorAt(const Integer& x) const { return integer::gcd(x - 1, n); }

  const Integer& n;
};

/// Elements γ, known only through γ + 1/γ.
class LucasGroup {
 public:
  using Point = Value;

  explicit LucasGroup(const Residues& ring) : ring_(ring), one_(ring.constant(1)) {}

  Value times(const Value& x, const Integer& k) const {
    return tightened(modular::lucas(ring_, x, k).v);
  }
  Value sum(const Value& x, const Value& y, const Value& difference) const {
    poll(ring_.workOfProduct());
    Value result = ring_.zero();
    ring_.mul(result, x, y);
    ring_.sub(result, result, difference);
    return tightened(std::move(result));
  }
  Integer divisorAt(const Value& x) const {
    return integer::gcd(ring_.get(x) - 2, ring_.modulus());
  }
  Integer coordinates(const std::vector<Value>& points, std::vector<Value>& out) const {
    for (const Value& x : points) out.push_back(ring_.copy(x));
    return 1;
  }

 private:
  Value tightened(Value x) const {
    ring_.mul(x, x, one_);
    return x;
  }

  const Residues& ring_;
  Value one_;
};

}  // namespace

Integer pollardPMinus1(const Integer& n, Word b1, Word b2) {
  // When a base has the same order modulo every prime of n, another base may not.
  for (const int base : {3, 5, 7, 11, 13, 17, 19, 23}) {
    if (n % base == 0) return n == base ? 1 : base;
    UnitGroup units{n};
    Integer x = base;
    Integer found = stageOne(units, x, n, b1);
    if (found == 1) {
      const auto ring = modular::singleResidues(n);
      LucasGroup group(*ring);
      found = StageTwo(group, *ring, {b1, b2}).run(ring->constant(x + integer::inverse(x, n)));
    }
    if (found != n) return found;
  }
  return 1;
}

Integer williamsPPlus1(const Integer& n, Word b1, Word b2, const Integer& seed) {
  const auto ring = modular::singleResidues(n);
  LucasGroup group(*ring);
  Value x = ring->constant(seed);
  Integer found = stageOne(group, x, n, b1);
  if (found == 1) found = StageTwo(group, *ring, {b1, b2}).run(x);
  return found == n ? 1 : found;
}

}  // namespace chert::factor
