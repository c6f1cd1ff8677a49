#include "arb/lists/elimination.hpp"

#include <numeric>

#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/products.hpp"
#include "base/parallel.hpp"

namespace chert::arb {
namespace {

bool mayBeZero(const Complex& z) {
  return !z.isFinite() || (containsZero(z.re) && containsZero(z.im));
}

class Crout {
 public:
  Crout(const Factors& A, size_t rows, size_t cols, size_t prec, Arithmetic arithmetic)
      : A_(A),
        rows_(rows),
        cols_(cols),
        depth_(std::min(rows, cols)),
        prec_(prec),
        keepsMidpoints_(arithmetic == Arithmetic::floats),
        L_(rows * depth_, A.isReal()),
        column_(depth_, A.isReal()) {
    lu_.cols = cols;
    lu_.entries.resize(rows * cols);
    inverses_.reserve(depth_);
    lu_.order.resize(rows);
    std::iota(lu_.order.begin(), lu_.order.end(), 0);
    if (keepsMidpoints_) lu_.errors.resize(rows * cols);
  }

  std::optional<Decomposition> run() {
    for (size_t j = 0; j < cols_; j++) {
      reduceColumn(j);
      if (!choosePivot(j)) return std::nullopt;
    }
    return std::move(lu_);
  }

 private:
  Complex& entry(size_t row, size_t j) { return lu_.entries[row * cols_ + j]; }

  /// Floats drop the radius, which goes to the error of the entry with this weight.
  void settle(Complex& z, size_t at, Magnitude weight) {
    if (!keepsMidpoints_) return;
    lu_.errors[at] += z.error() * weight;
    keepMidpoint(z);
  }

  /// The entry of A, less its row of L times the first `depth` entries of the column of U.
  void reduce(size_t row, size_t j, size_t depth) {
    const size_t at = row * cols_ + j;
    lu_.entries[at] =
        addDot(A_.strip(at), true, L_.strip(row * depth_), column_.strip(), depth, prec_);
    settle(lu_.entries[at], at, Magnitude(1));
  }

  void reduceColumn(size_t j) {
    const size_t rank = lu_.pivots.size();
    for (size_t k = 0; k < rank; k++) {
      const size_t row = lu_.order[k];
      reduce(row, j, k);
      // The ball s·(1/l) holds s/l, so its midpoint u has |s − l·u| ≤ |l|·radius.
      Complex& u = entry(row, j);
      scale(u, inverses_[k], prec_);
      settle(u, row * cols_ + j, pivotSizes_[k]);
      column_.set(k, u);
    }
    forRanges(rank, rows_, ceilDiv(cutoffs::parallelTerms, rank + 1), [&](size_t from, size_t to) {
      for (size_t i = from; i < to; i++) reduce(lu_.order[i], j, rank);
    });
  }

  /// Returns false if it cannot tell whether there is one.
  bool choosePivot(size_t j) {
    const size_t rank = lu_.pivots.size();
    std::optional<size_t> best;
    Magnitude largest;
    bool isZero = true;
    for (size_t i = rank; i < rows_; i++) {
      const Complex& z = entry(lu_.order[i], j);
      isZero &= z.isZero();
      const Magnitude size = z.upper();
      if ((best && !(largest < size)) || mayBeZero(z)) continue;
      best = i;
      largest = size;
    }
    if (!best) return isZero;
    std::swap(lu_.order[rank], lu_.order[*best]);
    for (size_t i = rank; i < rows_; i++)
      L_.set(lu_.order[i] * depth_ + rank, entry(lu_.order[i], j));
    inverses_.push_back(div(1, entry(lu_.order[rank], j), prec_));
    pivotSizes_.push_back(largest);
    lu_.pivots.push_back(j);
    return true;
  }

