// Polynomials modulo n. Each binding returns the length of its result without leading zeros.
#include "bindings/define.hpp"
#include "nmod/multiply.hpp"

namespace chert::bindings {
namespace {

using nmod::Ring;

void requireResidues(const Ring& ring, std::initializer_list<In> arrays) {
  if (ring.limbs() == 1) return;
  for (const In array : arrays) require(array.size() % ring.limbs() == 0, "a residue is cut short");
}

size_t lengthOf(const Ring& ring, In result) { return ring.length(ring.normalised(result)); }

size_t polyAdd(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  if (a.size() < b.size()) std::swap(a, b);
  require(out.size() == a.size(), "wrong lengths");
  ring.add(out.first(b.size()), a.first(b.size()), b);
  copyPadded(out.subspan(b.size()), a.subspan(b.size()));
  return lengthOf(ring, out);
}

size_t polySub(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  require(out.size() == std::max(a.size(), b.size()), "wrong lengths");
  const size_t shared = std::min(a.size(), b.size());
  ring.sub(out.first(shared), a.first(shared), b.first(shared));
  const Out rest = out.subspan(shared);
  a.size() > shared ? copyPadded(rest, a.subspan(shared)) : ring.neg(rest, b.subspan(shared));
  return lengthOf(ring, out);
}

size_t polyScale(const Ring& ring, Out out, In a, In c) {
  requireResidues(ring, {a});
  require(out.size() == a.size() && c.size() == ring.limbs(), "wrong lengths");
  ring.scale(out, a, c);
  return lengthOf(ring, out);
}

size_t polyReduce(const Ring& ring, Out out, In values, size_t width) {
  requireResidues(ring, {out});
  require(width > 0 && width <= limits::arrayWords && values.size() == ring.length(out) * width,
          "wrong lengths");
  ring.reduce(out, values, width);
  return lengthOf(ring, out);
}

size_t polyMul(const Ring& ring, Out out, In a, In b, size_t from) {
  requireResidues(ring, {out, a, b});
  nmod::multiply(ring, out, a, b, from);
  return lengthOf(ring, out);
}

/// One method, whatever the size: for tests and tuning.
size_t polyMulBy(const Ring& ring, Out out, In a, In b, size_t from, size_t method) {
  requireResidues(ring, {out, a, b});
  require(method <= size_t(nmod::Method::transform), "unknown method");
  nmod::multiply(ring, out, a, b, from, nmod::Method(method));
  return lengthOf(ring, out);
}

}  // namespace

void defineResidues(Napi::Object exports) {
  define<polyAdd>(exports, "polyAdd");
  define<polySub>(exports, "polySub");
  define<polyScale>(exports, "polyScale");
  define<polyReduce>(exports, "polyReduce");
  define<polyMul>(exports, "polyMul");
  define<polyMulBy>(exports, "polyMulBy");
}

}  // namespace chert::bindings
