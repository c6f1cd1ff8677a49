#include "nmod/ring.hpp"

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "integer/gcd.hpp"
#include "nmod/lists.hpp"

namespace chert::nmod {

void Ring::invert(Out out, In a) const {
  if (tryInvert(out, a)) return;
  if (asResidues()) integer::inverse(integerFrom(a), asResidues()->modulus());
  throw Error("DOMAIN", "division by zero");
}

void Ring::matrixProduct(Out out, In A, In B, Dimensions size) const {
  const Scratch columns(B.size());
  transpose(*this, columns.span(), B, size.inner, size.cols);
  const auto line = [&](In M, size_t i) { return slice(M, i * size.inner, (i + 1) * size.inner); };
  forRanges(0, size.rows, ceilDiv(1 << 16, B.size() * limbs()), [&](size_t from, size_t to) {
    Pace pace;
    for (size_t i = from; i < to; i++) {
      for (size_t j = 0; j < size.cols; j++) {
        pace.poll(workOfProducts(line(A, i)));
        dot(at(out, i * size.cols + j), line(A, i), line(columns.span(), j));
      }
    }
  });
}

}  // namespace chert::nmod
