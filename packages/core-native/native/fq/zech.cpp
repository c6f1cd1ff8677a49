#include "fq/zech.hpp"

#include "base/poll.hpp"
#include "fq/cutoffs.hpp"

namespace chert::fq {

ZechField::ZechField(Word p, Word order, In tables, std::unique_ptr<const Ring> inner,
                     bool isBinary)
    : Ring(1),
      p_(p),
      units_(order - 1),
      mask_(std::bit_ceil(order) - 1),
      tables_(tables),
      inner_(std::move(inner)),
      isBinary_(isBinary) {}

void ZechField::setEach(Out out, In words) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = lookUp(elements, words[i] % p_);
}

bool ZechField::tryInvert(Out out, In a) const {
  if (a[0] == 0) return false;
  out[0] = a[0] == 1 ? 1 : units_ + 2 - a[0];
  return true;
}

void ZechField::add(Out out, In a, In b) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = plus(a[i], b[i]);
}

void ZechField::sub(Out out, In a, In b) const {
  const Word sign = minusOne();
  for (size_t i = 0; i < out.size(); i++) out[i] = plus(a[i], times(b[i], sign));
}

void ZechField::neg(Out out, In a) const { scale(out, a, {{minusOne()}}); }

void ZechField::scale(Out out, In a, In c) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = times(a[i], c[0]);
}

void ZechField::addScaled(Out out, In a, In c) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = plus(out[i], times(a[i], c[0]));
}

void ZechField::mulEach(Out out, In a, In b) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = times(a[i], b[i]);
}

/// In characteristic 2 the indices add by exclusive or, so that no step waits for the one before.
Word ZechField::sumOfProducts(const Word* a, const Word* b, size_t count,
                              std::ptrdiff_t step) const {
  Word sum = 0;
  for (std::ptrdiff_t i = 0; i < std::ptrdiff_t(count); i++) {
    const Word term = times(a[i], b[i * step]);
    sum = isBinary_ ? sum ^ lookUp(indices, term) : plus(sum, term);
  }
  return isBinary_ ? lookUp(elements, sum) : sum;
}

void ZechField::dot(Out out, In a, In b) const {
  out[0] = sumOfProducts(a.data(), b.data(), a.size(), 1);
}

bool ZechField::repaysConversion(size_t side) const {
  return side >= cutoffs::zechConversion * inner_->limbs();
}

void ZechField::product(Out out, In a, In b, size_t from) const {
  if (repaysConversion(std::min({a.size(), b.size(), out.size()}))) {
    const bool square = a.data() == b.data() && a.size() == b.size();
    const Scratch x = toInner(a), y = square ? Scratch() : toInner(b), z = inner_->room(out.size());
    inner_->product(z.span(), x.span(), (square ? x : y).span(), from);
    return fromInner(out, z.span());
  }
  forEachPolling(out.size(), 4 * std::min(a.size(), b.size()), [&](size_t i) {
    const nmod::Terms terms(a.size(), b.size(), from + i);
    out[i] =
        sumOfProducts(&a[terms.first], &b[from + i - terms.first], terms.end - terms.first, -1);
  });
}

void ZechField::matrixProduct(Out out, In A, In B, nmod::Dimensions size) const {
  if (!repaysConversion(std::min({size.rows, size.inner, size.cols})))
    return Ring::matrixProduct(out, A, B, size);
  const Scratch C = inner_->room(out.size());
  inner_->matrixProduct(C.span(), toInner(A).span(), toInner(B).span(), size);
  fromInner(out, C.span());
}

Scratch ZechField::toInner(In a) const {
  Scratch digits = inner_->room(a.size());
  const std::uint32_t p = p_;
  forEachPolling(a.size(), 8 * inner_->limbs(), [&](size_t i) {
    std::uint32_t index = lookUp(indices, a[i]);
    for (Word& digit : inner_->at(digits.span(), i)) {
      digit = isBinary_ ? index : index % p;
      index /= p;
    }
  });
  return digits;
}

void ZechField::fromInner(Out out, In a) const {
  for (size_t i = 0; i < out.size(); i++) {
    const In digits = inner_->at(a, i);
    Word index = 0;
    for (size_t k = digits.size(); k-- > 0;) index = index * p_ + digits[k];
    out[i] = lookUp(elements, index);
  }
}

}  // namespace chert::fq
