#include "nmod/points.hpp"

#include "base/poll.hpp"
#include "nmod/cutoffs.hpp"
#include "nmod/lists.hpp"
#include "vector/dispatch.hpp"

namespace chert::nmod {
namespace {

/// Horner's rule on blocks of about √|f| coefficients, each a dot product with the powers of x.
void evaluateInBlocks(const Ring& ring, Out value, In f, In x) {
  const size_t block = size_t(1) << bitLength(ring.length(f)) / 2;
  const Scratch repeated = ring.room(block + 1), powers = ring.room(block + 1), sum = ring.room(1);
  copyGrid(repeated.span(), x, ring.limbs(), {1, block, 0, 0, 0, 1, 0});
  ring.set(ring.at(repeated.span(), 0), 1);
  prefixProducts(ring, powers.span(), repeated.span());
  clear(value);
  for (size_t i = ceilDiv(ring.length(f), block); i-- > 0;) {
    const In piece = ring.slice(f, i * block, (i + 1) * block);
    pollIfLong(ring.workOfProducts(piece));
    ring.dot(sum.span(), piece, powers.span().first(piece.size()));
    ring.mulEach(value, value, ring.at(powers.span(), block));
    ring.add(value, value, sum.span());
  }
}

/// Multiplies by x + c the polynomial in the top `count` places of f, below which f is zero.
void multiplyByLinear(const Ring& ring, Out f, size_t count, In c, Out spare) {
  const In old = f.last(count * ring.limbs());
  const Out copy = spare.first(old.size());
  copyPadded(copy, old);
  ring.addScaled(f.last(old.size() + ring.limbs()).first(old.size()), copy, c);
}

}  // namespace

void evaluate(const Ring& ring, Out out, In f, In points) {
  const Word n = ring.wordModulus();
  // Horner's rule is quick only where the modulus leaves room for lazy reduction.
  const bool suitsHorner = n != 0 && (bitLength(n) <= 61 || f.size() < cutoffs::evaluateInBlocks);
  if (suitsHorner && points.size() >= std::min<size_t>(f.size() / 8, 16)) {
    return vectorKernels().words.evaluate(out, f, points, Modulus(n));
  }
  for (size_t i = 0; i < ring.length(points); i++) {
    poll(ring.workOfProducts(f) + 256);
    evaluateInBlocks(ring, ring.at(out, i), f, ring.at(points, i));
  }
}

void sumFractions(const Ring& ring, Out numerator, Out denominator, In points, In weights) {
  const size_t count = ring.length(points);
  const Scratch spare(denominator.size()), c = ring.room(1);
  clear(numerator);
  clear(denominator);
  ring.set(ring.at(denominator, count), 1);
  Pace pace;
  for (size_t i = 0; i < count; i++) {
    pace.poll(ring.workOfProducts(points));
    ring.neg(c.span(), ring.at(points, i));
    if (!weights.empty()) {
      const size_t words = (i + 1) * ring.limbs();
      multiplyByLinear(ring, numerator, i, c.span(), spare.span());
      ring.addScaled(numerator.last(words), denominator.last(words), ring.at(weights, i));
    }
    multiplyByLinear(ring, denominator, i + 1, c.span(), spare.span());
  }
}

}  // namespace chert::nmod
