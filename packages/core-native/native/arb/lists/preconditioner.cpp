#include "arb/lists/preconditioner.hpp"

#include <numeric>

#include "arb/lists/dyadic.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

/// Every double here that goes into a product is 0, or between 2^least and 2^−least in size. So no
/// product underflows or overflows.
constexpr Long least = -400;
constexpr double tiny = 0x1p-400;

/// The rows of E sum to at most this.
constexpr double mostContraction = 0x1p-6;

void raiseTiny(Doubles& bounds) {
  for (double& x : bounds.items()) {
    if (x != 0) x = std::max(x, tiny);
  }
}

double withSign(double size, bool negative) { return negative ? -size : size; }

}  // namespace

std::optional<Preconditioner> Preconditioner::of(const Factors& A, size_t size, bool isComplex) {
  Preconditioner P(size, isComplex);
  if (oddityOf(A.strip(), A.size()) != 0 || !P.findScales(A) || !P.invert(A)) return std::nullopt;
  return P;
}

bool Preconditioner::findScales(const Factors& A) {
  const Long none = Magnitude().bits();
  const auto bitsOf = [&](size_t i, size_t j) {
    const Long bits = A.re()[i * size_ + j].reach.bits();
    return A.isReal() ? bits : std::max(bits, A.im()[i * size_ + j].reach.bits());
  };
  rowUnits_.assign(size_, none);
  colUnits_.assign(size_, none);
  for (size_t i = 0; i < size_; i++) {
    for (size_t j = 0; j < size_; j++) rowUnits_[i] = std::max(rowUnits_[i], bitsOf(i, j));
    if (rowUnits_[i] < none / 2) return false;
    for (size_t j = 0; j < size_; j++)
      colUnits_[j] = std::max(colUnits_[j], bitsOf(i, j) - rowUnits_[i]);
  }
  return std::ranges::min(colUnits_) > none / 2;
}

/// Write S = M + (S − M) for doubles M. Then |1 − R·S| ≤ |1 − fl(R·M)| + |R|·(γ·|M| + |S − M|),
/// where γ bounds the rounding of the product. The matrices M and `slack` are stored transposed.
bool Preconditioner::invert(const Factors& A) {
  const double gamma = roundingOfSum(order_), up = 1 + gamma;
  Doubles M(order_, order_), slack(order_, order_);
  const auto place = [&](const Factor& x, size_t i, size_t j, bool negated) {
    const Long unit = rowUnits_[i % size_] + colUnits_[j % size_];
    const double size = inUnits(x.size, unit, least - 1);
    // The size is within 2⁻⁵² of the midpoint, for which γ has room. A tiny one counts as an error.
    M[j][i] = size < tiny ? 0 : withSign(size, x.negative != negated);
    slack[j][i] = (inUnits(x.radius, unit, least) + (size < tiny ? size : gamma * size)) * up;
    return size;
  };
  double largestRe = 0, largestIm = 0;
  for (size_t i = 0; i < size_; i++) {
    for (size_t j = 0; j < size_; j++) {
      const size_t at = i * size_ + j;
      largestRe = std::max(largestRe, place(A.re()[at], i, j, false));
      if (order_ > size_) place(A.re()[at], size_ + i, size_ + j, false);
      if (A.isReal()) continue;
      largestIm = std::max(largestIm, place(A.im()[at], size_ + i, j, false));
      place(A.im()[at], i, size_ + j, true);
    }
  }
  isLopsided_ = !A.isReal() && std::min(largestRe, largestIm) < 0x1p-8;
  raiseTiny(slack);

  R_ = inverseOfTransposed(M);
  double largest = 0;
  for (double& x : R_.items()) {
    if (!(std::abs(x) < 1 / tiny)) return false;
    if (std::abs(x) < tiny) x = 0;
    largest = std::max(largest, std::abs(x));
  }
  conditionBits_ = std::max<Long>(Magnitude(largest * double(order_)).bits(), 0);
  sizesOfR_ = R_;
  for (double& x : sizesOfR_.items()) x = std::abs(x);

  const Doubles product = timesTransposed(R_, M);
  E_ = boundOnProduct(sizesOfR_, slack);
  for (size_t i = 0; i < order_; i++) {
    for (size_t j = 0; j < order_; j++)
      E_[i][j] = (E_[i][j] + std::abs((i == j ? 1 : 0) - product[i][j])) * up;
  }
  raiseTiny(E_);
  for (size_t i = 0; i < order_; i++)
    contraction_ = std::max(contraction_, std::accumulate(E_[i], E_[i] + order_, 0.0) * up);
  return contraction_ <= mostContraction;
}

Preconditioner::Columns Preconditioner::columnsOf(std::span<const Complex> residual) const {
  const size_t cols = residual.size() / size_;
  Columns columns{{cols, order_}, {cols, order_}, {cols, order_}, std::vector<Long>(cols)};
  std::vector<Magnitude> sizes(order_), radii(order_);
  for (size_t j = 0; j < cols; j++) {
    Magnitude largest;
    for (size_t i = 0; i < order_; i++) {
      const Ball& x = partOf(residual, i, j);
      const Long shift = 64 * x.scale().clamped() - rowUnits_[i % size_];
      sizes[i] = x.size().scaled(shift);
      radii[i] = x.radius().scaled(shift);
      largest = std::max({largest, sizes[i], radii[i]});
    }
    if (largest.isZero()) continue;
    const Long unit = columns.units[j] = largest.bits();
    for (size_t i = 0; i < order_; i++) {
      const double size = columns.sizes[j][i] = inUnits(sizes[i], unit, least);
      const bool negative = partOf(residual, i, j).hasNegativeMid();
      columns.midpoints[j][i] = size < 2 * tiny ? 0 : withSign(size, negative);
      columns.radii[j][i] = inUnits(radii[i], unit, least);
    }
    poll(32 * order_);
  }
  return columns;
}

