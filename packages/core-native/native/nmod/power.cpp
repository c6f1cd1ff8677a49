#include "nmod/power.hpp"

#include "nmod/euclid.hpp"
#include "nmod/multiply.hpp"

namespace chert::nmod {
namespace {

/// Barrett's method: for m of degree n, the quotient of f is the top of ⌊f/xⁿ⌋·⌊x²ⁿ⁻¹/m⌋.
class Reducer {
 public:
  Reducer(const Ring& ring, In m) : ring_(ring), m_(m), degree_(ring.length(m) - 1) {
    clear(product_.span());
    ring.set(ring.at(product_.span(), 2 * degree_ - 1), 1);
    longQuotient(ring, reciprocal_.span(), product_.span(), m);
  }

  /// `out` may be an operand.
  void multiplyModulo(Out out, In a, In b) const {
    multiply(ring_, product_.span(), a, b);
    multiply(ring_, quotient_.span(), product_.span().last(out.size()), reciprocal_.span(),
             degree_ - 1);
    multiply(ring_, out, quotient_.span(), m_);
    ring_.sub(out, product_.span().first(out.size()), out);
  }

 private:
  const Ring& ring_;
  const In m_;
  const size_t degree_;
  const Scratch product_ = ring_.room(2 * degree_);
  const Scratch reciprocal_ = ring_.room(degree_);
  const Scratch quotient_ = ring_.room(degree_);
};

}  // namespace

/// Fixed windows from the top. Products by a short f cost too little to be worth a table.
void powerModulo(const Ring& ring, Out out, In f, const Integer& e, In m) {
  const Reducer reducer(ring, m);
  const size_t width =
      ring.length(f) <= 2 ? 1 : std::clamp<size_t>(bitLength(bitLength(e)) / 2, 1, 6);
  const Scratch table(out.size() << width);
  const auto power = [&](size_t k) { return table.span().subspan(k * out.size(), out.size()); };
  copyPadded(power(1), f);
  for (size_t k = 2; k < size_t(1) << width; k++) reducer.multiplyModulo(power(k), power(k - 1), f);

  const auto digit = [&](size_t i) { return wordAt(limbsOf(e), i * width) & lowMask(width); };
  size_t i = (bitLength(e) - 1) / width;
  copyPadded(out, power(digit(i)));
  while (i-- > 0) {
    for (size_t k = 0; k < width; k++) reducer.multiplyModulo(out, out, out);
    if (digit(i) != 0) reducer.multiplyModulo(out, out, power(digit(i)));
  }
}

}  // namespace chert::nmod
