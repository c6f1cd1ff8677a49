// GMP's integers, and views of their limbs.
#pragma once

#include <gmpxx.h>

#include "base/word.hpp"

namespace chert {

using Integer = mpz_class;

/// The limbs of |x|, with no leading zero.
inline In limbsOf(const Integer& x) {
  return {mpz_limbs_read(x.get_mpz_t()), mpz_size(x.get_mpz_t())};
}

inline size_t bitLength(const Integer& x) { return bitLength(limbsOf(x)); }

/// The integer of `size` limbs that fill(Out) writes.
Integer buildInteger(size_t size, bool negative, const auto& fill) {
  Integer x;
  fill(Out(mpz_limbs_write(x.get_mpz_t(), std::max<size_t>(size, 1)), size));
  mpz_limbs_finish(x.get_mpz_t(), negative ? -mp_size_t(size) : mp_size_t(size));
  return x;
}

inline Integer integerFrom(In limbs) {
  return buildInteger(limbs.size(), false, [&](Out out) { copyPadded(out, limbs); });
}

/// GMP's own conversions take a `long`, which has 32 bits on Windows.
inline Integer integerFrom(Word x) { return integerFrom(In(&x, 1)); }

/// The lowest word of |x|.
inline Word lowWord(const Integer& x) { return mpz_getlimbn(x.get_mpz_t(), 0); }

/// |x| mod d.
inline Word remainder(const Integer& x, Word d) {
  const In limbs = limbsOf(x);
  return limbs.empty() ? 0 : mpn_mod_1(limbs.data(), limbs.size(), d);
}

/// x mod m, in [0, m), in one call of GMP. For numbers of any size there is integer::residue.
inline Integer modulo(const Integer& x, const Integer& m) {
  Integer r;
  mpz_mod(r.get_mpz_t(), x.get_mpz_t(), m.get_mpz_t());
  return r;
}

/// x mod 2^count, in [0, 2^count).
inline Integer lowBits(const Integer& x, size_t count) {
  Integer r;
  mpz_fdiv_r_2exp(r.get_mpz_t(), x.get_mpz_t(), count);
  return r;
}

inline Integer powerOfTwo(size_t e) { return Integer(1) << e; }
inline bool testBit(const Integer& x, size_t i) { return mpz_tstbit(x.get_mpz_t(), i); }
/// For x ≠ 0.
inline size_t trailingZeros(const Integer& x) { return mpz_scan1(x.get_mpz_t(), 0); }

}  // namespace chert
