#include <numeric>

#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "mpoly/hensel.hpp"
#include "mpoly/terms.hpp"

namespace chert::kernels {
namespace {

using mpoly::Layout;

Layout layoutOf(size_t variables, size_t bits) { return {variables, bits}; }

/// Whether the layout is within the limits, and the arrays hold whole keys.
bool areKeys(Word variables, Word bits, std::initializer_list<In> arrays) {
  if (variables > limits::keyFields || bits < 2 || bits > limits::fieldBits) return false;
  const Word keyBits = variables * bits;
  if (keyBits > Word(64) * limits::termWords) return false;
  if (keyBits > std::numeric_limits<size_t>::max() / 2) return false;
  const size_t words = layoutOf(variables, bits).words();
  return std::ranges::all_of(arrays, [words](In keys) { return keys.size() % words == 0; });
}

/// Whether these are the keys of a polynomial with so many terms, which is not 0.
bool areTerms(Layout layout, In keys, size_t count) {
  return count > 0 && count == layout.count(keys) && mpoly::areFalling(layout, keys);
}

bool isDivision(Layout layout, In keys, size_t count, In lengths, In bound) {
  if (lengths.empty() || count != layout.count(keys)) return false;
  if (!bound.empty() && bound.size() != layout.words()) return false;
  for (size_t i = 0; i < lengths.size(); i++) {
    if (lengths[i] > layout.count(keys)) return false;
    const In own = keys.first(lengths[i] * layout.words());
    const bool isZeroDividend = i == 0 && own.empty();
    if (!isZeroDividend && !areTerms(layout, own, lengths[i])) return false;
    keys = keys.subspan(own.size());
  }
  return true;
}

bool hasNoZero(const zz::List& list) {
  for (size_t i = 0; i < list.size(); i++) {
    if (list[i].isZero()) return false;
  }
  return true;
}

Word sumOf(In words) { return std::accumulate(words.begin(), words.end(), Word(0)); }

bool areDegrees(In degrees) {
  const auto isDegree = [](Word degree) { return degree >= 1 && isCount(degree); };
  return !degrees.empty() && std::ranges::all_of(degrees, isDegree) && isCount(sumOf(degrees));
}

template <class Coefficients>
using Tuple = std::tuple<GrowingWords, Coefficients>;

template <class Coefficients>
Tuple<Coefficients> asTuple(mpoly::Terms<Coefficients>&& terms) {
  return {std::move(terms.keys), std::move(terms.coefficients)};
}

template <class Coefficients>
auto asTuples(std::optional<std::vector<mpoly::Terms<Coefficients>>>&& all) {
  std::optional<std::vector<Tuple<Coefficients>>> tuples;
  if (!all) return tuples;
  tuples.emplace();
  for (auto& terms : *all) tuples->push_back(asTuple(std::move(terms)));
  return tuples;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/sparse.inc"