void Preconditioner::correct(Values& X, std::span<const Complex> residual, size_t prec) const {
  const Columns columns = columnsOf(residual);
  const Doubles steps = timesTransposed(columns.midpoints, R_);
  for (size_t j = 0; j < steps.rows(); j++) {
    for (size_t i = 0; i < order_; i++) {
      Ball& x = partOf(X, i, j);
      const Long unit = columns.units[j] - colUnits_[i % size_];
      x = add(x, ballOf(steps[j][i], unit), prec);
      x.dropRadius();
    }
    poll(128 * order_);
  }
}

/// The error e of a solution has |e| ≤ d + E·|e|, where d ≥ |R|·|residual|. As the powers of E tend
/// to 0, any u with d + E·u ≤ u is at least |e|, and then so is d + E·u.
std::optional<Doubles> Preconditioner::errorsFrom(const Doubles& d) const {
  constexpr double inflation = 1 + 4 * mostContraction, up = 1 + 0x1p-51;
  constexpr size_t mostTries = 6;
  Doubles bound = d;
  for (size_t tries = 0; tries < mostTries; tries++) {
    Doubles u = std::move(bound);
    for (double& x : u.items()) x *= inflation;
    raiseTiny(u);
    bound = boundOnProduct(u, E_);
    bool holds = true;
    for (size_t at = 0; at < bound.items().size(); at++) {
      double& x = bound.items()[at];
      x = (x + d.items()[at]) * up;
      holds &= x <= u.items()[at];
    }
    if (holds) return bound;
  }
  return std::nullopt;
}

bool Preconditioner::enclose(Values& X, std::span<const Complex> residual, size_t prec) const {
  // The columns take a huge scale as clamped, which is a bound only if the scale is negative.
  const auto isBounded = [](const Complex& z) { return z.upper().isFinite(); };
  if (!std::ranges::all_of(residual, isBounded)) return false;
  const Columns columns = columnsOf(residual);
  const Doubles needed = boundOnProduct(columns.radii, sizesOfR_);
  Doubles firstOrder = boundOnProduct(columns.sizes, sizesOfR_);
  // The factor makes up for the rounding of the sum, and for its own.
  for (size_t at = 0; at < needed.items().size(); at++)
    firstOrder.items()[at] = (firstOrder.items()[at] + needed.items()[at]) * (1 + 0x1p-51);
  const std::optional<Doubles> errors = errorsFrom(firstOrder);
  if (!errors) return false;

  const auto errorOf = [&](size_t i, size_t j) {
    return Magnitude((*errors)[j][i], columns.units[j] - colUnits_[i % size_]);
  };
  for (size_t j = 0; j < needed.rows(); j++) {
    for (size_t i = 0; i < order_; i++) {
      // A bound near the end of the range may be made of nothing but raised numbers.
      const double error = (*errors)[j][i];
      const bool isNeeded = error <= 1.25 * needed[j][i] && error > 0x1p100 * tiny;
      if (error == 0 || isNeeded) continue;
      if (partOf(X, i, j).lower().scaled(-Long(prec)) < errorOf(i, j)) return false;
    }
  }
  for (size_t j = 0; j < needed.rows(); j++) {
    for (size_t i = 0; i < order_; i++) partOf(X, i, j).widen(errorOf(i, j));
  }
  return true;
}

/// The ratio is det(1 + F) for F = S⁻¹·D, where D is the scaled M − A. Its logarithm is the sum of
/// ±tr(Fᵏ)/k. If s ≤ ½ bounds the rows' sums of |F|, then |tr(Fᵏ)| ≤ n·sᵏ, and the terms from k = 2
/// on sum to at most n·s².
///
/// As S⁻¹ − R = Σ (1 − R·S)ᵏ·R over k ≥ 1, each entry of the real S⁻¹ is within α/(1 − α) ≤ 2α
/// times the largest entry of its column of R, where α is the contraction. A complex entry has two
/// such parts.
std::optional<Magnitude> Preconditioner::determinantError(std::span<const Magnitude> errors) const {
  if (isLopsided_) return std::nullopt;
  Magnitude trace, rowSums;
  for (size_t i = 0; i < size_; i++) {
    Magnitude largest, sum;
    for (size_t j = 0; j < size_; j++) {
      const Magnitude D = errors[i * size_ + j].scaled(-rowUnits_[i] - colUnits_[j]);
      Magnitude r(sizesOfR_[j][i]);
      if (order_ > size_) r = hypotenuse(r, Magnitude(sizesOfR_[size_ + j][i]));
      trace += r * D;
      largest = std::max(largest, r);
      sum += D;
    }
    rowSums += largest * sum;
    poll(32 * size_);
  }
  // To take R for S⁻¹ misses at most 2√2·α·rowSums, both of the trace and of any row's sum.
  const Magnitude missed = rowSums * Magnitude(4 * contraction_), s = rowSums + missed;
  const Magnitude rest = missed + Magnitude(double(size_)) * s * s;
  const Magnitude logarithm = trace + rest;
  if (trace.scaled(-2) < rest || Magnitude(0.125) < std::max(s, logarithm)) return std::nullopt;
  // |eᵗ − 1| ≤ t + t² for t ≤ 1.
  return logarithm + logarithm * logarithm;
}

}  // namespace chert::arb
