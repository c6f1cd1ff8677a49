// LLL in integers: de Weger, "Solving exponential Diophantine equations using lattice basis
// reduction algorithms" (1987). With dᵢ the Gram determinant of the first i rows, each
// λᵢⱼ = dⱼ₊₁·μᵢⱼ is an integer, and |b*ᵢ|² = dᵢ₊₁/dᵢ.
#include <cmath>

#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "lattice/lll.hpp"

namespace chert::lattice {
namespace {

using integer::multiply;
using integer::quotient;

/// A double in [1/4, 1) times 2^point is an integer.
constexpr size_t point = 55;

class ExactReduction {
 public:
  ExactReduction(Basis& basis, Quality quality)
      : basis_(basis),
        delta_(std::ldexp(quality.delta, point)),
        eta_(std::ldexp(quality.eta, point)),
        lambda_(basis.size()) {}

  bool run() {
    if (!orthogonalise()) return false;
    for (size_t k = 1; k < basis_.size();) {
      poll(64 * k);
      for (size_t j = k; j-- > 0;) sizeReduce(k, j);
      const Integer& lambda = lambda_[k][k - 1];
      const Integer swapped = multiply(d_[k + 1], d_[k - 1]) + multiply(lambda, lambda);
      if ((swapped << point) >= delta_ * multiply(d_[k], d_[k])) {
        k++;
        continue;
      }
      swap(k, quotient(swapped, d_[k]));
      k = std::max<size_t>(k - 1, 1);
    }
    return true;
  }

 private:
  bool orthogonalise() {
    for (size_t i = 0; i < basis_.size(); i++) {
      for (size_t j = 0; j <= i; j++) {
        Integer x = basis_[i].dot(basis_[j]);
        for (size_t k = 0; k < j; k++)
          x = quotient(multiply(d_[k + 1], x) - multiply(lambda_[i][k], lambda_[j][k]), d_[k]);
        (j < i ? lambda_[i] : d_).push_back(x);
      }
      if (d_.back() == 0) return false;
    }
    return true;
  }

  void sizeReduce(size_t k, size_t j) {
    const Integer& d = d_[j + 1];
    if ((abs(lambda_[k][j]) << point) <= eta_ * d) return;
    const Integer q = quotient(2 * lambda_[k][j] + sgn(lambda_[k][j]) * d, 2 * d);
    basis_[k].subtract(basis_[j], q);
    zz::subtractProduct(lambda_[k][j], q, d);
    for (size_t i = 0; i < j; i++) zz::subtractProduct(lambda_[k][i], q, lambda_[j][i]);
  }

  /// Exchanges rows k − 1 and k, which turns dₖ into `d`.
  void swap(size_t k, const Integer& d) {
    std::swap(basis_[k - 1], basis_[k]);
    std::swap_ranges(lambda_[k - 1].begin(), lambda_[k - 1].end(), lambda_[k].begin());
    const Integer& lambda = lambda_[k][k - 1];
    for (size_t i = k + 1; i < basis_.size(); i++) {
      const Integer first = lambda_[i][k - 1], second = lambda_[i][k];
      lambda_[i][k - 1] = quotient(multiply(d_[k - 1], second) + multiply(lambda, first), d_[k]);
      lambda_[i][k] = quotient(multiply(d_[k + 1], first) - multiply(lambda, second), d_[k]);
    }
    d_[k] = d;
  }

  Basis& basis_;
  const Integer delta_;
  const Integer eta_;
  std::vector<Integer> d_{1};
  std::vector<std::vector<Integer>> lambda_;
};

}  // namespace

bool reduceExactly(Basis& basis, Quality quality) { return ExactReduction(basis, quality).run(); }

}  // namespace chert::lattice
