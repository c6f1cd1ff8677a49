// Monomials as keys. A key is one natural number of a few words, with a field of equal width for
// each variable, the first variable highest. So keys compare in lexicographic order and add as
// monomials multiply. The top bit of each field is kept clear, where it shows an overflow or a
// borrow.
#pragma once

#include "zz/list.hpp"

namespace chert::mpoly {

struct Layout {
  size_t variables;
  size_t bits;

  size_t words() const { return std::max<size_t>(ceilDiv(variables * bits, 64), 1); }
  size_t count(In keys) const { return keys.size() / words(); }
  size_t position(size_t variable) const { return (variables - 1 - variable) * bits; }

  template <class Span>
  Span at(Span keys, size_t i) const {
    return keys.subspan(i * words(), words());
  }

  /// An exponent's lowest word.
  Word exponent(In key, size_t variable) const {
    const Word word = wordAt(key, position(variable));
    return bits < 64 ? word & lowMask(bits) : word;
  }

  /// The key with only the top bit of each field.
  std::vector<Word> guards() const;
};

/// The exponents, monomial by monomial.
zz::Builder unpackKeys(Layout layout, In keys);
/// The exponents fit their fields.
void packKeys(Layout layout, Out keys, const zz::List& exponents);

/// The greatest exponent of each variable, and then the least. There is at least one key.
zz::Builder degreeRanges(Layout layout, In keys);

/// Variable j of the result is variable sources[j], or 0 if that is out of range. The exponents
/// fit.
void remapKeys(Layout to, Out out, Layout from, In keys, In sources);

/// Each key of b plus, or minus, each key of a: those of a vary fastest.
void shiftKeys(size_t words, Out out, In a, In b, bool subtract);

/// Σ exponent·weight for each key.
void keysToIndices(Layout layout, Out indices, In keys, In weights);
/// Each variable's exponent is ⌊index/stride⌋ modulo its size. Those are at least 1.
void keysFromIndices(Layout layout, Out keys, In indices, In strides, In sizes);

/// Writes the distinct keys, falling, and each key's place among them. Returns how many there are.
size_t sortKeys(size_t words, Out distinct, Out places, In keys);

/// Whether each key is below the one before, and has its guard bits and its unused bits clear.
bool areFalling(Layout layout, In keys);

}  // namespace chert::mpoly
