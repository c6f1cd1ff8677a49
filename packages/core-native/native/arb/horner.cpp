#include <cmath>

#include "arb/complex.hpp"

namespace chert::arb {

/// Horner's rule in zᵐ, where each block of m coefficients is one dot product with the powers of z.
///
/// A rectangle that is turned at each step would grow by up to √2 each time, so the error is kept
/// apart as the radius of a disc. If v is off by e and w by r, then v·w is off by e·|w| + |v|·r.
Complex horner(std::span<const Complex> coefficients, const Complex& z, size_t prec) {
  const size_t block = size_t(std::sqrt(coefficients.size())) + 1;
  std::vector<Complex> powers{1, z};
  for (size_t k = 2; k <= block; k++) powers.push_back(mul(powers[k / 2], powers[k - k / 2], prec));
  const Complex centre = powers[block].mid();
  const Magnitude size = powers[block].upper(), radius = powers[block].error();

  Complex value;
  Magnitude error;
  for (size_t first = roundUp(coefficients.size(), block); first > 0;) {
    first -= block;
    const size_t count = std::min(block, coefficients.size() - first);
    const Complex sum = dot(&coefficients[first], 1, powers.data(), 1, count, prec);
    const Complex next = add(mul(value, centre, prec), sum, prec);
    error = error * size + value.upper() * radius + next.re.error() + next.im.error();
    value = next.mid();
  }
  return value.widen(error, z.isReal() && std::ranges::all_of(coefficients, &Complex::isReal));
}

}  // namespace chert::arb
