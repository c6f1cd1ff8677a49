// Complex balls as words, for JavaScript to hold.
//
// A record is a header, and then the real part, and the imaginary part unless that is 0. A part
// is a head, the scale, the radius's mantissa and exponent, the digits, and the words of a huge
// scale. The head has the count of those words in bits 32 to 61, their sign in bit 62, the
// midpoint's in bit 63, and the count of the digits below. A list is one record after another.
//
// The low half of the header is the length of the record. The high half is 0 or, in a ball that
// goes to JavaScript on its own, its Traits.
#pragma once

#include <vector>

#include "arb/complex.hpp"

namespace chert::arb {

/// The words of a part that come before its digits.
constexpr size_t partHeadWords = 4;

size_t recordLength(const Complex& z);
void writeRecord(Out out, const Complex& z);
/// Returns the rest of `out`.
Out writeRecordWithTraits(Out out, const Complex& z);

/// Reads the first record, and moves past it. Throws if it is damaged.
Complex takeRecord(In& words);
std::vector<Complex> readRecords(In words);

/// The record of an everyday real ball, read in place. It is finite and short, its midpoint is not
/// 0, and its scale is not huge. Arithmetic on such records never polls, so they may lie in the
/// arena.
class RealRecord {
 public:
  static constexpr size_t mostDigits = 16;

  /// Whether the first record is of this kind, and sound.
  static bool starts(In words) {
    if (words.size() <= 1 + partHeadWords) return false;
    const RealRecord x(words);
    const In digits = x.digits();
    if (digits.empty() || digits.size() > mostDigits) return false;
    const bool hasHugeScale = (words[1] >> 32 & lowMask(30)) != 0;
    if (hasHugeScale) return false;
    const size_t length = 1 + partHeadWords + digits.size();
    if ((words[0] & lowMask(32)) != length || length > words.size()) return false;
    const auto isWithin = [](Long e, Long bound) { return -bound < e && e < bound; };
    // These are the sign and the exponent of a double in [1, 2).
    const bool hasNormalRadius = words[3] >> 52 == 1023 && isWithin(words[4], Magnitude::range);
    return (words[3] == 0 || hasNormalRadius) && isWithin(x.scale(), Exponent::limit) &&
           digits.front() != 0 && digits.back() != 0;
  }

  explicit RealRecord(In words) : words_(words.data()) {}

  In digits() const { return {words_ + 1 + partHeadWords, size_t(words_[1] & lowMask(32))}; }
  bool hasNegativeMid() const { return words_[1] >> 63; }
  Long scale() const { return words_[2]; }
  Magnitude radius() const {
    return words_[3] == 0 ? Magnitude() : Magnitude::ofNormal(mantissa(), words_[4]);
  }

 private:
  double mantissa() const { return std::bit_cast<double>(words_[3]); }

  const Word* words_;
};

Ball add(const RealRecord& a, const RealRecord& b, size_t prec);
Ball sub(const RealRecord& a, const RealRecord& b, size_t prec);
Ball mul(const RealRecord& a, const RealRecord& b, size_t prec);

}  // namespace chert::arb
