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

size_t recordLength(const Complex& z);
void writeRecord(Out out, const Complex& z);
/// Returns the rest of `out`.
Out writeRecordWithTraits(Out out, const Complex& z);

/// Reads the first record, and moves past it. Throws if it is damaged.
Complex takeRecord(In& words);
std::vector<Complex> readRecords(In words);

}  // namespace chert::arb
