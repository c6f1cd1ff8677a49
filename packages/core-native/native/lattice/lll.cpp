#include "lattice/lll.hpp"

#include "lattice/floating.hpp"

namespace chert::lattice {
namespace {

/// Raises the precision until floating point succeeds and `accept` agrees. The patience grows with
/// it, and L² is proved to succeed from about 1.6 bits for each row.
void reduceUntil(Basis& basis, Quality quality, size_t precision, const auto& accept) {
  size_t bits = 64;
  for (const Row& row : basis) bits = std::max(bits, row.bits());
  for (size_t steps = 4 * basis.size() * basis.size() * bits;; steps *= 2) {
    const std::optional<double> lastNormBits =
        precision == 0 ? FloatingReduction(Doubles(), basis, quality).run(steps)
                       : FloatingReduction(LongFloats(precision), basis, quality).run(steps);
    if (lastNormBits && accept(*lastNormBits)) return;
    precision = std::max<size_t>(2 * precision, 128);
  }
}

}  // namespace

void reduce(Basis& basis, Quality quality, size_t precision) {
  // Aiming a little higher leaves room for rounding. Floats cannot reach the very ends of the
  // ranges.
  const double delta = std::min(quality.delta + (1 - quality.delta) / 16, 1 - 0x1p-16);
  const Quality aim{delta, std::max((quality.eta + 0.5) / 2, 0.5 + 0x1p-16)};
  reduceUntil(basis, aim, precision,
              [&](double) { return certify(basis, quality) || reduceExactly(basis, quality); });
}

/// A vector that involves the last row is at least as long as that row's b*.
void keepShortVectors(Basis& basis, const Integer& bound) {
  std::optional<std::vector<Integer>> norms;
  // A proof is needed only to drop something.
  reduceUntil(basis, {0.9, 0.52}, 0, [&](double lastNormBits) {
    return lastNormBits < std::log2(bound.get_d()) || (norms = certify(basis, {0.5, 0.6}));
  });
  while (norms && !basis.empty() && (*norms)[basis.size() - 1] > bound) basis.pop_back();
}

}  // namespace chert::lattice
