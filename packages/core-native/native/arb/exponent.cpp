#include "arb/exponent.hpp"

namespace chert::arb {

Exponent::Exponent(const Integer& x) {
  const bool fits = bitLength(x) < bitLength(Word(limit));
  small_ = sgn(x) * (fits ? Long(lowWord(x)) : limit);
  if (!fits) huge_ = new Integer(x);
}

Exponent Exponent::hugeSum(const Exponent& a, const Exponent& b, int sign) {
  return Exponent(Integer(a.toInteger() + sign * b.toInteger()));
}

void Exponent::release(const Integer* huge) noexcept { delete huge; }

const Integer* Exponent::copyOfHuge() const { return new Integer(*huge_); }

void Exponent::promote() { *this = Exponent(integerOf(small_)); }

}  // namespace chert::arb
