#include "binary/euclid.hpp"

#include "base/poll.hpp"
#include "base/scratch.hpp"
#include "binary/bits.hpp"

namespace chert::binary {
namespace {

/// out += x·2^shift, which fits.
void addShifted(Out out, In x, size_t shift) {
  x = trimmed(x);
  if (x.empty()) return;
  Word* place = &out[shift / 64];
  const size_t up = shift % 64;
  const auto spill = [up](Word word) { return word >> 1 >> (63 - up); };
  place[0] ^= x[0] << up;
  for (size_t i = 1; i < x.size(); i++) place[i] ^= x[i] << up | spill(x[i - 1]);
  if (spill(x.back())) place[x.size()] ^= spill(x.back());
}

/// Reduces r modulo b ≠ 0, and reports the exponent of each term of the quotient.
void longDivide(Out& r, In b, Pace& pace, const auto& onTerm) {
  const size_t length = bitLength(b);
  while (true) {
    r = r.first(trimmed(r).size());
    if (bitLength(r) < length) return;
    const size_t shift = bitLength(r) - length;
    pace.poll(b.size() + 16);
    addShifted(r, b, shift);
    onTerm(shift);
  }
}

}  // namespace

void longQuotient(Out out, In a, In b) {
  const Scratch memory(a.size());
  Out r = memory.span();
  copyPadded(r, a);
  clear(out);
  Pace pace;
  longDivide(r, b, pace, [&](size_t exponent) { flipBit(out, exponent); });
}

void euclid(Out remainder, Out leads, Out matrix, In a, In b, size_t drop) {
  const Scratch first(a.size()), second(a.size());
  Out r = first.span(), next = second.span();
  copyPadded(r, a);
  copyPadded(next, trimmed(b));
  clear(leads);
  clear(matrix);
  const size_t width = matrix.size() / 4;
  Out upper = matrix.first(2 * width), lower = matrix.last(2 * width);
  if (width > 0) upper[0] = lower[width] = 1;

  const size_t length = bitLength(a);
  Pace pace;
  while (bitLength(next) > 0 && bitLength(next) + drop >= length) {
    flipBit(leads, length - bitLength(next));
    longDivide(r, next, pace, [&](size_t exponent) {
      addShifted(upper.first(width), lower.first(width), exponent);
      addShifted(upper.last(width), lower.last(width), exponent);
    });
    std::swap(r, next);
    std::swap(upper, lower);
  }
  copyPadded(remainder, r);
  if (upper.data() != matrix.data()) std::ranges::swap_ranges(upper, lower);
}

}  // namespace chert::binary
