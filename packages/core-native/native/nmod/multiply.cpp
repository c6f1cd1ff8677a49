#include "nmod/multiply.hpp"

#include "base/poll.hpp"
#include "integer/multiply.hpp"
#include "nmod/cutoffs.hpp"

namespace chert::nmod {
namespace {

/// A polynomial's value at 2^slot. Two spare words let every limb be written without a test.
Scratch pack(const Residues& ring, In f, size_t slot) {
  Scratch packed(ring.length(f) * slot / 64 + 2);
  clear(packed.span());
  const size_t limbs = ring.limbs();
  for (size_t i = 0, position = 0; i < f.size(); i += limbs, position += slot) {
    for (size_t limb = 0; limb < limbs; limb++) {
      const DoubleWord shifted = DoubleWord(f[i + limb]) << position % 64;
      packed[position / 64 + limb] |= low(shifted);
      packed[position / 64 + limb + 1] |= high(shifted);
    }
  }
  return packed;
}

/// One integer product, with slots wide enough that no coefficient carries into the next.
void multiplyByKronecker(const Residues& ring, Out out, In a, In b, size_t from) {
  const size_t terms = ring.length(a.size() < b.size() ? a : b);
  const size_t slot = std::max<size_t>(2 * ring.alphabet().bits + ceilLog2(terms), 1);
  const bool square = a.data() == b.data() && a.size() == b.size();
  const Scratch packedA = pack(ring, a, slot);
  const Scratch packedB = square ? Scratch() : pack(ring, b, slot);
  const In x = trimmed(packedA.span());
  const In y = square ? x : trimmed(packedB.span());
  if (x.empty() || y.empty()) return clear(out);
  const Scratch product(x.size() + y.size());
  integer::multiply(product.span(), x, y);

  const size_t width = ceilDiv(slot, 64);
  const Word topMask = ~Word(0) >> (64 * width - slot);
  const Scratch values(ring.length(out) * width);
  for (size_t i = 0, position = from * slot; i < values.size(); i += width, position += slot) {
    for (size_t j = 0; j < width; j++) values[i + j] = wordAt(product.span(), position + 64 * j);
    values[i + width - 1] &= topMask;
  }
  ring.reduce(out, values.span(), width);
}

/// f modulo x^period − 1. It is kept in `memory` unless f is that short already.
In folded(const Ring& ring, In f, size_t period, Scratch& memory) {
  if (ring.length(f) <= period) return f;
  memory = ring.room(period);
  copyPadded(memory.span(), ring.slice(f, 0, period));
  for (size_t from = period; from < ring.length(f); from += period) {
    const In piece = ring.slice(f, from, from + period);
    const Out sum = memory.span().first(piece.size());
    ring.add(sum, sum, piece);
  }
  return memory.span();
}

/// out = c − out, where c may have any length.
void subtractFrom(const Ring& ring, In c, Out out) {
  const size_t shared = std::min(c.size(), out.size());
  ring.sub(out.first(shared), c.first(shared), out.first(shared));
  ring.neg(out.subspan(shared), out.subspan(shared));
}

/// A long output is found in pieces, each from only the coefficients that reach it.
void multiplyBySchoolbook(const Ring& ring, Out out, In a, In b, size_t from) {
  constexpr size_t piece = 1 << 12;
  if (out.size() <= piece || !ring.asResidues()) return ring.product(out, a, b, from);
  if (a.size() < b.size()) std::swap(a, b);
  for (size_t done = 0; done < ring.length(out); done += piece) {
    const Out part = ring.slice(out, done, done + piece);
    const size_t skipped = from + done - std::min(from + done, ring.length(b) - 1);
    poll(ring.workOfProducts(b) * piece);
    ring.product(part, ring.slice(a, skipped, from + done + piece), b, from + done - skipped);
  }
}

void multiplyByTransform(const Residues& ring, Out out, In a, In b, transform::Window window,
                         transform::Cache* cache) {
  const auto sink = [&](const transform::Chunk& chunk) { ring.reduce(out, chunk); };
  transform::convolve(ring.alphabet(), a, b, window, sink, cache);
}

}  // namespace

Method fastestMethod(const Ring& ring, size_t lengthA, size_t lengthB, size_t outputs) {
  const Residues* residues = ring.asResidues();
  if (!residues) return Method::schoolbook;
  const cutoffs::ProductTable& table = cutoffs::product();
  const cutoffs::Product& row = *std::find_if(table.begin(), table.end() - 1, [&](const auto& r) {
    return residues->alphabet().bits <= r.bits;
  });
  // The schoolbook method costs a step for each term and the others about one for each coefficient.
  // Their ratio is half the length for a balanced product, which is what the table is measured on.
  const size_t terms = std::min(lengthA * lengthB, outputs * std::min(lengthA, lengthB));
  const auto reaches = [&](size_t cutoff) { return 2 * terms >= cutoff * (lengthA + lengthB); };
  if (reaches(row.transform)) return Method::transform;
  return reaches(row.kronecker) ? Method::kronecker : Method::schoolbook;
}

void multiply(const Ring& ring, Out out, In a, In b, size_t from, Method method,
              transform::Cache* cache) {
  // Drop the coefficients that lie too high to reach the window, and those too low. A cached
  // operand must stay as it is.
  const size_t to = from + ring.length(out);
  a = ring.normalised(ring.slice(a, 0, to));
  b = ring.normalised(cache ? b : ring.slice(b, 0, to));
  if (a.empty() || b.empty() || from + 1 >= ring.length(a) + ring.length(b)) return clear(out);
  const size_t skipA = from - std::min(from, ring.length(b) - 1);
  const size_t skipB = cache ? 0 : from - std::min(from, ring.length(a) - 1);
  a = a.subspan(skipA * ring.limbs());
  b = b.subspan(skipB * ring.limbs());
  from -= skipA + skipB;

  const Out live = ring.slice(out, 0, ring.length(a) + ring.length(b) - 1 - from);
  clear(out.subspan(live.size()));
  if (live.empty()) return;
  const size_t count = ring.length(live);
  if (method == Method::fastest || !ring.asResidues())
    method = fastestMethod(ring, ring.length(a), ring.length(b), count);
  if (method == Method::schoolbook) return multiplyBySchoolbook(ring, live, a, b, from);
  if (method == Method::kronecker) return multiplyByKronecker(*ring.asResidues(), live, a, b, from);
  multiplyByTransform(*ring.asResidues(), live, a, b, {from, from + count}, cache);
}

/// A short difference is its own residue modulo x^period − 1, so the product may wrap around.
void subtractProduct(const Ring& ring, Out out, In c, In a, In b, transform::Cache* cache) {
  const size_t count = ring.length(out);
  const size_t period = std::max(std::bit_ceil(count), transform::Plan::smallestSize);
  const size_t lengthA = std::min(ring.length(a), count);
  const size_t lengthB = std::min(ring.length(b), count);
  if (lengthA + lengthB <= period || transform::isUnbalanced(lengthA, lengthB) ||
      fastestMethod(ring, lengthA, lengthB, count) != Method::transform) {
    multiply(ring, out, a, b);
    return subtractFrom(ring, c, out);
  }
  Scratch memory[3];
  multiplyByTransform(*ring.asResidues(), out, folded(ring, a, period, memory[0]),
                      folded(ring, b, period, memory[1]), {0, count, period}, cache);
  if (!cache || cache->wanted == 0) subtractFrom(ring, folded(ring, c, period, memory[2]), out);
}

void multiplyPolynomialMatrices(const Ring& ring, Out out, const transform::SequenceMatrix& A,
                                const transform::SequenceMatrix& B, size_t from) {
  const size_t outputs = A.rows * B.cols;
  const size_t count = ring.length(out) / outputs;
  const auto entry = [&](size_t i) { return ring.slice(out, i * count, (i + 1) * count); };
  const size_t lengthA = transform::longestEntry(ring.limbs(), A);
  const size_t lengthB = transform::longestEntry(ring.limbs(), B);
  if (count == 0 || lengthA == 0 || lengthB == 0) return clear(out);

  if (from + count < lengthA + lengthB && !transform::isUnbalanced(lengthA, lengthB) &&
      fastestMethod(ring, lengthA, lengthB, count) == Method::transform) {
    const auto sink = [&](size_t i, const transform::Chunk& chunk) {
      ring.asResidues()->reduce(entry(i), chunk);
    };
    return transform::convolveMatrices(ring.asResidues()->alphabet(), A, B, {from, from + count},
                                       sink);
  }
  clear(out);
  const Scratch product = ring.room(count);
  for (size_t i = 0; i < outputs; i++) {
    for (size_t k = 0; k < A.cols; k++) {
      const In a = A.entries[i / B.cols * A.cols + k];
      multiply(ring, product.span(), a, B.entries[k * B.cols + i % B.cols], from);
      ring.add(entry(i), entry(i), product.span());
    }
  }
}

}  // namespace chert::nmod
