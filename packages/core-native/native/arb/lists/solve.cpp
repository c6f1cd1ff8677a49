#include "arb/lists/solve.hpp"

#include "arb/cutoffs.hpp"
#include "arb/lists/elimination.hpp"
#include "arb/lists/evaluate.hpp"
#include "arb/lists/items.hpp"
#include "arb/lists/preconditioner.hpp"
#include "arb/lists/products.hpp"

namespace chert::arb {
namespace {

/// An error this many bits below the last place of a result hardly widens it. The further bits of
/// an exact problem tell whether its result may be exact.
size_t marginBits(bool isExact) { return isExact ? 32 : 4; }

/// Elimination on balls can lose a bit or two at every step. Its rounding must stay well below the
/// radii of the entries or, if they have none, below the condition of the matrix as well.
size_t plainPrecision(size_t size, size_t prec, bool isExact) {
  return prec + 2 * size + (isExact ? 64 : 16);
}

/// Plain elimination is tight for a tiny matrix, and for an exact one at a higher precision.
bool suitsPlain(size_t size, bool isExact) { return isExact || size < cutoffs::preconditioned; }

bool prefersPlain(size_t size, bool isExact) {
  return size < (isExact ? cutoffs::exactPreconditioned : cutoffs::preconditioned);
}

std::optional<Decomposition> decomposeFully(const Factors& A, size_t size, size_t prec,
                                            Arithmetic arithmetic) {
  std::optional<Decomposition> lu = decompose(A, size, size, prec, arithmetic);
  if (lu && lu->pivots.size() < size) return std::nullopt;
  return lu;
}

/// An approximate solution, from elimination or from corrections in doubles, whichever costs less.
/// Its residual then bounds its error.
std::optional<Values> solveByResiduals(const Factors& A, const Factors& B, size_t size, size_t cols,
                                       size_t prec, size_t margin) {
  const bool isComplex = !A.isReal() || !B.isReal();
  const std::optional<Preconditioner> P = Preconditioner::of(A, size, isComplex);
  if (!P || oddityOf(B.strip(), B.size()) != 0) return std::nullopt;
  const size_t wp = prec + margin + P->conditionBits() + 4;
  const size_t gain = 54 - std::min<size_t>(P->conditionBits(), 46);
  const nmod::Dimensions product{size, size, cols};

  // Costs are in products of A by a column.
  size_t corrections = ceilDiv(wp, gain);
  const size_t perCorrection = prefersBlocks(product, limbsFor(wp)) ? ceilDiv(cols, 3) : cols;
  Values X(size * cols), residual;
  if ((corrections - 1) * perCorrection <= size / 3 + cols + 1) {
    residual.reserve(X.size());
    for (size_t i = 0; i < X.size(); i++) residual.push_back(B[i]);
  } else {
    const std::optional<Decomposition> lu = decomposeFully(A, size, wp, Arithmetic::floats);
    if (!lu) return std::nullopt;
    X = solve(*lu, B, cols, wp, Arithmetic::floats);
    residual = multiplyMatrices(A, Factors(X), product, wp, &B);
    corrections = 0;
  }

  constexpr size_t spareCorrections = 2;
  for (size_t done = 0;; done++) {
    if (done >= corrections && P->enclose(X, residual, prec + margin)) return X;
    if (done == corrections + spareCorrections) return std::nullopt;
    P->correct(X, residual, wp + (done < corrections ? 0 : 64));
    residual = multiplyMatrices(A, Factors(X), product, wp, &B);
  }
}

std::optional<Values> solvePlainly(const Factors& A, const Factors& B, size_t size, size_t cols,
                                   size_t prec, bool isExact) {
  const size_t wp = plainPrecision(size, prec, A.isExact());
  const std::optional<Decomposition> lu = decomposeFully(A, size, wp, Arithmetic::balls);
  if (!lu) return std::nullopt;
  Values X = solve(*lu, B, cols, wp, Arithmetic::balls);
  if (isExact && !isAccurate(X, prec)) return std::nullopt;
  return X;
}

/// The product of the pivots of floats is the determinant of L·U, which is close to every point of
/// A.
std::optional<Complex> determinantByFloats(const Factors& A, size_t size, size_t prec) {
  const std::optional<Preconditioner> P = Preconditioner::of(A, size, !A.isReal());
  if (!P) return std::nullopt;
  const size_t wp = prec + P->conditionBits() + 2 * ceilLog2(size);
  const std::optional<Decomposition> lu = decomposeFully(A, size, wp, Arithmetic::floats);
  const std::optional<Magnitude> ratio = lu ? P->determinantError(lu->errors) : std::nullopt;
  if (!ratio) return std::nullopt;
  // With det(L·U) = (1 + t)·det A, the difference is det(L·U)·t/(1 + t).
  Complex value = pivotProduct(*lu, wp);
  const Magnitude error = value.upper() * *ratio / excess(Magnitude(1), *ratio);
  if (!error.isFinite() || std::abs(value.upper().bits()) > Factor::scaleLimit) return std::nullopt;
  return value.widen(error, A.isReal());
}

Factors identityOf(size_t size) {
  const Complex one = 1;
  Factors identity(size * size, true);
  for (size_t i = 0; i < size; i++) identity.set(i * size + i, one);
  return identity;
}

}  // namespace

std::optional<Values> solve(const Factors& A, const Factors& B, size_t size, size_t cols,
                            size_t prec) {
  const bool isExact = A.isExact(), isAllExact = isExact && B.isExact();
  std::optional<Values> X;
  if (!prefersPlain(size, isAllExact))
    X = solveByResiduals(A, B, size, cols, prec, marginBits(isExact));
  const auto mayBeShort = [&](const Complex& x) { return mayBeExact(x, prec); };
  if (suitsPlain(size, isExact) && (!X || std::ranges::any_of(*X, mayBeShort))) {
    std::optional<Values> plain = solvePlainly(A, B, size, cols, prec, isAllExact);
    if (plain) X = std::move(plain);
  }
  if (!X) return std::nullopt;
  return rounded(std::move(*X), prec);
}

std::optional<Values> invert(const Factors& A, size_t size, size_t prec) {
  return solve(A, identityOf(size), size, size, prec);
}

std::optional<Complex> determinant(const Factors& A, size_t size, size_t prec) {
  const bool isExact = A.isExact();
  std::optional<Complex> value;
  if (!prefersPlain(size, isExact))
    value = determinantByFloats(A, size, prec + marginBits(isExact));
  if (suitsPlain(size, isExact) && (!value || mayBeExact(*value, prec))) {
    const size_t wp = plainPrecision(size, prec, A.isExact());
    if (const std::optional<Decomposition> lu = decompose(A, size, size, wp)) {
      Complex plain = pivotProduct(*lu, wp);
      if (!isExact || isAccurate({&plain, 1}, prec)) value = std::move(plain);
    }
  }
  if (!value) return std::nullopt;
  return round(*value, prec);
}

std::optional<Values> approximateInverse(const Factors& A, size_t size, size_t prec) {
  const std::optional<Decomposition> lu = decomposeFully(A, size, prec, Arithmetic::floats);
  if (!lu) return std::nullopt;
  return solve(*lu, identityOf(size), size, prec, Arithmetic::floats);
}

}  // namespace chert::arb
