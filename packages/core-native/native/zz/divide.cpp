#include "zz/divide.hpp"

#include <map>

#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "zz/kronecker.hpp"

namespace chert::zz {
namespace {

/// Up to this many coefficients, Horner's rule beats splitting.
constexpr size_t hornerLength = 16;

class Powers {
 public:
  explicit Powers(const Integer& base) : known_{{0, 1}, {1, base}} {}

  const Integer& operator()(size_t e) {
    if (!known_.contains(e)) known_[e] = integer::multiply((*this)(e / 2), (*this)(e - e / 2));
    return known_[e];
  }

 private:
  std::map<size_t, Integer> known_;
};

Integer evaluateByHalves(const List& f, Powers& num, Powers& den) {
  Integer value;
  if (f.size() > hornerLength) {
    const size_t half = f.size() / 2;
    addProduct(value, evaluateByHalves(f.slice(0, half), num, den), den(f.size() - half));
    addProduct(value, evaluateByHalves(f.slice(half, f.size()), num, den), num(half));
    return value;
  }
  for (size_t i = f.size(); i-- > 0;) {
    value = integer::multiply(value, num(1));
    addProduct(value, f[i], den(f.size() - 1 - i));
  }
  return value;
}

}  // namespace

std::optional<Builder> longQuotient(const List& a, const List& b) {
  const size_t degree = b.size() - 1;
  const Entry lead = b[degree];
  std::vector<Integer> q(a.size() - degree);
  Integer sum, rest;
  size_t limbs = 0;
  Pace pace;
  for (size_t k = q.size(); k-- > 0;) {
    sum = 0;
    for (size_t i = 1; i <= degree && k + i < q.size(); i++)
      addProduct(sum, q[k + i], b[degree - i]);
    mpz_sub(sum.get_mpz_t(), a[k + degree].mpz(), sum.get_mpz_t());
    divideInto(q[k], rest, sum, lead);
    pace.poll(32);
    if (rest != 0) return std::nullopt;
    Builder::requireRoom(limbs += limbsOf(q[k]).size());
  }
  return packed(q);
}

/// If b divides a, then b(2ˢ) divides a(2ˢ), and the digits of that quotient are those of a/b once
/// the slot s is wide enough. If the digits are so small that their product with b fits the slots,
/// that product is a. Past Mignotte's bound on a/b, no wider slot can help.
std::optional<Builder> exactQuotient(const List& a, const List& b) {
  const size_t length = a.size() - b.size() + 1;
  const size_t bitsOfA = a.bits(), bitsOfB = b.bits();
  const size_t margin = ceilLog2(std::min(length, b.size())) + 1;
  const size_t enough = length + bitsOfA + ceilLog2(a.size()) + bitsOfB + margin;
  for (size_t slot = std::max(bitsOfA, bitsOfB) + margin + 8;; slot *= 2) {
    const auto [x, rest] = integer::divide(valueAtPowerOfTwo(a, slot), valueAtPowerOfTwo(b, slot));
    if (rest != 0) return std::nullopt;
    Builder q = balancedDigits(x, slot, 0, bitLength(x) / slot + 2);
    if (q.bits() + bitsOfB + margin <= slot) return q;
    if (slot >= enough) return std::nullopt;
  }
}

Integer evaluate(const List& f, const Integer& num, const Integer& den) {
  const size_t growth = std::max({bitLength(num), bitLength(den), size_t(1)}) - 1;
  requireWithinLimit(f.size() <= 1 || Word(growth) * (f.size() - 1) <= limits::integerBits,
                     "an integer would have more than 2^30 bits");
  Powers nums(num), dens(den);
  return evaluateByHalves(f, nums, dens);
}

}  // namespace chert::zz
