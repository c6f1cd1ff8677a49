#include "mpoly/hensel.hpp"

#include "base/poll.hpp"
#include "mpoly/cutoffs.hpp"
#include "nmod/euclid.hpp"
#include "nmod/lists.hpp"
#include "nmod/multiply.hpp"

namespace chert::mpoly {
namespace {

using nmod::Ring;
using Poly = std::vector<Word>;

/// A factor of F, or a product of several.
struct Group {
  size_t degree;
  Poly first;
  Poly lead;
  std::vector<Group> halves;
};

class Lifter {
 public:
  Lifter(const Ring& ring, size_t rows, Out out) : ring_(ring), rows_(rows), out_(out) {}

  Group join(std::span<Group> groups) const {
    if (groups.size() == 1) return std::move(groups[0]);
    Group g = join(groups.first(groups.size() / 2)), h = join(groups.subspan(groups.size() / 2));
    Group both{g.degree + h.degree, zeros(g.degree + h.degree + 1), zeros(rows_), {}};
    nmod::multiply(ring_, both.first, g.first, h.first);
    nmod::multiply(ring_, both.lead, g.lead, h.lead);
    both.halves.push_back(std::move(g));
    both.halves.push_back(std::move(h));
    return both;
  }

  bool split(In F, const Group& group) {
    if (group.halves.empty()) {
      copyPadded(out_.first(F.size()), F);
      out_ = out_.subspan(F.size());
      return true;
    }
    const Group &g = group.halves[0], &h = group.halves[1];
    Poly inverse = zeros(g.degree), G = start(g), H = start(h);
    if (!invert(inverse, h.first, g.first)) return false;

    Poly error = zeros(group.degree), product = error, small = inverse, wide = zeros(2 * g.degree),
         other = zeros(h.degree);
    Poly rest(F.begin(), F.end());
    for (size_t k = 1; k < rows_; k++) {
      // Products of two late rows are taken in blocks, as soon as those are known: van der Hoeven,
      // "Relax, but don't be too lazy" (2002).
      for (size_t size = cutoffs::liftBlock; k % size == 0 && k >= 2 * size; size *= 2) {
        subtractBlocks(rest, group, G, size, H, k - size, size);
        if (k > 2 * size) subtractBlocks(rest, group, G, k - size, H, size, size);
      }
      poll(ring_.workOfProducts(error) * cutoffs::liftBlock + k);
      // The leads are right already, so the error has a lower degree than F.
      copyPadded(error, row(In(rest), group, k).first(error.size()));
      for (size_t j = 0; j <= k; j++) {
        if (std::min(j, k - j) < cutoffs::liftBlock)
          subtractProduct(error, row(In(G), g, j), row(In(H), h, k - j), product);
      }
      if (nmod::isZero(error)) continue;
      // Solve a·h + b·g = error, with deg a < deg g.
      reduce(small, error, g.first);
      nmod::multiply(ring_, wide, small, inverse);
      const Out a = row(Out(G), g, k).first(small.size());
      reduce(a, wide, g.first);
      subtractProduct(error, a, h.first, product);
      nmod::longQuotient(ring_, row(Out(H), h, k).first(other.size()), error, g.first);
    }
    return split(G, g) && split(H, h);
  }

 private:
  Poly zeros(size_t count) const { return Poly(count * ring_.limbs()); }

  template <class Span>
  Span row(Span F, const Group& group, size_t k) const {
    return ring_.slice(F, k * (group.degree + 1), (k + 1) * (group.degree + 1));
  }

  /// What is known beforehand: the first row, and the last column.
  Poly start(const Group& group) const {
    const size_t width = group.degree + 1;
    Poly F = zeros(rows_ * width);
    copyPadded(F, group.first);
    nmod::copyGrid(F, group.lead, ring_.limbs(), {rows_, 1, 0, 1, 1, group.degree, width});
    return F;
  }

  void subtractProduct(Out sum, In a, In b, Out spare) const {
    if (nmod::isZero(a) || nmod::isZero(b)) return;
    pollIfLong(ring_.workOfProducts(sum));
    nmod::multiply(ring_, spare, a, b);
    ring_.sub(sum, sum, spare);
  }

  /// Subtracts the product of `size` rows of G from row i and of H from row j.
  void subtractBlocks(Out F, const Group& group, In G, size_t i, In H, size_t j,
                      size_t size) const {
    const size_t width = group.degree + 1;
    const auto spread = [&](In factor, const Group& half, size_t first) {
      Poly block = zeros(size * width);
      const size_t cols = half.degree + 1;
      nmod::copyGrid(block, factor, ring_.limbs(), {size, cols, first * cols, cols, 1, 0, width});
      return block;
    };
    const Out target = ring_.slice(F, (i + j) * width, std::min(i + j + 2 * size, rows_) * width);
    const Scratch product(target.size());
    subtractProduct(target, spread(G, group.halves[0], i), spread(H, group.halves[1], j),
                    product.span());
  }

  void reduce(Out out, In f, In m) const {
    f = ring_.normalised(f);
    if (f.size() < m.size()) return copyPadded(out, f);
    const Scratch quotient(f.size() - out.size());
    nmod::longQuotient(ring_, quotient.span(), f, m);
    nmod::subtractProduct(ring_, out, f, quotient.span(), m, nullptr);
  }

  bool invert(Out out, In f, In m) const {
    const size_t width = ring_.length(m);
    Poly reduced = zeros(width - 1), gcd = zeros(width), leads = gcd, matrix = zeros(4 * width),
         factor = zeros(1);
    reduce(reduced, f, m);
    nmod::euclid(ring_, gcd, leads, matrix, m, reduced, width - 1);
    if (ring_.length(ring_.normalised(In(gcd))) != 1) return false;
    ring_.invert(factor, ring_.at(In(gcd), 0));
    ring_.scale(out, ring_.slice(In(matrix), width, 2 * width - 1), factor);
    return true;
  }

  const Ring& ring_;
  size_t rows_;
  Out out_;
};

}  // namespace

bool liftFactors(const Ring& ring, Out out, In F, In factors, In leads, In degrees, size_t rows) {
  std::vector<Group> groups;
  Poly scale(ring.limbs());
  for (const size_t degree : degrees) {
    const In first = ring.slice(factors, 0, degree + 1), lead = ring.slice(leads, 0, rows);
    if (nmod::isZero(ring.at(lead, 0)) || !ring.tryInvert(scale, ring.at(first, degree)))
      return false;
    ring.mulEach(scale, scale, ring.at(lead, 0));
    groups.push_back({degree, Poly(first.size()), {lead.begin(), lead.end()}, {}});
    ring.scale(groups.back().first, first, scale);
    factors = factors.subspan(first.size());
    leads = leads.subspan(lead.size());
  }
  Lifter lifter(ring, rows, out);
  return lifter.split(F, lifter.join(groups));
}

}  // namespace chert::mpoly
