// Sums of products of residues modulo a word, reduced only once.
#pragma once

#include "base/modulus.hpp"

namespace chert::nmod {

/// A sum of products that stays below n·2⁶⁴.
struct ShortSum {
  DoubleWord sum = 0;

  void add(Word a, Word b) { sum += mulWide(a, b); }
  Word reduce(const Modulus& n) const { return n.reduce(sum); }
};

/// Any sum of fewer than 2⁶⁴ products. It stays below 2⁶⁴·n², so its top word is below n.
struct LongSum {
  DoubleWord sum = 0;
  Word top = 0;

  void add(Word a, Word b) { top += __builtin_add_overflow(sum, mulWide(a, b), &sum); }
  Word reduce(const Modulus& n) const { return n.reduce(top, sum); }
};

}  // namespace chert::nmod
