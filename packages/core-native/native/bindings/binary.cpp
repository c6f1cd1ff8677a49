// Polynomials over GF(2), packed in bits.
#include "binary/bits.hpp"
#include "binary/euclid.hpp"
#include "binary/multiply.hpp"
#include "bindings/checks.hpp"

namespace chert::bindings {
namespace {

using binary::wordsFor;

size_t bitsLength(In x) { return bitLength(x); }

size_t bitsAdd(Out out, In a, In b) {
  requireLengths(out.size() == std::max(a.size(), b.size()));
  copyPadded(out, a);
  binary::addWords(out, b);
  return bitLength(out);
}

void bitsCopy(Out out, In x, size_t rows, size_t cols, size_t from, size_t rowStep, size_t colStep,
              size_t to, size_t toStep) {
  const Grid grid{rows, cols, from, rowStep, colStep, to, toStep};
  requireGrid(grid, 64 * out.size());
  binary::addGrid(out, x, grid);
}

size_t bitsFromWords(Out out, In words) {
  requireLengths(out.size() == wordsFor(words.size()));
  clear(out);
  for (size_t i = 0; i < words.size(); i++) out[i / 64] |= (words[i] & 1) << i % 64;
  return bitLength(out);
}

void bitsToWords(Out words, In x) { binary::oneBitToAWord(words, x); }

size_t bitsReverse(Out out, In x, size_t count) {
  requireLengths(out.size() == wordsFor(count));
  binary::reverse(out, x, count);
  return bitLength(out);
}

size_t bitsMul(Out out, In a, In b, size_t from, size_t count) {
  requireLengths(out.size() == wordsFor(count));
  const bool square = a.data() == b.data() && a.size() == b.size();
  a = a.first(std::min(a.size(), wordsFor(from + count)));
  b = square ? a : b.first(std::min(b.size(), wordsFor(from + count)));
  const Scratch product(a.size() + b.size());
  binary::multiply(product.span(), a, b);
  clear(out);
  binary::addBits(out, 0, product.span(), from, count);
  return bitLength(out);
}

size_t bitsQuotient(Out out, In a, In b) {
  requireLengths(bitLength(b) > 0 && 64 * out.size() + bitLength(b) > bitLength(a));
  binary::longQuotient(out, a, b);
  return bitLength(out);
}

size_t bitsEuclid(Out remainder, Out leads, Out matrix, In a, In b, size_t drop) {
  requireLengths(bitLength(a) >= std::max<size_t>(bitLength(b), 1) && remainder.size() == a.size());
  requireLengths(leads.size() == wordsFor(drop + 1));
  requireLengths(matrix.empty() || matrix.size() == 4 * leads.size());
  binary::euclid(remainder, leads, matrix, a, b, drop);
  return bitLength(remainder);
}

size_t bitsMulMatrices(Out out, In A, In B, size_t rows, size_t inner, size_t cols) {
  requireCounts({rows, inner, cols});
  requireCounts({rows * inner, inner * cols});
  requireLengths(out.size() == wordsFor(rows * cols));
  if (!out.empty()) binary::multiplyMatrices(out, A, B, {rows, inner, cols});
  return bitLength(out);
}

}  // namespace

void defineBinary(Napi::Object exports) {
  define<bitsLength>(exports, "bitsLength");
  define<bitsAdd>(exports, "bitsAdd");
  define<bitsCopy>(exports, "bitsCopy");
  define<bitsFromWords>(exports, "bitsFromWords");
  define<bitsToWords>(exports, "bitsToWords");
  define<bitsReverse>(exports, "bitsReverse");
  define<bitsMul>(exports, "bitsMul");
  define<bitsQuotient>(exports, "bitsQuotient");
  define<bitsEuclid>(exports, "bitsEuclid");
  define<bitsMulMatrices>(exports, "bitsMulMatrices");
}

}  // namespace chert::bindings
