#include "nmod/multiply.hpp"

#include "integer/multiply.hpp"
#include "nmod/cutoffs.hpp"
#include "transform/convolve.hpp"

namespace chert::nmod {
namespace {

/// A polynomial's value at 2^slot. Two spare words let every limb be written without a test.
Scratch pack(const Ring& ring, In f, size_t slot) {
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
void multiplyByKronecker(const Ring& ring, Out out, In a, In b, size_t from) {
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

Method fastestMethod(const Ring& ring, size_t lengthA, size_t lengthB, size_t outputs) {
  const cutoffs::ProductTable& table = cutoffs::product();
  const cutoffs::Product& row = *std::find_if(table.begin(), table.end() - 1, [&](const auto& r) {
    return ring.alphabet().bits <= r.bits;
  });
  // The schoolbook method costs a step for each term and the others about one for each coefficient.
  // Their ratio is half the length for a balanced product, which is what the table is measured on.
  const size_t terms = std::min(lengthA * lengthB, outputs * std::min(lengthA, lengthB));
  const auto reaches = [&](size_t cutoff) { return 2 * terms >= cutoff * (lengthA + lengthB); };
  if (reaches(row.transform)) return Method::transform;
  return reaches(row.kronecker) ? Method::kronecker : Method::schoolbook;
}

}  // namespace

void multiply(const Ring& ring, Out out, In a, In b, size_t from, Method method) {
  // Drop the coefficients that lie too high to reach the window, and those too low.
  const size_t to = from + ring.length(out);
  a = ring.normalised(ring.slice(a, 0, to));
  b = ring.normalised(ring.slice(b, 0, to));
  if (a.empty() || b.empty() || from + 1 >= ring.length(a) + ring.length(b)) return clear(out);
  const size_t skipA = from - std::min(from, ring.length(b) - 1);
  const size_t skipB = from - std::min(from, ring.length(a) - 1);
  a = a.subspan(skipA * ring.limbs());
  b = b.subspan(skipB * ring.limbs());
  from -= skipA + skipB;

  const Out live = ring.slice(out, 0, ring.length(a) + ring.length(b) - 1 - from);
  clear(out.subspan(live.size()));
  if (live.empty()) return;
  const size_t count = ring.length(live);
  if (method == Method::fastest)
    method = fastestMethod(ring, ring.length(a), ring.length(b), count);
  if (method == Method::schoolbook) return ring.schoolbook(live, a, b, from);
  if (method == Method::kronecker) return multiplyByKronecker(ring, live, a, b, from);
  preferHugePages(live);
  transform::convolve(ring.alphabet(), a, b, {from, from + count},
                      [&](const transform::Chunk& chunk) { ring.reduce(live, chunk); });
}

}  // namespace chert::nmod
