#include "integer/multiply.hpp"

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "transform/convolve.hpp"

namespace chert::integer {
namespace {

using transform::Chunk;
using transform::chunkLength;

/// What a chunk carries beyond its own limbs. Its coefficients are below 2¹⁶⁰, so two words do.
constexpr size_t carryWords = 2;

/// Evaluates a chunk's coefficients at 2⁶⁴. They have three digits, or four for huge operands.
template <size_t digits>
void evaluateChunk(Word* out, Word* carryOut, const Chunk& chunk) {
  const auto& primes = transform::basisPrimes();
  const Word p0 = primes[0];
  const Word p2 = primes[2];
  const DoubleWord p0p1 = mulWide(p0, primes[1]);
  const Word* rows = chunk.rows;
  DoubleWord carry = 0;
  for (size_t i = 0, count = chunk.count; i < count; i++) {
    // The coefficient is d₀ + d₁·p₀ + top·p₀p₁, and its size keeps `top` below 2⁶¹.
    Word top = rows[2 * chunkLength + i];
    if constexpr (digits == 4) top += rows[3 * chunkLength + i] * p2;
    const DoubleWord sum =
        carry + rows[i] + mulWide(rows[chunkLength + i], p0) + mulWide(top, low(p0p1));
    out[i] = low(sum);
    carry = high(sum) + mulWide(top, high(p0p1));
  }
  carryOut[0] = low(carry);
  carryOut[1] = high(carry);
}

/// Writes the value at 2⁶⁴ of a window of the product of two sequences of limbs. Chunks are
/// evaluated independently, and their carries added last.
void evaluateProduct(Out out, In a, In b, transform::Window window) {
  const size_t chunks = ceilDiv(window.to, chunkLength);
  const Scratch carries(chunks * carryWords);
  transform::convolve({.limbs = 1, .bits = 64}, a, b, window, [&](const Chunk& chunk) {
    const auto evaluate = chunk.digits == 3 ? evaluateChunk<3> : evaluateChunk<4>;
    evaluate(&out[chunk.position], &carries[chunk.position / chunkLength * carryWords], chunk);
  });
  clear(out.subspan(window.to));
  for (size_t i = 0; i < chunks; i++) {
    const Out above = out.subspan(std::min((i + 1) * chunkLength, window.to));
    mpn_add(above.data(), above.data(), above.size(), &carries[i * carryWords],
            std::min(carryWords, above.size()));
  }
}

/// Writes a number congruent to x modulo 2^(64·|out|) − 1.
void wrapAround(Out out, In x) {
  const size_t period = out.size();
  copyPadded(out, x.first(std::min(period, x.size())));
  for (size_t i = period; i < x.size(); i += period) {
    const Word carry =
        mpn_add(out.data(), out.data(), period, &x[i], std::min(period, x.size() - i));
    mpn_add_1(out.data(), out.data(), period, carry);
  }
}

/// GMP's product of a far longer a, piece by piece.
void multiplyInPieces(Out out, In a, In b) {
  const size_t length = std::max<size_t>(cutoffs::longestGmpCall / b.size(), 8 * b.size());
  const Scratch overlap(b.size());
  clear(out.first(b.size()));
  for (size_t from = 0; from < a.size(); from += length) {
    checkStopped();
    const In piece = a.subspan(from, std::min(length, a.size() - from));
    const Out part = out.subspan(from, piece.size() + b.size());
    copyPadded(overlap.span(), part.first(b.size()));
    multiplyByGmp(part, piece, b);
    mpn_add(part.data(), part.data(), part.size(), overlap.data(), overlap.size());
  }
}

[[gnu::noinline]] void multiplyLong(Out out, In a, In b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() >= cutoffs::transformProduct()) return multiplyByTransform(out, a, b);
  const Word pairs = Word(a.size()) * b.size();
  if (pairs > cutoffs::longestGmpCall) return multiplyInPieces(out, a, b);
  poll(pairs);
  multiplyByGmp(out, a, b);
}

}  // namespace

void multiplyByTransform(Out out, In a, In b) { evaluateProduct(out, a, b, {0, out.size() - 1}); }

void multiplyByGmp(Out out, In a, In b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (a.data() == b.data() && a.size() == b.size()) return mpn_sqr(out.data(), a.data(), a.size());
  mpn_mul(out.data(), a.data(), a.size(), b.data(), b.size());
}

void multiply(Out out, In a, In b) {
  const Word pairs = Word(a.size()) * b.size();
  if (pairs >= cutoffs::shortProduct) return multiplyLong(out, a, b);
  poll(pairs + 32);
  multiplyByGmp(out, a, b);
}

Integer multiply(const Integer& a, const Integer& b) {
  const In x = limbsOf(a);
  const In y = limbsOf(b);
  if (x.empty() || y.empty()) return 0;
  const bool square = std::ranges::equal(x, y);
  return buildInteger(x.size() + y.size(), sgn(a) != sgn(b),
                      [&](Out out) { multiply(out, x, square ? x : y); });
}

/// A small result is determined by its residue modulo 2^(64·period) − 1, which a cyclic transform
/// gives without the coefficients that cancel.
Integer subtractProduct(const Integer& c, const Integer& a, const Integer& b, size_t bits) {
  const In x = limbsOf(a);
  const In y = limbsOf(b);
  const size_t period = std::bit_ceil(std::max({bits / 64 + 2, x.size(), y.size()}));
  const bool small = std::min(x.size(), y.size()) < cutoffs::transformProduct() / 2;
  if (small || period >= x.size() + y.size()) return c - multiply(a, b);

  const Scratch product(period + carryWords), wrapped(period), difference(period);
  evaluateProduct(product.span(), x, y, {0, period, period});
  wrapAround(wrapped.span(), product.span());
  wrapAround(difference.span(), limbsOf(c));
  Word* d = difference.data();
  mpn_sub_1(d, d, period, mpn_sub_n(d, d, wrapped.data(), period));
  // The modulus is all ones, so a negative result appears as the complement of its size.
  const bool negative = d[period - 1] != 0;
  if (negative) mpn_com(d, d, period);
  return buildInteger(period, negative, [&](Out out) { copyPadded(out, difference.span()); });
}

}  // namespace chert::integer
