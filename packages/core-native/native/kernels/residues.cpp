#include "boundary/arguments.hpp"
#include "boundary/results.hpp"
#include "fq/conway.hpp"
#include "nmod/lists.hpp"
#include "nmod/logarithm.hpp"
#include "nmod/matrix.hpp"
#include "nmod/power.hpp"

namespace chert::kernels {
namespace {

void listDot(const nmod::Ring& ring, Out out, In a, In b) {
  const size_t shared = std::min(a.size(), b.size());
  ring.dot(out, a.first(shared), b.first(shared));
}

std::optional<Integer> logarithmByRho(const nmod::Ring& ring, In g, In h, const Integer& order) {
  const std::optional<Word> e = nmod::logarithmByRho(ring, g, h, lowWord(order));
  return e ? std::optional(integerFrom(*e)) : std::nullopt;
}

}  // namespace
}  // namespace chert::kernels

#include "generated/residues.inc"
