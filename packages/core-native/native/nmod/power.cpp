#include "nmod/power.hpp"

#include "base/poll.hpp"
#include "nmod/euclid.hpp"
#include "nmod/multiply.hpp"

namespace chert::nmod {
namespace {

size_t windowFor(const Integer& e) { return std::clamp<size_t>(bitLength(bitLength(e)) / 2, 1, 6); }

/// Fixed windows from the top. mul(out, a, b) lets `out` be an operand.
void powerByWindows(Out out, In a, const Integer& e, size_t width, const auto& mul) {
  const Scratch table(out.size() << width);
  const auto power = [&](size_t k) { return table.span().subspan(k * out.size(), out.size()); };
  copyPadded(power(1), a);
  for (size_t k = 2; k < size_t(1) << width; k++) mul(power(k), power(k - 1), power(1));

  const auto digit = [&](size_t i) { return wordAt(limbsOf(e), i * width) & lowMask(width); };
  size_t i = (bitLength(e) - 1) / width;
  copyPadded(out, power(digit(i)));
  while (i-- > 0) {
    poll(width * out.size() * out.size());
    for (size_t k = 0; k < width; k++) mul(out, out, out);
    if (digit(i) != 0) mul(out, out, power(digit(i)));
  }
}

}  // namespace

void power(const Ring& ring, Out out, In a, const Integer& e) {
  powerByWindows(out, a, e, windowFor(e),
                 [&](Out product, In x, In y) { ring.mulEach(product, x, y); });
}

void reduceModulo(const Ring& ring, Out out, In f, In m, In reciprocal, Out spare) {
  multiply(ring, spare, f.subspan(out.size()), reciprocal, ring.length(out) - 1);
  multiply(ring, out, spare, m);
  ring.sub(out, f.first(out.size()), out);
}

void powerModulo(const Ring& ring, Out out, In f, const Integer& e, In m) {
  const Scratch product(2 * out.size()), reciprocal(out.size()), spare(out.size());
  clear(product.span());
  ring.set(product.span().last(ring.limbs()), 1);
  longQuotient(ring, reciprocal.span(), product.span(), m);
  // Products by a short f cost too little to be worth a table.
  powerByWindows(out, f, e, ring.length(f) <= 2 ? 1 : windowFor(e), [&](Out result, In x, In y) {
    multiply(ring, product.span(), x, y);
    reduceModulo(ring, result, product.span(), m, reciprocal.span(), spare.span());
  });
}

}  // namespace chert::nmod
