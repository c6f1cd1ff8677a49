#include "arb/record.hpp"

#include "base/error.hpp"
#include "generated/enumerations.hpp"

namespace chert::arb {
namespace {

void requireSound(bool condition) { require(condition, "a ball is damaged"); }

size_t partLength(const Ball& x) {
  return partHeadWords + x.digits().size() +
         (x.scale().isHuge() ? limbsOf(x.scale().toInteger()).size() : 0);
}

Out writePart(Out out, const Ball& x) {
  const size_t count = x.digits().size(), length = partLength(x);
  out[0] = count | Word(length - partHeadWords - count) << 32 |
           Word(x.scale().clamped() < 0) << 62 | Word(x.hasNegativeMid()) << 63;
  out[1] = x.scale().clamped();
  out[2] = std::bit_cast<Word>(x.radius().mantissa());
  out[3] = x.radius().bits() - 1;
  Buffer::copyWords(out.data() + partHeadWords, x.digits());
  if (x.scale().isHuge())
    copyPadded(out.first(length).subspan(partHeadWords + count), limbsOf(x.scale().toInteger()));
  return out.subspan(length);
}

Ball takePart(In& words) {
  requireSound(words.size() >= partHeadWords);
  const size_t count = words[0] & lowMask(32), more = words[0] >> 32 & lowMask(30);
  const double mantissa = std::bit_cast<double>(words[2]);
  const Long exponent = words[3];
  requireSound(Word(partHeadWords) + count + more <= words.size() &&
               (mantissa == 0 || mantissa >= 1));
  requireSound(exponent >= -Magnitude::range - 1 && exponent <= Magnitude::range + 1);
  const In digits = words.subspan(partHeadWords, count);
  requireSound(count == 0 || (digits.front() != 0 && digits.back() != 0));
  const auto hugeScale = [&] {
    return Exponent(Integer(integerFrom(words.subspan(partHeadWords + count, more)) *
                            (words[0] >> 62 & 1 ? -1 : 1)));
  };
  Ball x(digits, words[0] >> 63, more > 0 ? hugeScale() : Exponent(Long(words[1])),
         Magnitude(mantissa, exponent));
  words = words.subspan(partHeadWords + count + more);
  return x;
}

unsigned traitsOf(const Complex& z) {
  const Signs re = signsOf(z.re), im = signsOf(z.im);
  unsigned traits = 0;
  const auto note = [&](Trait trait, bool holds) { traits |= holds ? unsigned(trait) : 0; };
  note(Trait::finite, z.isFinite());
  note(Trait::exact, z.isExact());
  note(Trait::real, z.isReal());
  note(Trait::zero, z.isZero());
  note(Trait::mayBeReal, im.hasZero);
  note(Trait::mayBeZero, im.hasZero && re.hasZero);
  note(Trait::integer, z.isReal() && isInteger(z.re));
  note(Trait::right, !re.hasNegative && !re.hasZero);
  note(Trait::notLeft, !re.hasNegative);
  note(Trait::left, re.hasNegative && !re.hasZero);
  note(Trait::notBelow, !im.hasNegative);
  note(Trait::below, im.hasNegative && !im.hasZero);
  return traits;
}

}  // namespace

size_t recordLength(const Complex& z) {
  return 1 + partLength(z.re) + (z.isReal() ? 0 : partLength(z.im));
}

void writeRecord(Out out, const Complex& z) {
  out[0] = recordLength(z);
  const Out rest = writePart(out.subspan(1), z.re);
  if (!z.isReal()) writePart(rest, z.im);
}

[[gnu::flatten]] Out writeRecordWithTraits(Out out, const Complex& z) {
  writeRecord(out, z);
  const size_t length = out[0];
  out[0] |= Word(traitsOf(z)) << 32;
  return out.subspan(length);
}

Complex takeRecord(In& words) {
  const size_t length = words.empty() ? 0 : words[0] & lowMask(32);
  requireSound(length > 0 && length <= words.size());
  In parts = words.subspan(1, length - 1);
  words = words.subspan(length);
  Complex z = takePart(parts);
  if (!parts.empty()) z.im = takePart(parts);
  return z;
}

std::vector<Complex> readRecords(In words) {
  std::vector<Complex> all;
  while (!words.empty()) all.push_back(takeRecord(words));
  return all;
}

}  // namespace chert::arb
