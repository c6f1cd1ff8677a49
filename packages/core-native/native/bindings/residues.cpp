// Lists of residues.
#include "bindings/checks.hpp"
#include "nmod/lists.hpp"
#include "nmod/logarithm.hpp"
#include "nmod/power.hpp"

namespace chert::bindings {
namespace {

size_t listAdd(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  if (a.size() < b.size()) std::swap(a, b);
  requireLengths(out.size() == a.size());
  ring.add(out.first(b.size()), a.first(b.size()), b);
  copyPadded(out.subspan(b.size()), a.subspan(b.size()));
  return lengthOf(ring, out);
}

size_t listSub(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  requireLengths(out.size() == std::max(a.size(), b.size()));
  const size_t shared = std::min(a.size(), b.size());
  ring.sub(out.first(shared), a.first(shared), b.first(shared));
  const Out rest = out.subspan(shared);
  a.size() > shared ? copyPadded(rest, a.subspan(shared)) : ring.neg(rest, b.subspan(shared));
  return lengthOf(ring, out);
}

size_t listScale(const Ring& ring, Out out, In a, In c) {
  requireResidues(ring, {a});
  requireLengths(out.size() == a.size() && c.size() == ring.limbs());
  ring.scale(out, a, c);
  return lengthOf(ring, out);
}

size_t listMulEach(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  requireLengths(out.size() == std::min(a.size(), b.size()));
  ring.mulEach(out, a.first(out.size()), b.first(out.size()));
  return lengthOf(ring, out);
}

void listDot(const Ring& ring, Out out, In a, In b) {
  requireResidues(ring, {a, b});
  requireLengths(out.size() == ring.limbs());
  const size_t shared = std::min(a.size(), b.size());
  ring.dot(out, a.first(shared), b.first(shared));
}

void listPower(const Ring& ring, Out out, In a, const Integer& e) {
  requireLengths(out.size() == ring.limbs() && a.size() == ring.limbs());
  require(e > 0, "the exponent must be positive");
  nmod::power(ring, out, a, e);
}

size_t listReduce(const nmod::Residues& ring, Out out, In values, size_t width) {
  requireResidues(ring, {out});
  requireCounts({width});
  requireLengths(width > 0 && values.size() == ring.length(out) * width);
  ring.reduce(out, values, width);
  return lengthOf(ring, out);
}

/// A kernel that maps a list to one of the same length.
template <auto kernel, class... Rest>
size_t mapList(const Ring& ring, Out out, In a, Rest... rest) {
  requireResidues(ring, {a});
  requireLengths(out.size() == a.size());
  kernel(ring, out, a, rest...);
  return lengthOf(ring, out);
}

void requireItems(size_t limbs, In out, In x) {
  requireLengths(limbs > 0 && out.size() % limbs == 0 && x.size() % limbs == 0);
}

void listReverse(Out out, In x, size_t limbs) {
  requireItems(limbs, out, x);
  nmod::reverse(out, x, limbs);
}

void listCopy(Out out, In x, size_t limbs, size_t rows, size_t cols, size_t from, size_t rowStep,
              size_t colStep, size_t to, size_t toStep) {
  requireItems(limbs, out, x);
  const Grid grid{rows, cols, from, rowStep, colStep, to, toStep};
  requireGrid(grid, out.size() / limbs);
  nmod::copyGrid(out, x, limbs, grid);
}

void listSelect(Out out, In x, size_t limbs, In indices) {
  requireItems(limbs, out, x);
  requireLengths(out.size() / limbs == indices.size());
  nmod::select(out, x, limbs, indices);
}

size_t listSupport(Out indices, In x, size_t limbs) {
  requireItems(limbs, {}, x);
  requireLengths(indices.size() == x.size() / limbs);
  return nmod::support(indices, x, limbs);
}

size_t listScatter(const Ring& ring, Out out, In a, In places) {
  requireResidues(ring, {out, a});
  requirePlaces(places, ring.length(a), ring.length(out));
  nmod::scatter(ring, out, a, places);
  return lengthOf(ring, out);
}

size_t trimmedLength(In x) { return trimmed(x).size(); }

std::optional<Integer> logarithmByRho(const Ring& ring, In g, In h, const Integer& order) {
  requireLengths(g.size() == ring.limbs() && h.size() == ring.limbs());
  require(order > 1 && bitLength(order) <= 64, "the order must fit a word");
  const std::optional<Word> e = nmod::logarithmByRho(ring, g, h, lowWord(order));
  return e ? std::optional(integerFrom(*e)) : std::nullopt;
}

}  // namespace

void defineResidues(Napi::Object exports) {
  define<listAdd>(exports, "listAdd");
  define<listSub>(exports, "listSub");
  define<listScale>(exports, "listScale");
  define<listMulEach>(exports, "listMulEach");
  define<listDot>(exports, "listDot");
  define<listPower>(exports, "listPower");
  define<listReduce>(exports, "listReduce");
  define<mapList<nmod::invertEach>>(exports, "listInvertEach");
  define<mapList<nmod::prefixProducts>>(exports, "listPrefixProducts");
  define<mapList<nmod::scaleByIndex, size_t>>(exports, "listScaleByIndex");
  define<mapList<nmod::divideByIndex, size_t>>(exports, "listDivideByIndex");
  define<listReverse>(exports, "listReverse");
  define<listCopy>(exports, "listCopy");
  define<listSelect>(exports, "listSelect");
  define<listSupport>(exports, "listSupport");
  define<listScatter>(exports, "listScatter");
  define<trimmedLength>(exports, "trimmedLength");
  define<logarithmByRho>(exports, "logarithmByRho");
}

}  // namespace chert::bindings
