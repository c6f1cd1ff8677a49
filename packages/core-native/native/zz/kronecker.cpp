#include "zz/kronecker.hpp"

#include "base/poll.hpp"
#include "base/scratch.hpp"

namespace chert::zz {
namespace {

/// The items of one sign, as one natural number. Two spare words spare every limb a test.
Integer packMagnitudes(const List& f, size_t slot, bool negative) {
  return buildInteger(f.size() * slot / 64 + 2, false, [&](Out out) {
    clear(out);
    for (size_t i = 0; i < f.size(); i++) {
      const Entry x = f[i];
      if (x.negative() != negative) continue;
      Word* place = &out[i * slot / 64];
      for (const Word limb : x.magnitude()) {
        const DoubleWord shifted = DoubleWord(limb) << i * slot % 64;
        *place++ |= low(shifted);
        *place |= high(shifted);
      }
    }
  });
}

/// Clears the bits from `slot` up, which all lie in the last word.
void cutTo(Out digit, size_t slot) { digit.back() &= lowMask(slot % 64); }

void readDigit(Out digit, In x, size_t slot, size_t i) {
  for (size_t k = 0; k < digit.size(); k++) digit[k] = wordAt(x, i * slot + 64 * k);
  cutTo(digit, slot);
}

}  // namespace

Integer valueAtPowerOfTwo(const List& f, size_t slot) {
  Builder::requireRoom(Word(f.size()) * slot / 64);
  requireWithinLimit(Word(f.size() + 1) * slot <= SIZE_MAX / 2, "too many bits to count");
  Integer value = packMagnitudes(f, slot, false);
  for (size_t i = 0; i < f.size(); i++) {
    if (f[i].negative()) return value -= packMagnitudes(f, slot, true);
  }
  return value;
}

Builder balancedDigits(const Integer& x, size_t slot, size_t from, size_t to) {
  const In limbs = limbsOf(x);
  const Scratch memory(slot / 64 + 1);
  const Out digit = memory.span();
  Builder list(to - from,
               slot > smallBits ? std::min((to - from) * digit.size(), limbs.size() + to) : 0);
  bool carry = from > 0 && wordAt(limbs, from * slot - 1) % 2 == 1;
  forEachPolling(to - from, 16 * digit.size(), [&](size_t i) {
    readDigit(digit, limbs, slot, from + i);
    mpn_add_1(digit.data(), digit.data(), digit.size(), carry);
    carry = wordAt(digit, slot - 1) != 0;
    if (carry) {
      mpn_neg(digit.data(), digit.data(), digit.size());
      cutTo(digit, slot);
    }
    list.push(digit, carry != (x < 0));
  });
  return list;
}

Builder naturalDigits(const Integer& x, size_t slot) {
  const Scratch digit(slot / 64 + 1);
  const size_t count = ceilDiv(bitLength(x), slot);
  Builder list(count);
  forEachPolling(count, 16 * digit.size(), [&](size_t i) {
    readDigit(digit.span(), limbsOf(x), slot, i);
    list.push(digit.span(), false);
  });
  return list;
}

}  // namespace chert::zz
