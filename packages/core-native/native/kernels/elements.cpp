#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "zz/modulo.hpp"

namespace chert::kernels {

/// The limbs of a natural number.
static void send(Reply& reply, const Scratch& limbs) { reply.bigint(trimmed(limbs.span()), false); }

namespace {

Scratch residueProduct(const nmod::Residues& ring, const Integer& a, const Integer& b) {
  Scratch x(ring.limbs());
  const Scratch y(ring.limbs());
  copyPadded(x.span(), limbsOf(a));
  copyPadded(y.span(), limbsOf(b));
  ring.mulEach(x.span(), x.span(), y.span());
  return x;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/elements.inc"
