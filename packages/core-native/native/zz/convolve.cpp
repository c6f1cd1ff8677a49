#include "zz/convolve.hpp"

#include <cmath>

#include "base/poll.hpp"
#include "cuda/offload.hpp"
#include "transform/convolve.hpp"
#include "zz/cutoffs.hpp"

namespace chert::zz {
namespace {

using transform::digitBits;

/// The primes must exceed four times any coefficient, so that its top digit tells its sign.
transform::Alphabet alphabetFor(size_t bits) { return {.limbs = 1, .bits = (bits + 3) / 2}; }

/// Coefficients as rows of digits that carry their signs. Only the top row is ever negative, so
/// only that depends on the prime.
class SignedOperand {
 public:
  explicit SignedOperand(const List& f)
      : length_(f.size()),
        rows_(f.bits() / digitBits + 1),
        digits_(rows_ * length_),
        top_(length_) {
    forEachPolling(length_, 4 * rows_, [&](size_t i) {
      const Entry x = f[i];
      Small carry = 0;
      for (size_t row = 0; row < rows_; row++) {
        const Small digit = wordAt(x.magnitude(), row * digitBits) & lowMask(digitBits);
        const Small sum = (x.negative() ? -digit : digit) + carry;
        digits_[row * length_ + i] = sum & lowMask(digitBits);
        top_[i] = sum;
        carry = sum >> digitBits;
      }
    });
  }

  /// For p = 0, the top row keeps its signs.
  transform::Source modulo(Word p) const {
    Word* row = &digits_[(rows_ - 1) * length_];
    for (size_t i = 0; i < length_; i++) row[i] = top_[i] + (p & Word(Small(top_[i]) >> 63));
    return {rows_ == 1 ? transform::Source::reduced : transform::Source::digits, digits_.data(),
            length_, rows_};
  }

 private:
  size_t length_;
  size_t rows_;
  Scratch digits_;
  Scratch top_;
};

/// Writes each coefficient of a chunk in two's complement, in as many words as it has digits.
void evaluateDigits(Word* out, const transform::Chunk& chunk, const transform::Plan& plan) {
  const size_t width = chunk.digits;
  const Word last = plan.prime(width - 1);
  for (size_t i = 0; i < chunk.count; i++, out += width) {
    const Word top = chunk.row(width - 1)[i];
    const Word extension = -Word(top > last / 2);
    out[0] = top - (last & extension);
    // Horner's rule. Each step multiplies by less than 2⁵⁰, so one more word is always enough.
    for (size_t used = 1; used < width; used++) {
      const size_t j = width - 1 - used;
      const Word p = plan.prime(j);
      Word carry = chunk.row(j)[i];
      for (size_t k = 0; k < used; k++) {
        const DoubleWord sum = mulWide(out[k], p) + carry;
        out[k] = low(sum);
        carry = high(sum);
      }
      out[used] = carry - (p & extension);
    }
  }
}

/// The inverted spectra.
Scratch productOf(const transform::Plan& plan, const SignedOperand& x, const SignedOperand& y) {
  Scratch spectra(plan.primes() * plan.stride());
  const Scratch other(plan.stride());
  for (size_t i = 0; i < plan.primes(); i++) {
    Word* own = &spectra[i * plan.stride()];
    plan.forward(i, own, x.modulo(plan.prime(i)));
    if (&x != &y) plan.forward(i, other.data(), y.modulo(plan.prime(i)));
    plan.multiply(i, own, own, &x == &y ? own : other.data());
    plan.inverse(i, own);
  }
  return spectra;
}

}  // namespace

double convolutionCost(size_t bits, double length) {
  const double primes = transform::primesFor(alphabetFor(bits), 1);
  if (primes > transform::basisLength) return INFINITY;
  const double perPoint = cutoffs::pointByTransform() * (1 + primes / 9);
  return primes * (cutoffs::primeSetUp + length * perPoint) + 3 * length;
}

Builder convolve(const List& a, const List& b, size_t bits, size_t from, size_t to) {
  const transform::Shape shape = transform::shapeFor(a.size(), b.size(), {from, to});
  const transform::Plan plan(alphabetFor(bits), 1, shape.size, shape.count);
  const bool square = a.isSameAs(b);
  const SignedOperand x(a), y(square ? a.slice(0, 0) : b);
  const size_t width = plan.primes();
  const Scratch values((to - from) * width);
  const auto sink = [&](const transform::Chunk& chunk) {
    evaluateDigits(&values[chunk.position * width], chunk, plan);
  };
  // A plan for tiny coefficients has a prime of its own, which a device does not use.
  const bool offloaded =
      cuda::wantsPoints(width * shape.size) && plan.prime(0) == transform::basisPrimes()[0] &&
      cuda::offloadConvolution(
          {x.modulo(0), (square ? x : y).modulo(0), width, shape.size, from, to, true}, sink);
  if (!offloaded) plan.emit(productOf(plan, x, square ? x : y).data(), from, to, 0, sink);

  Builder product(to - from, bits > smallBits ? (to - from) * ceilDiv(bits, 64) : 0);
  forEachPolling(to - from, 4 * width, [&](size_t i) {
    Word* value = &values[i * width];
    if (width <= 2) {
      product.push(width == 1 ? Wide(Small(value[0])) : Wide(join(value[1], value[0])));
      return;
    }
    const bool negative = value[width - 1] >> 63;
    if (negative) mpn_neg(value, value, width);
    product.push({value, width}, negative);
  });
  return product;
}

}  // namespace chert::zz
