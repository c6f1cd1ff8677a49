// An inverse in doubles, with a proof of how good it is: Rump, "Verification methods: rigorous
// results using floating-point arithmetic" (2010). It turns a residual into an error bound that is
// close to the best one, where elimination on balls would lose bits at every step.
#pragma once

#include <optional>

#include "arb/lists/doubles.hpp"
#include "arb/lists/factors.hpp"

namespace chert::arb {

/// Let S be A with its rows and columns scaled by powers of two, so that each has an entry near 1.
/// A complex S stands for the real matrix [[Re S, −Im S], [Im S, Re S]]. This holds an R and an E
/// with |1 − R·S| ≤ E, entry by entry and for every point of A, where the rows of E sum to far less
/// than 1.
class Preconditioner {
 public:
  /// There is none if A is too wide or too ill-conditioned for doubles. With one, A is invertible.
  /// `isComplex` must be set if A is, or if a residual will be.
  static std::optional<Preconditioner> of(const Factors& A, size_t size, bool isComplex);

  /// About log₂ of the condition number.
  size_t conditionBits() const { return conditionBits_; }

  /// Adds about A⁻¹·residual to X, whose entries are and stay exact.
  void correct(Values& X, std::span<const Complex> residual, size_t prec) const;

  /// Given B − A·X for an exact X, widens X so that it holds A⁻¹·B. Returns false, and leaves X
  /// alone, unless each radius is then either below 2⁻ᵖʳᵉᶜ of its midpoint or close to what the
  /// residual's own radii call for.
  bool enclose(Values& X, std::span<const Complex> residual, size_t prec) const;

  /// A bound on |det M/det A − 1| for every M with |M − A| ≤ errors, if there is a tight one.
  std::optional<Magnitude> determinantError(std::span<const Magnitude> errors) const;

 private:
  /// The columns of a residual as rows of doubles, each with a power of two of its own.
  struct Columns {
    Doubles midpoints, sizes, radii;
    std::vector<Long> units;
  };

  Preconditioner(size_t size, bool isComplex) : size_(size), order_(isComplex ? 2 * size : size) {}

  bool findScales(const Factors& A);
  bool invert(const Factors& A);
  Columns columnsOf(std::span<const Complex> residual) const;
  std::optional<Doubles> errorsFrom(const Doubles& firstOrder) const;

  /// The real or the imaginary part that row i of the real system stands for.
  template <class Matrix>
  auto& partOf(Matrix& X, size_t i, size_t j) const {
    const size_t cols = X.size() / size_;
    return i < size_ ? X[i * cols + j].re : X[(i - size_) * cols + j].im;
  }

  size_t size_;
  /// Of the real matrix.
  size_t order_;
  /// Aᵢⱼ = Sᵢⱼ·2^(rowUnits[i] + colUnits[j]).
  std::vector<Long> rowUnits_, colUnits_;
  Doubles R_, sizesOfR_, E_;
  /// At least the sum of any row of E.
  double contraction_ = 0;
  size_t conditionBits_ = 0;
  /// Whether one part of a complex matrix is far smaller than the other.
  bool isLopsided_ = false;
};

}  // namespace chert::arb
