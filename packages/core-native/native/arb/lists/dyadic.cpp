#include "arb/lists/dyadic.hpp"

namespace chert::arb {
namespace {

/// Writes digits·2^bits in one more word than they have, for bits < 64.
void shiftInto(Word* out, In digits, unsigned bits) {
  Word below = 0;
  for (const Word word : digits) {
    *out++ = high(join(word, below) << bits);
    below = word;
  }
  *out = high(DoubleWord(below) << bits);
}

}  // namespace

void pushMidpoint(zz::Builder& list, const Factor& x, Long unit) {
  if (x.count == 0) return list.push(zz::Wide(0));
  // The shift exceeds −64, and where it is negative only zeros are lost. One spare word takes
  // those.
  const size_t shift = 64 * (x.top - Long(x.count)) - unit + 64;
  Buffer words(shift / 64 + x.count + 1);
  clear(words.span().first(shift / 64));
  shiftInto(words.data() + shift / 64, x.digits(), shift % 64);
  list.push(words.span().subspan(1), x.negative);
}

Ball ballOf(In digits, bool negative, Long exponent, size_t prec) {
  Buffer words(digits.size() + 1);
  shiftInto(words.data(), digits, exponent & 63);
  return Ball(words.span(), negative, exponent >> 6, {}, prec);
}

Ball ballOf(double x, Long exponent) {
  if (x == 0) return {};
  const Magnitude size(std::abs(x), exponent);
  const Word mantissa = Word(size.mantissa() * 0x1p52);
  return ballOf({&mantissa, 1}, x < 0, size.bits() - 53, exactly);
}

}  // namespace chert::arb
