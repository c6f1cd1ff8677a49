#pragma once

#include "base/word.hpp"

namespace chert::modular {

/// Residues x·2⁶⁴ modulo an odd word, in [0, n).
class WordMontgomery {
 public:
  constexpr explicit WordMontgomery(Word n) : n_(n), inverse_(inverseModWord(n)), one_(-n % n) {}

  constexpr Word one() const { return one_; }
  Word from(Word x) const { return low(mulWide(x % n_, one_) % n_); }
  constexpr Word add(Word a, Word b) const { return sub(a, n_ - b); }
  constexpr Word sub(Word a, Word b) const { return a - b + (n_ & -Word(a < b)); }
  constexpr Word mul(Word a, Word b) const { return reduce(mulWide(a, b)); }

  /// a·b − c·d, with one reduction.
  constexpr Word cross(Word a, Word b, Word c, Word d) const {
    const DoubleWord x = mulWide(a, b), y = mulWide(c, d), difference = x - y;
    return reduce(join(high(difference) + (n_ & -Word(x < y)), low(difference)));
  }

 private:
  /// For x < n·2⁶⁴.
  constexpr Word reduce(DoubleWord x) const { return sub(high(x), mulHigh(low(x) * inverse_, n_)); }

  Word n_;
  Word inverse_;
  Word one_;
};

}  // namespace chert::modular
