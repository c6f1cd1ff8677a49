#include "nmod/wide_ring.hpp"

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"
#include "nmod/cutoffs.hpp"
#include "nmod/word_sums.hpp"
#include "zz/matrix.hpp"

namespace chert::nmod {
namespace {

/// out = x mod n. `quotient` is scratch space for |x| words.
void takeRemainder(Word* out, In x, In n, Word* quotient) {
  x = trimmed(x);
  if (x.size() < n.size()) return copyPadded({out, n.size()}, x);
  if (x.size() >= integer::cutoffs::ownRemainder) {
    return copyPadded({out, n.size()}, limbsOf(integer::residue(integerFrom(x), integerFrom(n))));
  }
  mpn_tdiv_qr(quotient, out, 0, x.data(), x.size(), n.data(), n.size());
}

/// A sum of products of residues, reduced only when it is read.
class Sum {
 public:
  explicit Sum(In n) : n_(n), width_(2 * n.size() + 1), memory_(2 * width_) { clear(sum()); }

  /// Adds `count` products. The residues of a follow one another, and those of b lie `step` words
  /// apart.
  void addProducts(const Word* a, const Word* b, size_t count = 1, ptrdiff_t step = 0) {
    const size_t limbs = n_.size();
    if (limbs == 2) return addByColumns<2>(a, b, count, step);
    if (limbs == 3) return addByColumns<3>(a, b, count, step);
    if (limbs == 4) return addByColumns<4>(a, b, count, step);
    for (ptrdiff_t i = 0; i < ptrdiff_t(count); i++) {
      integer::multiply({spare(), 2 * limbs}, {a + i * limbs, limbs}, {b + i * step, limbs});
      sum().back() += mpn_add_n(sum().data(), sum().data(), spare(), 2 * limbs);
    }
  }

  void add(const Word* a) { mpn_add(sum().data(), sum().data(), width_, a, n_.size()); }

  /// Writes the residue of the sum, and starts a new one.
  void take(Word* out) {
    takeRemainder(out, sum(), n_, spare());
    clear(sum());
  }

 private:
  /// For so few limbs that a call to GMP would cost more than the product. Each word of the sum is
  /// finished in turn, over all the products.
  template <size_t limbs>
  void addByColumns(const Word* a, const Word* b, ptrdiff_t count, ptrdiff_t step) {
    Word* words = memory_.data();
    DoubleWord carry = 0;
#pragma GCC unroll 9
    for (size_t k = 0; k <= 2 * limbs; k++) {
      LongSum column{carry + words[k]};
      for (ptrdiff_t i = 0; i < count; i++) {
#pragma GCC unroll 4
        for (size_t j = 0; j < limbs; j++) {
          if (k - j < limbs) column.add(a[i * limbs + j], (b + i * step)[k - j]);
        }
      }
      words[k] = low(column.sum);
      carry = join(column.top, high(column.sum));
    }
  }

  Out sum() const { return memory_.span().first(width_); }
  Word* spare() const { return memory_.data() + width_; }

