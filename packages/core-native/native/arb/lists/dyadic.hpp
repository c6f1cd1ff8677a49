// Between midpoints and the integers that block products multiply.
#pragma once

#include "arb/lists/factors.hpp"
#include "zz/list.hpp"

namespace chert::arb {

/// The places [bottom, top) of the bits that some numbers have set. It is empty for zeros.
struct Extent {
  static constexpr Long far = Long(1) << 60;

  static Extent ofMidpoint(const Factor& x) {
    if (x.count == 0) return {};
    const In digits = x.digits();
    return {64 * (x.top - Long(x.count)) + std::countr_zero(digits.front()),
            64 * x.top - std::countl_zero(digits.back())};
  }

  bool isEmpty() const { return top < bottom; }
  Long height() const { return std::max<Long>(top - bottom, 0); }
  Extent joined(Extent other) const {
    return {std::min(bottom, other.bottom), std::max(top, other.top)};
  }

  Long bottom = far;
  Long top = -far;
};

/// Appends mid(x)/2^unit, which must be an integer.
void pushMidpoint(zz::Builder& list, const Factor& x, Long unit);

/// A finished list of integers.
class Integers {
 public:
  explicit Integers(const zz::Builder& built) : words_(built.words()) {
    built.write(words_.span());
  }

  zz::List list() const { return zz::List(words_.span()); }

 private:
  Scratch words_;
};

/// ±digits·2^exponent, rounded to `prec` bits.
Ball ballOf(In digits, bool negative, Long exponent, size_t prec);

/// x·2^exponent, exactly, for x = 0 or a normal x.
Ball ballOf(double x, Long exponent);

/// sum += term, to `prec` bits.
inline void accumulate(Ball& sum, Ball term, size_t prec) {
  sum = sum.isZero() ? std::move(term) : add(sum, term, prec);
}

}  // namespace chert::arb