  const Factors& A_;
  size_t rows_, cols_, depth_, prec_;
  bool keepsMidpoints_;
  Decomposition lu_;
  /// The columns of the pivots, and the column of U that is under way.
  Factors L_, column_;
  Values inverses_;
  std::vector<Magnitude> pivotSizes_;
};

/// Row i of the right-hand side is row rowOf(i) of B.
Values substituteRows(const Factors& T, const Factors& B, const auto& rowOf, size_t size,
                      size_t cols, Triangle triangle, size_t prec, Arithmetic arithmetic) {
  const bool isLower = triangle == Triangle::lower;
  Values inverses(isLower ? size : 0), X(size * cols);
  for (size_t i = 0; i < inverses.size(); i++) inverses[i] = div(1, T[i * size + i], prec);
  const size_t grain = ceilDiv(cutoffs::parallelTerms, size * size + 1);
  forRanges(0, cols, grain, [&](size_t from, size_t to) {
    Factors known(size, T.isReal() && B.isReal());
    for (size_t j = from; j < to; j++) {
      // Leading zeros, as in a column of the identity, stay 0 and add nothing to later rows.
      size_t zeros = 0;
      for (size_t step = 0; step < size; step++) {
        const size_t i = isLower ? step : size - 1 - step, first = isLower ? zeros : i + 1;
        Complex& x = X[i * cols + j];
        x = addDot(B.strip(rowOf(i) * cols + j), true, T.strip(i * size + first),
                   known.strip(first), step - zeros, prec);
        if (zeros == step && x.isZero() && arithmetic == Arithmetic::floats && isLower) {
          zeros++;
          continue;
        }
        if (isLower) scale(x, inverses[i], prec);
        if (arithmetic == Arithmetic::floats) keepMidpoint(x);
        known.set(i, x);
      }
    }
  });
  return X;
}

size_t sameRow(size_t i) { return i; }

}  // namespace

bool Decomposition::isOdd() const {
  std::vector<size_t> places = order;
  bool isOdd = false;
  for (size_t i = 0; i < places.size(); i++) {
    for (; places[i] != i; isOdd = !isOdd) std::swap(places[i], places[places[i]]);
  }
  return isOdd;
}

GrowingWords Decomposition::packed() const {
  Builder list(entries.size(), 8 * entries.size());
  for (size_t i = 0; i < order.size(); i++) {
    for (size_t j = 0; j < cols; j++) list.push(at(i, j));
  }
  return list.finish();
}

std::optional<Decomposition> decompose(const Factors& A, size_t rows, size_t cols, size_t prec,
                                       Arithmetic arithmetic) {
  return Crout(A, rows, cols, prec, arithmetic).run();
}

Values substitute(const Factors& T, const Factors& B, size_t size, size_t cols, Triangle triangle,
                  size_t prec) {
  return substituteRows(T, B, sameRow, size, cols, triangle, prec, Arithmetic::balls);
}

Values solve(const Decomposition& lu, const Factors& B, size_t cols, size_t prec,
             Arithmetic arithmetic) {
  const size_t size = lu.order.size();
  Factors T(size * size, std::ranges::all_of(lu.entries, &Complex::isReal));
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < size; j++) T.set(i * size + j, lu.at(i, j));
  }
  const auto pivotRow = [&](size_t i) { return lu.order[i]; };
  const Values Y = substituteRows(T, B, pivotRow, size, cols, Triangle::lower, prec, arithmetic);
  return substituteRows(T, Factors(Y), sameRow, size, cols, Triangle::upper, prec, arithmetic);
}

Complex pivotProduct(const Decomposition& lu, size_t prec) {
  const size_t size = lu.order.size();
  if (lu.pivots.size() < size) return 0;
  Values factors;
  factors.reserve(size);
  for (size_t i = 0; i < size; i++) factors.push_back(lu.at(i, i));
  if (factors.empty()) return 1;
  // In pairs, since a rectangle widens with each product that it goes through.
  for (size_t step = 1; step < size; step *= 2) {
    for (size_t i = 0; i + step < size; i += 2 * step)
      factors[i] = mul(factors[i], factors[i + step], prec);
  }
  return lu.isOdd() ? -factors[0] : factors[0];
}

/// Berkowitz, "On computing the determinant in small parallel time using a small number of
/// processors" (1984). Border a leading block M by a row r, a column c and a corner a. Then
/// det(1 − xM) is multiplied by the series 1 − a·x − Σ r·Mⁱ·c·xⁱ⁺².
Values characteristicPolynomial(const Factors& A, size_t size, size_t prec) {
  Values reversed{1};
  for (size_t k = 0; k < size; k++) {
    Values series{1, -A[k * size + k]}, column(k);
    for (size_t i = 0; i < k; i++) column[i] = A[i * size + k];
    for (size_t power = 0; power < k; power++) {
      const Factors c(column);
      series.push_back(-dot(A.strip(k * size), c.strip(), k, prec));
      if (power + 1 == k) break;
      Values next(k);
      forRanges(0, k, ceilDiv(cutoffs::parallelTerms, k), [&](size_t from, size_t to) {
        for (size_t i = from; i < to; i++) next[i] = dot(A.strip(i * size), c.strip(), k, prec);
      });
      column = std::move(next);
    }
    reversed = multiply(Factors(reversed), Factors(series), 0, k + 2, prec);
  }
  std::ranges::reverse(reversed);
  return reversed;
}

}  // namespace chert::arb
