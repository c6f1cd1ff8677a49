// What an instruction set supplies for Montgomery arithmetic on numbers of many digits.
#pragma once

#include "base/word.hpp"

namespace chert::modular {

/// An odd modulus n with 16n < R = 2^(digitBits·digits). Its digits take one word each.
struct DigitModulus {
  size_t digits;
  const Word* n;
  const Word* twiceN;
  /// −1/n modulo 2⁶⁴.
  Word negatedInverse;
};

/// Arithmetic on `lanes` numbers at once, of which digit j of number i is word j·lanes + i. Tight
/// values lie in [0, 2n) and loose ones in [0, 4n). `out` may be an operand.
struct Kernels {
  using Operation = void (*)(Word* out, const Word* a, const Word* b, const DigitModulus&);

  size_t lanes;
  size_t digitBits;
  size_t mostDigits;
  /// a·b/R: loose, loose → tight, as (16n² + R·n)/R < 2n.
  Operation mul;
  /// tight, tight → loose.
  Operation add;
  Operation sub;
};

/// Every array of digits is padded with zeros to a multiple of this many words.
constexpr size_t digitPadding = 32;

}  // namespace chert::modular
