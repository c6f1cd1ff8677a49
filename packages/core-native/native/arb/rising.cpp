// Rising factorials: Johansson, "Arbitrary-precision computation of the gamma function" (2023).
#include "arb/gamma.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

/// Numbers of at most this many words gain nothing from rectangular splitting.
constexpr size_t shortLimbs = 2;

/// The product of factor(k) for from ≤ k < to, in a balanced tree.
Complex productOf(size_t from, size_t to, size_t prec, const auto& factor) {
  if (to - from == 1) return factor(from);
  pollIfLong(8 * (to - from));
  const size_t middle = from + (to - from) / 2;
  return mul(productOf(from, middle, prec, factor), productOf(middle, to, prec, factor), prec);
}

/// ∏(y + c) over some words c: the expanded polynomial has short coefficients, and the powers of y
/// are shared.
Complex expandedProduct(std::span<const Complex> powers, In constants, size_t prec) {
  const size_t count = constants.size(), width = count + 1;
  // Row j is the coefficient of y^(count − j).
  Buffer rows(width * width);
  clear(rows.span());
  rows.data()[0] = 1;
  for (size_t i = 0, size = 1; i < count; i++) {
    for (size_t j = i + 1; j > 0; j--) {
      Word* row = rows.data() + j * width;
      row[size] += mpn_addmul_1(row, row - width, size, constants[i]);
    }
    for (size_t j = 0, top = size; j <= i + 1; j++) {
      if (rows.data()[j * width + top] != 0) size = top + 1;
    }
  }
  std::vector<Complex> coefficients;
  coefficients.reserve(width);
  for (size_t j = 0; j <= count; j++)
    coefficients.emplace_back(Ball(rows.span().subspan(j * width, width), false, 0, {}, exactly));
  return dot(coefficients.data(), 1, &powers[count], -1, width, prec);
}

}  // namespace

Complex rising(const Complex& z, size_t n, size_t prec) {
  if (n == 0) return 1;
  size_t wp = prec + 2 * bitLength(n) + 4;
  if (n < 4 || z.re.hasNegativeMid()) {
    return round(productOf(0, n, wp, [&](size_t k) { return add(z, Long(k), wp); }), prec);
  }
  // Factors from opposite ends pair up: (z + k)(z + n − 1 − k) = y + k·(n − 1 − k).
  const size_t pairs = n / 2,
               m = z.limbs() <= shortLimbs
                       ? 1
                       : std::min<size_t>(std::sqrt(pairs), 4 + std::sqrt(z.limbs()));
  wp += z.isReal() ? 0 : 2 * m;
  const Complex y = mul(z, add(z, Long(n - 1), wp), wp);
  std::vector<Complex> powers;
  if (m > 1) powers = {1, y};
  for (size_t j = 2; j <= m; j++) powers.push_back(mul(powers[j / 2], powers[j - j / 2], wp));
  const Complex product = productOf(0, ceilDiv(pairs, m), wp, [&](size_t block) {
    if (m == 1) return add(y, Long(block * (n - 1 - block)), wp);
    std::vector<Word> constants;
    for (size_t k = block * m; k < std::min(pairs, block * m + m); k++)
      constants.push_back(k * (n - 1 - k));
    return expandedProduct(powers, constants, wp);
  });
  return n % 2 == 0 ? round(product, prec) : mul(product, add(z, Long(pairs), wp), prec);
}

}  // namespace chert::arb
