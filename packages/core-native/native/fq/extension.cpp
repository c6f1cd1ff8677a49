#include "fq/extension.hpp"

#include "base/poll.hpp"
#include "fq/cutoffs.hpp"
#include "fq/short_product.hpp"
#include "nmod/euclid.hpp"
#include "nmod/lists.hpp"
#include "nmod/multiply.hpp"
#include "nmod/power.hpp"

namespace chert::fq {
namespace {

/// Long lists are handled in pieces of about this many words, which stay in the cache.
constexpr size_t pieceWords = 1 << 13;

/// Calls body(from, to) on ranges of items that are this many words each.
void inPieces(size_t count, size_t words, const auto& body) {
  const size_t piece = std::max<size_t>(pieceWords / words, 24);
  for (size_t from = 0; from < count; from += piece) {
    const size_t to = std::min(from + piece, count);
    pollIfLong(8 * Word(words) * (to - from));
    body(from, to);
  }
}

}  // namespace

Extension::Extension(In p, In modulus, In reciprocal, In table)
    : Ring(reciprocal.size()),
      degree_(reciprocal.size() / p.size()),
      modulus_(modulus),
      reciprocal_(reciprocal),
      table_(table) {
  if (p.size() == 1) {
    word_.emplace(p[0]);
  } else {
    wide_.emplace(p);
  }
}

void Extension::setEach(Out out, In words) const {
  clear(out);
  for (size_t i = 0; i < words.size(); i++) base().set(at(out, i).first(base().limbs()), words[i]);
}

bool Extension::tryInvert(Out out, In a) const {
  if (nmod::isZero(a)) return false;
  const size_t width = modulus_.size();
  const Scratch gcd(width), leads(width), matrix(4 * width), factor = base().room(1);
  nmod::euclid(base(), gcd.span(), leads.span(), matrix.span(), modulus_, a, degree_);
  base().invert(factor.span(), base().at(gcd.span(), 0));
  base().scale(out, matrix.span().subspan(width, limbs()), factor.span());
  return true;
}

void Extension::reduce(Out out, In products) const {
  const size_t d = degree_, k = base().limbs();
  if (table_.empty() || length(out) < cutoffs::batch) {
    const Scratch spare = room(1);
    forEachPolling(length(out), workOfProducts(modulus_), [&](size_t i) {
      nmod::reduceModulo(base(), at(out, i), products.subspan(i * slot(), slot()), modulus_,
                         reciprocal_, spare.span());
    });
    return;
  }
  inPieces(length(out), limbs(), [&](size_t from, size_t to) {
    const size_t count = to - from;
    const Out piece = slice(out, from, to);
    const Scratch parts = room(count);
    nmod::copyGrid(parts.span(), products, k,
                   {count, d - 1, from * (2 * d - 1) + d, 2 * d - 1, 1, 0, d - 1});
    base().matrixProduct(piece, parts.span().first(count * (d - 1) * k), table_, {count, d - 1, d});
    nmod::copyGrid(parts.span(), products, k, {count, d, from * (2 * d - 1), 2 * d - 1, 1, 0, d});
    base().add(piece, piece, parts.span());
  });
}

/// Multiplying by c is a linear map, whose rows are the xⁱ·c.
void Extension::scale(Out out, In a, In c) const {
  if (table_.empty() || length(a) < cutoffs::batch) {
    forEachPolling(length(a), workOfProducts(c),
                   [&](size_t i) { mulEach(at(out, i), at(a, i), c); });
    return;
  }
  const size_t k = base().limbs();
  const Scratch map = room(degree_), factor(k), result(out.size());
  copyPadded(map.span(), c);
  for (size_t i = 1; i < degree_; i++) {
    const Out previous = at(map.span(), i - 1), row = at(map.span(), i);
    clear(row.first(k));
    copyPadded(row.subspan(k), previous.first(limbs() - k));
    base().addScaled(row, table_.first(limbs()), previous.last(k));
  }
  base().matrixProduct(result.span(), a, map.span(), {length(a), degree_, degree_});
  copyPadded(out, result.span());
}

void Extension::addScaled(Out out, In a, In c) const {
  const Scratch scaled(a.size());
  scale(scaled.span(), a, c);
  add(out, out, scaled.span());
}

void Extension::mulEach(Out out, In a, In b) const {
  const bool isShort = word_ && degree_ <= cutoffs::shortDegree && !table_.empty();
  if (isShort && out.size() == limbs()) return shortProduct(word_->word(), out, a, b, table_);
  inPieces(length(out), slot(), [&](size_t from, size_t to) {
    const Scratch products((to - from) * slot());
    for (size_t i = from; i < to; i++) {
      nmod::multiply(base(), products.span().subspan((i - from) * slot(), slot()), at(a, i),
                     at(b, i));
    }
    reduce(slice(out, from, to), products.span());
  });
}

void Extension::dot(Out out, In a, In b) const {
  if (!table_.empty() && length(a) >= cutoffs::batch)
    return matrixProduct(out, a, b, {1, length(a), 1});
  const Scratch sum(slot()), term(slot());
  clear(sum.span());
  forEachPolling(length(a), workOfProducts(modulus_), [&](size_t i) {
    nmod::multiply(base(), term.span(), at(a, i), at(b, i));
    base().add(sum.span(), sum.span(), term.span());
  });
  reduce(out, sum.span());
}

/// Kronecker substitution, with 2d − 1 places for each coefficient.
void Extension::product(Out out, In a, In b, size_t from) const {
  if (length(out) == 1) {
    const nmod::Terms terms(length(a), length(b), from);
    const Scratch reversed = room(terms.end - terms.first);
    nmod::reverse(reversed.span(), slice(b, from + 1 - terms.end, length(b)), limbs());
    return dot(out, slice(a, terms.first, terms.end), reversed.span());
  }
  const auto spread = [&](In f) {
    Scratch places(length(f) * slot());
    for (size_t i = 0; i < length(f); i++)
      copyPadded(places.span().subspan(i * slot(), slot()), at(f, i));
    return places;
  };
  const bool square = a.data() == b.data() && a.size() == b.size();
  const Scratch x = spread(a), y = square ? Scratch() : spread(b), products(length(out) * slot());
  nmod::multiply(base(), products.span(), x.span(), (square ? x : y).span(),
                 from * (2 * degree_ - 1));
  reduce(out, products.span());
}

/// With each row of A as d rows of coefficients, one product over the base gives every product of a
/// coefficient of A and one of B, already summed over the inner index.
void Extension::matrixProduct(Out out, In A, In B, nmod::Dimensions size) const {
  if (table_.empty()) return Ring::matrixProduct(out, A, B, size);
  const size_t d = degree_, k = base().limbs();
  inPieces(size.rows, d * size.cols * limbs(), [&](size_t from, size_t to) {
    const size_t rows = to - from;
    const Scratch left = room(rows * size.inner), parts = room(rows * d * size.cols);
    for (size_t i = 0; i < rows; i++) {
      nmod::transpose(base(), slice(left.span(), i * size.inner, (i + 1) * size.inner),
                      slice(A, (from + i) * size.inner, (from + i + 1) * size.inner), size.inner,
                      d);
    }
    base().matrixProduct(parts.span(), left.span(), B, {rows * d, size.inner, size.cols * d});
    const Scratch products(rows * size.cols * slot());
    clear(products.span());
    for (size_t i = 0; i < rows * d; i++) {
      for (size_t j = 0; j < size.cols; j++) {
        const Out sum =
            products.span().subspan((i / d * size.cols + j) * slot() + i % d * k, limbs());
        base().add(sum, sum, at(parts.span(), i * size.cols + j));
      }
    }
    reduce(slice(out, from * size.cols, to * size.cols), products.span());
  });
}

}  // namespace chert::fq
