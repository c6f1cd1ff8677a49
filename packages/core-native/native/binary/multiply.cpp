#include "binary/multiply.hpp"

#include "base/poll.hpp"
#include "base/scratch.hpp"
#include "binary/bits.hpp"
#include "binary/cutoffs.hpp"
#include "transform/convolve.hpp"
#include "vector/dispatch.hpp"

namespace chert::binary {
namespace {

/// Squaring is linear in characteristic 2: each word is squared alone.
void square(Out out, In a) {
  clear(out);
  const auto addProduct = vectorKernels().binary.addProduct;
  for (size_t i = 0; i < a.size(); i++) addProduct(&out[2 * i], a.subspan(i, 1), a.subspan(i, 1));
}

/// For |a| = |b|. `spare` has 4·|a| words, and 4 more for each level of recursion.
void karatsuba(Out out, In a, In b, Word* spare) {
  if (a.size() < cutoffs::karatsuba()) {
    clear(out);
    return vectorKernels().binary.addProduct(out.data(), a, b);
  }
  pollIfLong(8 * a.size());
  const size_t half = ceilDiv(a.size(), 2);
  const Out sumA(spare, half), sumB(spare + half, half), middle(spare + 2 * half, 2 * half);
  spare += 4 * half;
  copyPadded(sumA, a.subspan(half));
  addWords(sumA, a.first(half));
  copyPadded(sumB, b.subspan(half));
  addWords(sumB, b.first(half));
  karatsuba(middle, sumA, sumB, spare);
  karatsuba(out.first(2 * half), a.first(half), b.first(half), spare);
  karatsuba(out.subspan(2 * half), a.subspan(half), b.subspan(half), spare);
  addWords(middle, out.first(2 * half));
  addWords(middle, out.subspan(2 * half));
  addWords(out.subspan(half), middle);
}

/// Cuts the longer operand a into pieces as long as b.
void multiplyInPieces(Out out, In a, In b) {
  const size_t size = b.size();
  const Scratch product(2 * size), spare(4 * size + 4 * 64);
  Pace pace;
  clear(out);
  for (size_t from = 0; from < a.size(); from += size) {
    pace.poll(16 * size);
    const In piece = a.subspan(from, std::min(size, a.size() - from));
    const Out part = product.span().first(piece.size() + size);
    if (piece.size() == size) {
      karatsuba(part, piece, b, spare.data());
    } else {
      multiply(part, b, piece);
    }
    addWords(out.subspan(from), part);
  }
}

/// The parities of the product over the integers. Its coefficients are below every prime, and
/// chunks start on whole words.
void multiplyByTransform(Out out, In a, In b) {
  const Scratch x(64 * a.size()), y(64 * b.size());
  oneBitToAWord(x.span(), a);
  oneBitToAWord(y.span(), b);
  clear(out);
  const auto sink = [&](const transform::Chunk& chunk) {
    for (size_t i = 0; i < chunk.count; i++) {
      out[(chunk.position + i) / 64] |= (chunk.rows[i] & 1) << i % 64;
    }
  };
  transform::convolve({.limbs = 1, .bits = 1}, x.span(), y.span(), {0, 64 * out.size() - 1}, sink);
}

}  // namespace

void multiply(Out out, In a, In b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (a.data() == b.data() && a.size() == b.size()) return square(out, a);
  if (b.size() >= cutoffs::transform()) return multiplyByTransform(out, a, b);
  if (b.size() >= cutoffs::karatsuba()) return multiplyInPieces(out, a, b);
  clear(out);
  vectorKernels().binary.addProduct(out.data(), b, a);
}

void multiplyWindow(Out out, In a, In b, size_t from, size_t count) {
  a = a.first(std::min(a.size(), wordsFor(from + count)));
  b = b.first(std::min(b.size(), wordsFor(from + count)));
  const Scratch product(a.size() + b.size());
  multiply(product.span(), a, b);
  clear(out);
  addBits(out, 0, product.span(), from, count);
}

}  // namespace chert::binary
