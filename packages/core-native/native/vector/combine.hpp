// The last step of a product modulo a word: from mixed-radix digits to residues.
#pragma once

#include "vector/lanes/single_words.hpp"

namespace chert {
namespace {

/// Four digits below 2⁵⁰, with weights below n, sum to less than n·2⁶⁴.
template <size_t digits>
void combineByDivision(Word* out, const transform::Chunk& chunk, const Word* weights, Modulus n) {
  const Word* rows = chunk.rows;
  for (size_t i = 0, count = chunk.count; i < count; i++) {
    DoubleWord sum = rows[i];
    for (size_t j = 1; j < digits; j++)
      sum += mulWide(rows[j * transform::chunkLength + i], weights[j]);
    out[i] = n.reduce(sum);
  }
}

/// Shoup's method on the whole sum. A digit is below 2⁵⁰ and its quotient has 52 bits, so each term
/// is left below 5n/4, and the sum below 8n: that needs n < 2⁶¹.
template <class Lanes, size_t digits>
void combineByQuotients(Word* out, const transform::Chunk& chunk, const Word* weights, Modulus n) {
  using Words = typename Lanes::Words;
  constexpr size_t width = sizeof(Words) / sizeof(Word);
  const Words modulus = Words{} + n.value();
  Words weight[digits];
  Words quotient[digits];
  for (size_t j = 0; j < digits; j++) {
    weight[j] = Words{} + weights[j];
    quotient[j] = Words{} + (n.quotient(weights[j]) >> 12);
  }
  const Word* rows = chunk.rows;
  for (size_t i = 0, count = chunk.count; i < count; i += width) {
    Words sum{};
    Words q{};
    for (size_t j = 0; j < digits; j++) {
      const Words digit = loadAs<Words>(rows + j * transform::chunkLength + i);
      sum += j == 0 ? digit : digit * weight[j];
      q += Lanes::mulHigh52(digit, quotient[j]);
    }
    sum -= q * modulus;
    if (digits > 3) sum = subtractIfAbove(sum, 4 * modulus);
    sum = subtractIfAbove(subtractIfAbove(sum, 2 * modulus), modulus);
    if (i + width <= count) {
      store(out + i, sum);
    } else {
      Word last[width];
      store(last, sum);
      std::copy_n(last, count - i, out + i);
    }
  }
}

/// `Lanes` supplies Words and mulHigh52. weights[0] is 1 mod n.
template <class Lanes, size_t digits = 1>
void combineDigits(Word* out, const transform::Chunk& chunk, const Word* weights,
                   const Modulus& n) {
  if constexpr (digits < 4) {
    if (chunk.digits > digits) return combineDigits<Lanes, digits + 1>(out, chunk, weights, n);
  }
  if (bitLength(n.value()) > 61) return combineByDivision<digits>(out, chunk, weights, n);
  combineByQuotients<Lanes, digits>(out, chunk, weights, n);
}

}  // namespace
}  // namespace chert
