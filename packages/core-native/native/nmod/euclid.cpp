#include "nmod/euclid.hpp"

#include "base/poll.hpp"
#include "nmod/lists.hpp"

namespace chert::nmod {

/// Each coefficient is one dot product with those above it, so it takes only two reductions.
void longQuotient(const Ring& ring, Out out, In a, In b) {
  const size_t degree = ring.length(b) - 1;
  const Scratch inverse = ring.room(1);
  ring.invert(inverse.span(), ring.at(b, degree));
  const bool monic = bitLength(inverse.span()) == 1;
  if (degree == 0) return ring.scale(out, a, inverse.span());
  const size_t reach = std::min(degree, ring.length(out));
  const Scratch falling = ring.room(reach);
  reverse(falling.span(), ring.slice(b, degree - reach, degree), ring.limbs());
  forEachPolling(ring.length(out), ring.workOfProducts(falling.span()), [&](size_t done) {
    const size_t k = ring.length(out) - 1 - done;
    const Out q = ring.at(out, k);
    const In above = ring.slice(out, k + 1, k + 1 + degree);
    if (above.empty()) {
      clear(q);
    } else {
      ring.dot(q, above, falling.span().first(above.size()));
    }
    ring.sub(q, ring.at(a, k + degree), q);
    if (!monic) ring.mulEach(q, q, inverse.span());
  });
}

void euclid(const Ring& ring, Out remainder, Out leads, Out matrix, In a, In b, size_t drop) {
  const Scratch first(a.size()), second(a.size()), factor = ring.room(1), c = ring.room(1);
  copyPadded(first.span(), a);
  copyPadded(second.span(), b);
  Out r = first.span(), next = ring.normalised(second.span());
  clear(leads);
  clear(matrix);
  const size_t width = ring.length(matrix) / 4;
  Out upper = matrix.first(matrix.size() / 2), lower = matrix.last(matrix.size() / 2);
  if (width > 0) {
    ring.set(ring.at(upper, 0), 1);
    ring.set(ring.at(lower, width), 1);
  }

  const size_t length = ring.length(a);
  const Word workOfStep = ring.workOfProducts(b);
  Pace pace;
  while (!next.empty() && ring.length(next) + drop >= length) {
    const size_t degree = ring.length(next) - 1;
    const size_t dropped = length - 1 - degree;
    copyPadded(ring.at(leads, dropped), ring.at(next, degree));
    ring.invert(factor.span(), ring.at(next, degree));
    ring.neg(factor.span(), factor.span());
    // Coefficients below this one can reach no quotient that is still to come.
    const size_t lowest = degree - std::min(degree, 2 * (drop - dropped));
    const size_t cofactorLength = length - ring.length(r) + 1;

    for (size_t shift = ring.length(r) - degree; shift-- > 0;) {
      pace.poll(workOfStep);
      ring.mulEach(c.span(), ring.at(r, shift + degree), factor.span());
      const size_t from = lowest - std::min(lowest, shift);
      ring.addScaled(ring.slice(r, shift + from, shift + degree), ring.slice(next, from, degree),
                     c.span());
      for (size_t start = 0; start < 2 * width; start += width) {
        ring.addScaled(ring.slice(upper, start + shift, start + shift + cofactorLength),
                       ring.slice(lower, start, start + cofactorLength), c.span());
      }
    }
    r = std::exchange(next, ring.normalised(ring.slice(r, 0, degree)));
    std::swap(upper, lower);
  }
  copyPadded(remainder, r);
  if (upper.data() != matrix.data()) std::ranges::swap_ranges(upper, lower);
}

}  // namespace chert::nmod
