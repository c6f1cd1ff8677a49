// Machine words, and the spans of them that every kernel reads and writes.
#pragma once

#include <gmp.h>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace chert {

using Word = mp_limb_t;
using DoubleWord = unsigned __int128;
using In = std::span<const Word>;
using Out = std::span<Word>;
using std::size_t;

static_assert(sizeof(Word) == 8 && GMP_NAIL_BITS == 0, "Chert needs GMP with 64-bit limbs");
static_assert(std::endian::native == std::endian::little, "Chert needs a little-endian CPU");

constexpr Word low(DoubleWord x) { return Word(x); }
constexpr Word high(DoubleWord x) { return Word(x >> 64); }
constexpr DoubleWord join(Word high, Word low) { return DoubleWord(high) << 64 | low; }
constexpr DoubleWord mulWide(Word a, Word b) { return DoubleWord(a) * b; }
constexpr Word mulHigh(Word a, Word b) { return high(mulWide(a, b)); }

/// The word whose lowest `bits` bits are set, for bits < 64.
constexpr Word lowMask(size_t bits) { return (Word(1) << bits) - 1; }
constexpr size_t bitLength(Word x) { return std::bit_width(x); }
constexpr size_t ceilLog2(size_t x) { return x <= 1 ? 0 : bitLength(x - 1); }
constexpr size_t ceilDiv(size_t x, size_t d) { return (x + d - 1) / d; }
constexpr size_t roundUp(size_t x, size_t step) { return ceilDiv(x, step) * step; }

/// 1/n modulo 2⁶⁴ for odd n. Each Newton step doubles the 5 right bits of the first guess.
constexpr Word inverseModWord(Word n) {
  Word x = (3 * n) ^ 2;
  for (int step = 0; step < 4; step++) x *= 2 - n * x;
  return x;
}

/// x without its leading zero words.
constexpr In trimmed(In x) {
  size_t size = x.size();
  while (size > 0 && x[size - 1] == 0) size--;
  return x.first(size);
}

constexpr size_t bitLength(In x) {
  x = trimmed(x);
  return x.empty() ? 0 : 64 * (x.size() - 1) + bitLength(x.back());
}

/// The 64 bits of x from bit `position` up. Bits past the end are zero.
constexpr Word wordAt(In x, size_t position) {
  const size_t i = position / 64;
  const Word first = i < x.size() ? x[i] : 0;
  const Word second = i + 1 < x.size() ? x[i + 1] : 0;
  return low(join(second, first) >> position % 64);
}

inline void clear(Out x) { std::fill(x.begin(), x.end(), 0); }

/// Copies x to the start of `out`, which must be at least as long, and clears the rest.
inline void copyPadded(Out out, In x) {
  std::copy(x.begin(), x.end(), out.begin());
  clear(out.subspan(x.size()));
}

}  // namespace chert
