// Gram–Schmidt orthogonalisation in fixed point, with bounds on its errors.
//
// Let rᵢⱼ = ⟨bᵢ, b*ⱼ⟩ = ⟨bᵢ, bⱼ⟩ − Σ μⱼₖ·rᵢₖ and μᵢⱼ = rᵢⱼ/rⱼⱼ. Write eᵢⱼ for the error of rᵢⱼ and
// εᵢⱼ for that of μᵢⱼ. The earlier |μ| are already known to be below 1, as are their
// approximations, so |rᵢₖ| ≤ rₖₖ. Then, with 2 for the roundings,
//   eᵢⱼ ≤ 2 + Σₖ eᵢₖ + Σₖ εⱼₖ·rₖₖ,   and   εᵢⱼ ≤ (eᵢⱼ + eⱼⱼ)/(rⱼⱼ − eⱼⱼ) + one unit.
// For the second: r̃/d̃ − r/d = ((r̃ − r) − (r̃/d̃)·(d̃ − d))/d, and |r̃/d̃| < 1 is checked.
#include <cmath>
#include <ranges>

#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "lattice/lll.hpp"

namespace chert::lattice {
namespace {

using integer::multiply;

/// While all numbers have fewer bits than this, GMP's calls are short, and the fastest.
constexpr size_t shortBits = 1 << 13;

Integer shifted(const Integer& x, long places) {
  return places < 0 ? Integer(x >> -places) : Integer(x << places);
}

/// x·2^bits, for x in [1/4, 1) and at least 55 bits, which makes it exact.
Integer fixedPoint(double x, size_t bits) { return Integer(std::ldexp(x, 55)) << (bits - 55); }

}  // namespace

std::optional<std::vector<Integer>> certify(const Basis& basis, Quality quality) {
  const size_t n = basis.size();
  if (n == 0) return std::vector<Integer>();
  const auto [shortest, longest] = std::ranges::minmax(basis | std::views::transform(&Row::bits));
  // The bounds can grow threefold with each row. A unit of r is 2^−scale, and one of μ is 2^−point.
  const long scale = 2 * n + 64 - 2 * shortest;
  const size_t point = 2 * n + 64 + 2 * (longest - shortest);
  const Integer eta = fixedPoint(quality.eta, point), delta = fixedPoint(quality.delta, point);

  const bool isShort = 2 * point < shortBits;
  const auto addProduct = [&](Integer& total, const Integer& a, const Integer& b) {
    if (isShort) return mpz_addmul(total.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    zz::addProduct(total, a, b);
  };
  const auto quotient = [&](Integer a, const Integer& b) {
    if (!isShort) return integer::quotient(a, b);
    a /= b;
    return a;
  };

  struct Done {
    std::vector<Integer> mu;
    /// Σₖ εⱼₖ·rₖₖ.
    Integer inherited;
    Integer norm, error, lower, upper;
  };
  std::vector<Done> rows(n);
  std::vector<Integer> r(n), lowerBounds;
  Integer sum;
  for (size_t i = 0; i < n; i++) {
    Done& row = rows[i];
    Integer errors, error, leastMu;
    for (size_t j = 0; j <= i; j++) {
      poll(basis[i].width() + j * point / 4);
      sum = 0;
      for (size_t k = 0; k < j; k++) addProduct(sum, rows[j].mu[k], r[k]);
      r[j] = shifted(basis[i].dot(basis[j]), scale) - (sum >> point);
      error = 2 + errors + rows[j].inherited;
      if (j == i) break;

      row.mu.push_back(quotient(r[j] << point, rows[j].norm));
      Integer epsilon = quotient((error + rows[j].error) << point, rows[j].lower);
      epsilon += 2;
      if (abs(row.mu[j]) + epsilon > eta) return std::nullopt;
      errors += error;
      sum = 0;
      addProduct(sum, epsilon, rows[j].upper);
      row.inherited += (sum >> point) + 1;
      if (j + 1 == i) leastMu = std::max<Integer>(abs(row.mu[j]) - epsilon, 0);
    }
    row.norm = r[i];
    row.error = error;
    row.lower = r[i] - error;
    row.upper = r[i] + error;
    if (row.lower <= 0) return std::nullopt;
    if (i > 0 && (row.lower << point) <
                     multiply(delta - (multiply(leastMu, leastMu) >> point), rows[i - 1].upper)) {
      return std::nullopt;
    }
    lowerBounds.push_back(shifted(row.lower, -scale));
  }
  return lowerBounds;
}

}  // namespace chert::lattice