  In n_;
  size_t width_;
  Scratch memory_;
};

/// Calls step(i) with the place of each element, where a step is about a product and a remainder.
void forEachElement(const Ring& ring, In list, const auto& step) {
  const size_t limbs = ring.limbs();
  forEachPolling(ring.length(list), 4 * Word(limbs) * limbs, [&](size_t i) { step(i * limbs); });
}

}  // namespace

bool WideRing::tryInvert(Out out, In a) const {
  const integer::Bezout found = integer::extendedGcd(integerFrom(a), modulus());
  if (found.gcd == 1) copyPadded(out, limbsOf(modulo(found.s, modulus())));
  return found.gcd == 1;
}

void WideRing::add(Out out, In a, In b) const {
  const size_t k = limbs();
  for (size_t i = 0; i < out.size(); i += k) {
    const Word carry = mpn_add_n(&out[i], &a[i], &b[i], k);
    if (carry || mpn_cmp(&out[i], n_.data(), k) >= 0) mpn_sub_n(&out[i], &out[i], n_.data(), k);
  }
}

void WideRing::sub(Out out, In a, In b) const {
  const size_t k = limbs();
  for (size_t i = 0; i < out.size(); i += k) {
    if (mpn_sub_n(&out[i], &a[i], &b[i], k)) mpn_add_n(&out[i], &out[i], n_.data(), k);
  }
}

void WideRing::neg(Out out, In a) const {
  const size_t k = limbs();
  for (size_t i = 0; i < out.size(); i += k) {
    if (mpn_neg(&out[i], &a[i], k)) mpn_add_n(&out[i], &out[i], n_.data(), k);
  }
}

void WideRing::scale(Out out, In a, In c) const {
  Sum sum(n_);
  forEachElement(*this, out, [&](size_t i) {
    sum.addProducts(&a[i], c.data());
    sum.take(&out[i]);
  });
}

void WideRing::addScaled(Out out, In a, In c) const {
  Sum sum(n_);
  forEachElement(*this, out, [&](size_t i) {
    sum.addProducts(&a[i], c.data());
    sum.add(&out[i]);
    sum.take(&out[i]);
  });
}

void WideRing::mulEach(Out out, In a, In b) const {
  Sum sum(n_);
  forEachElement(*this, out, [&](size_t i) {
    sum.addProducts(&a[i], &b[i]);
    sum.take(&out[i]);
  });
}

void WideRing::dot(Out out, In a, In b) const {
  Sum sum(n_);
  sum.addProducts(a.data(), b.data(), length(a), limbs());
  sum.take(out.data());
}

void WideRing::reduce(Out out, In values, size_t width) const {
  const Scratch quotient(width);
  forEachPolling(length(out), Word(width) * limbs(), [&](size_t i) {
    takeRemainder(&out[i * limbs()], values.subspan(i * width, width), n_, quotient.data());
  });
}

/// Σ dⱼ·(p₀⋯pⱼ₋₁ mod n), one limb at a time. With at most 64 digits below 2⁵⁰, a column sums to
/// less than 2¹²¹, and the whole is one word longer than n.
void WideRing::reduce(Out out, const transform::Chunk& chunk) const {
  const size_t k = limbs();
  const size_t digits = chunk.digits;
  const Scratch weights(k * digits), weight(k), total(k + 1), quotient(k + 1);
  copyPadded(weight.span(), {{1}});
  for (size_t j = 0; j < digits; j++) {
    for (size_t limb = 0; limb < k; limb++) weights[limb * digits + j] = weight[limb];
    total[k] = mpn_mul_1(total.data(), weight.data(), k, transform::basisPrimes()[j]);
    takeRemainder(weight.data(), total.span(), n_, quotient.data());
  }
  for (size_t i = 0; i < chunk.count; i++) {
    DoubleWord column = 0;
    for (size_t limb = 0; limb < k; limb++) {
      const Word* factors = &weights[limb * digits];
      for (size_t j = 0; j < digits; j++) column += mulWide(chunk.row(j)[i], factors[j]);
      total[limb] = low(column);
      column >>= 64;
    }
    total[k] = low(column);
    takeRemainder(&out[(chunk.position + i) * k], total.span(), n_, quotient.data());
  }
}

void WideRing::product(Out out, In a, In b, size_t from) const {
  const size_t k = limbs();
  Sum sum(n_);
  forEachPolling(length(out), workOfProducts(a.size() < b.size() ? a : b), [&](size_t i) {
    const size_t j = from + i;
    const Terms terms(length(a), length(b), j);
    sum.addProducts(&a[terms.first * k], &b[(j - terms.first) * k], terms.end - terms.first, -k);
    sum.take(&out[i * k]);
  });
}

void WideRing::matrixProduct(Out out, In A, In B, Dimensions size) const {
  const size_t bits = 2 * alphabet().bits + ceilLog2(size.inner);
  const size_t side = std::min({size.rows, size.inner, size.cols});
  const bool suitsColumns = limbs() <= 4 && side * (limbs() - 1) < cutoffs::matricesByPrimes();
  if (suitsColumns || !zz::prefersResidues(size, bits)) return Ring::matrixProduct(out, A, B, size);
  const auto entryOf = [this](In M) {
    return [this, M](size_t i) { return zz::Entry(trimmed(at(M, i)), false); };
  };
  size_t next = 0;
  zz::multiplyByResidues(entryOf(A), entryOf(B), size, bits, [&](const Integer& x) {
    const Out entry = at(out, next++);
    if (x == 0) {
      clear(entry);
    } else {
      reduce(entry, limbsOf(x), limbsOf(x).size());
    }
  });
}

}  // namespace chert::nmod
