#include "nmod/word_ring.hpp"

#include "cuda/offload.hpp"
#include "nmod/cutoffs.hpp"
#include "nmod/word_sums.hpp"
#include "vector/dispatch.hpp"

namespace chert::nmod {
namespace {

/// Calls body(Sum{}) with the cheapest accumulator that holds `terms` products.
void withSum(const transform::Alphabet& alphabet, size_t terms, const auto& body) {
  if (alphabet.bits + ceilLog2(terms) <= 64) {
    body(ShortSum{});
  } else {
    body(LongSum{});
  }
}

}  // namespace

bool WordRing::tryInvert(Out out, In a) const {
  const Inversion found = n_.invert(a[0]);
  if (found.gcd == 1) out[0] = found.inverse;
  return found.gcd == 1;
}

void WordRing::add(Out out, In a, In b) const { vectorKernels().words.add(out, a, b, n_); }

void WordRing::sub(Out out, In a, In b) const { vectorKernels().words.sub(out, a, b, n_); }

void WordRing::neg(Out out, In a) const {
  const Modulus n = n_;
  for (size_t i = 0; i < out.size(); i++) out[i] = n.neg(a[i]);
}

void WordRing::scale(Out out, In a, In c) const { vectorKernels().words.scale(out, a, c[0], n_); }

void WordRing::addScaled(Out out, In a, In c) const {
  vectorKernels().words.addScaled(out, a, c[0], n_);
}

void WordRing::mulEach(Out out, In a, In b) const {
  const Modulus n = n_;
  for (size_t i = 0; i < out.size(); i++) out[i] = n.mul(a[i], b[i]);
}

void WordRing::dot(Out out, In a, In b) const { out[0] = vectorKernels().words.dot(a, b, n_); }

void WordRing::reduce(Out out, In values, size_t width) const {
  const Modulus n = n_;
  if (width == 1) {
    for (size_t i = 0; i < out.size(); i++) out[i] = n.reduceWord(values[i]);
    return;
  }
  for (size_t i = 0; i < out.size(); i++) {
    const Word* value = &values[i * width];
    size_t j = width;
    Word r = value[j - 1] < n.value() ? value[--j] : 0;
    while (j > 0) r = n.reduce(join(r, value[--j]));
    out[i] = r;
  }
}

void WordRing::reduce(Out out, const transform::Chunk& chunk) const {
  Word* place = &out[chunk.position];
  if (chunk.reduced) return void(std::copy_n(chunk.rows, chunk.count, place));
  Word weights[4] = {n_.reduce(1)};
  for (size_t j = 1; j < chunk.digits; j++) {
    weights[j] = n_.mul(transform::basisPrimes()[j - 1], weights[j - 1]);
  }
  vectorKernels().combineDigits(place, chunk, weights, n_);
}

void WordRing::product(Out out, In a, In b, size_t from) const {
  const bool isWorthVectors = out.size() >= cutoffs::vectorProduct && alphabet().bits <= 32;
  if (isWorthVectors && vectorKernels().words.tryProduct(out, a, b, from, n_)) return;
  withSum(alphabet(), std::min(a.size(), b.size()), [&, n = n_](auto zero) {
    for (size_t k = from; k < from + out.size(); k++) {
      const Terms terms(a.size(), b.size(), k);
      auto sum = zero;
      for (size_t i = terms.first; i < terms.end; i++) sum.add(a[i], b[k - i]);
      out[k - from] = sum.reduce(n);
    }
  });
}

void WordRing::matrixProduct(Out out, In A, In B, Dimensions size) const {
  // With fewer columns, most lanes of a tile would be idle.
  if (size.cols < 3) return Ring::matrixProduct(out, A, B, size);
  if (cuda::offloadMatrices(out, A, B, size, n_)) return;
  vectorKernels().words.multiplyMatrices(out, A, B, size, n_);
}

}  // namespace chert::nmod
