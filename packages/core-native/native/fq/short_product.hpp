// One product in GF(pᵈ), for a word p and a low degree, with no memory but the stack.
#pragma once

#include "fq/cutoffs.hpp"
#include "nmod/ring.hpp"
#include "nmod/word_sums.hpp"

namespace chert::fq {

/// `table` has xᵈ, …, x²ᵈ⁻² modulo the field's polynomial. Each coefficient of the result is one
/// sum, of at most 2d − 1 products, which `Sum` must be able to hold. `out` may be an operand.
template <class Sum>
void shortProduct(const Modulus& p, Out out, In a, In b, In table) {
  const size_t d = out.size();
  const auto coefficient = [&](size_t k) {
    Sum sum;
    const nmod::Terms terms(d, d, k);
    for (size_t i = terms.first; i < terms.end; i++) sum.add(a[i], b[k - i]);
    return sum;
  };
  Word upper[cutoffs::shortDegree], result[cutoffs::shortDegree];
  for (size_t k = 0; k + 1 < d; k++) upper[k] = coefficient(d + k).reduce(p);
  for (size_t j = 0; j < d; j++) {
    Sum sum = coefficient(j);
    for (size_t k = 0; k + 1 < d; k++) sum.add(upper[k], table[k * d + j]);
    result[j] = sum.reduce(p);
  }
  std::copy_n(result, d, out.begin());
}

inline void shortProduct(const Modulus& p, Out out, In a, In b, In table) {
  // 2d·p² is then below p·2⁶⁴.
  const bool sumsAreShort = bitLength(p.value()) + bitLength(2 * out.size()) <= 64;
  if (sumsAreShort) return shortProduct<nmod::ShortSum>(p, out, a, b, table);
  shortProduct<nmod::LongSum>(p, out, a, b, table);
}

}  // namespace chert::fq
