// Polynomials and matrices over GF(2) as strings of bits, least significant first.
#pragma once

#include "base/grid.hpp"
#include "nmod/kernels.hpp"

namespace chert::binary {

constexpr size_t wordsFor(size_t bits) { return ceilDiv(bits, 64); }

inline bool bitAt(In x, size_t i) { return i / 64 < x.size() && x[i / 64] >> i % 64 & 1; }
inline void flipBit(Out x, size_t i) { x[i / 64] ^= Word(1) << i % 64; }

/// out += x, which is no longer.
inline void addWords(Out out, In x) {
  for (size_t i = 0; i < x.size(); i++) out[i] ^= x[i];
}

inline void oneBitToAWord(Out words, In x) {
  for (size_t i = 0; i < words.size(); i++) words[i] = bitAt(x, i);
}

/// Packs the lowest bit of each word.
inline void lowestBits(Out out, In words) {
  clear(out);
  for (size_t i = 0; i < words.size(); i++) out[i / 64] |= (words[i] & 1) << i % 64;
}

/// Adds `count` bits of x, from bit `from` up, to `out` from bit `to` up. x goes on with zeros.
void addBits(Out out, size_t to, In x, size_t from, size_t count);

/// Adds a grid of the bits of x to `out`.
void addGrid(Out out, In x, const Grid& grid);

/// The first `count` bits of x in reverse order. `out` has just enough words for them.
void reverse(Out out, In x, size_t count);

/// The product of two matrices, whose rows follow one another with no padding.
void multiplyMatrices(Out out, In A, In B, nmod::Dimensions size);

}  // namespace chert::binary
