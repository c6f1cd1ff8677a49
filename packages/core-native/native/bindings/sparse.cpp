// Sparse polynomials in several variables. A layout is passed as its variables and its bits.
#include <numeric>

#include "bindings/checks.hpp"
#include "mpoly/hensel.hpp"
#include "mpoly/terms.hpp"

namespace chert::bindings {
namespace {

using mpoly::Layout;

Layout layoutOf(size_t variables, size_t bits, std::initializer_list<In> keys) {
  requireLengths(variables <= limits::keyFields && bits >= 2 && bits <= limits::fieldBits);
  const Layout layout{variables, bits};
  requireLengths(layout.words() <= limits::termWords);
  for (const In array : keys) requireLengths(array.size() % layout.words() == 0);
  return layout;
}

zz::Builder keysUnpack(size_t n, size_t bits, In keys) {
  return mpoly::unpackKeys(layoutOf(n, bits, {keys}), keys);
}

void keysPack(size_t n, size_t bits, Out keys, const zz::List& exponents) {
  mpoly::packKeys(layoutOf(n, bits, {keys}), keys, exponents);
}

zz::Builder keysRanges(size_t n, size_t bits, In keys) {
  requireLengths(!keys.empty());
  return mpoly::degreeRanges(layoutOf(n, bits, {keys}), keys);
}

void keysRemap(size_t n, size_t bits, In keys, Out out, size_t newBits, In sources) {
  const Layout from = layoutOf(n, bits, {keys}), to = layoutOf(sources.size(), newBits, {out});
  requireLengths(from.count(keys) == to.count(out));
  mpoly::remapKeys(to, out, from, keys, sources);
}

void keysShift(size_t n, size_t bits, Out out, In a, In b, size_t subtract) {
  const Layout layout = layoutOf(n, bits, {a, b});
  requireLengths(out.size() == a.size() * layout.count(b));
  mpoly::shiftKeys(layout.words(), out, a, b, subtract);
}

void keysToIndices(size_t bits, Out indices, In keys, In weights) {
  const Layout layout = layoutOf(weights.size(), bits, {keys});
  requireLengths(indices.size() == layout.count(keys));
  mpoly::keysToIndices(layout, indices, keys, weights);
}

void keysFromIndices(size_t bits, Out keys, In indices, In strides, In sizes) {
  const Layout layout = layoutOf(sizes.size(), bits, {keys});
  requireLengths(indices.size() == layout.count(keys) && strides.size() == sizes.size());
  requireLengths(std::ranges::count(strides, 0) + std::ranges::count(sizes, 0) == 0);
  mpoly::keysFromIndices(layout, keys, indices, strides, sizes);
}

size_t keysSort(size_t n, size_t bits, Out distinct, Out places, In keys) {
  const Layout layout = layoutOf(n, bits, {keys});
  requireLengths(distinct.size() == keys.size() && places.size() == layout.count(keys));
  return mpoly::sortKeys(layout.words(), distinct, places, keys);
}

/// Each key must be below the one before, and have its guard bits clear.
void requireTerms(Layout layout, In keys, size_t coefficients) {
  requireLengths(coefficients == layout.count(keys));
  const std::vector<Word> guards = layout.guards();
  const size_t words = guards.size(), spare = 64 * words - layout.variables * layout.bits;
  for (size_t i = 0; i < keys.size(); i += words) {
    Word stray = spare == 64 ? keys[i] : keys[i + words - 1] & ~(~Word(0) >> spare);
    for (size_t k = 0; k < words; k++) stray |= keys[i + k] & guards[k];
    require(stray == 0 && (i == 0 || mpn_cmp(&keys[i - words], &keys[i], words) > 0),
            "the keys are damaged");
  }
}

template <class Coefficients>
using Pair = std::pair<GrowingWords, Coefficients>;

template <class Coefficients>
Pair<Coefficients> asPair(mpoly::Terms<Coefficients>&& terms) {
  return {std::move(terms.keys), std::move(terms.coefficients)};
}

template <class Coefficients>
auto asPairs(std::optional<std::vector<mpoly::Terms<Coefficients>>>&& all) {
  std::optional<std::vector<Pair<Coefficients>>> pairs;
  if (!all) return pairs;
  pairs.emplace();
  for (auto& terms : *all) pairs->push_back(asPair(std::move(terms)));
  return pairs;
}

Layout factorLayout(size_t n, size_t bits, In keysA, size_t countA, In keysB, size_t countB) {
  const Layout layout = layoutOf(n, bits, {keysA, keysB});
  requireLengths(countA > 0 && countB > 0);
  requireTerms(layout, keysA, countA);
  requireTerms(layout, keysB, countB);
  return layout;
}

auto zzSparseMul(size_t n, size_t bits, In keysA, const zz::List& a, In keysB, const zz::List& b,
                 size_t chunked) {
  return asPair(mpoly::multiply(factorLayout(n, bits, keysA, a.size(), keysB, b.size()), keysA, a,
                                keysB, b, chunked));
}

auto sparseMul(const Ring& ring, size_t n, size_t bits, In keysA, In a, In keysB, In b,
               size_t chunked) {
  requireResidues(ring, {a, b});
  const Layout layout = factorLayout(n, bits, keysA, ring.length(a), keysB, ring.length(b));
  return asPair(mpoly::multiply(ring, layout, keysA, a, keysB, b, chunked));
}

mpoly::Division divisionOf(size_t n, size_t bits, In keys, size_t count, In lengths, In bound,
                           size_t whole) {
  const Layout layout = layoutOf(n, bits, {keys});
  requireLengths(!lengths.empty() && count == layout.count(keys) &&
                 (bound.empty() || bound.size() == layout.words()));
  size_t first = 0;
  for (const Word& length : lengths) {
    requireLengths(length <= count - first && (length > 0 || &length == lengths.data()));
    requireTerms(layout, keys.subspan(first * layout.words(), length * layout.words()), length);
    first += length;
  }
  return {layout, keys, lengths, bound, whole != 0};
}

auto zzSparseDivide(size_t n, size_t bits, In keys, const zz::List& coefficients, In lengths,
                    In bound, size_t whole) {
  for (size_t i = 0; i < coefficients.size(); i++)
    require(!coefficients[i].isZero(), "a term is 0");
  return asPairs(mpoly::divide(
      divisionOf(n, bits, keys, coefficients.size(), lengths, bound, whole), coefficients));
}

auto sparseDivide(const Ring& ring, size_t n, size_t bits, In keys, In coefficients, In lengths,
                  In bound, size_t whole) {
  requireResidues(ring, {coefficients});
  return asPairs(mpoly::divide(
      ring, divisionOf(n, bits, keys, ring.length(coefficients), lengths, bound, whole),
      coefficients));
}

bool liftFactors(const Ring& ring, Out out, In F, In factors, In leads, In degrees, size_t rows) {
  requireResidues(ring, {out, F, factors, leads});
  requireLengths(!degrees.empty());
  for (const size_t degree : degrees) requireCounts({degree, degree - 1});
  const size_t total = std::accumulate(degrees.begin(), degrees.end(), size_t(0));
  requireCounts({total, rows, rows - 1});
  requireLengths(ring.length(factors) == total + degrees.size() &&
                 ring.length(F) == rows * (total + 1));
  requireLengths(ring.length(leads) == rows * degrees.size() &&
                 out.size() == rows * factors.size());
  return mpoly::liftFactors(ring, out, F, factors, leads, degrees, rows);
}

}  // namespace

void defineSparse(Napi::Object exports) {
  define<keysUnpack>(exports, "keysUnpack");
  define<keysPack>(exports, "keysPack");
  define<keysRanges>(exports, "keysRanges");
  define<keysRemap>(exports, "keysRemap");
  define<keysShift>(exports, "keysShift");
  define<keysToIndices>(exports, "keysToIndices");
  define<keysFromIndices>(exports, "keysFromIndices");
  define<keysSort>(exports, "keysSort");
  define<zzSparseMul>(exports, "zzSparseMul");
  define<sparseMul>(exports, "sparseMul");
  define<zzSparseDivide>(exports, "zzSparseDivide");
  define<sparseDivide>(exports, "sparseDivide");
  define<liftFactors>(exports, "liftFactors");
}

}  // namespace chert::bindings
