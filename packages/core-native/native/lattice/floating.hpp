// The L² algorithm: Nguyen and Stehlé, "An LLL algorithm with quadratic complexity" (2009). The
// rows are exact and only their Gram–Schmidt data is rounded, so the lattice is kept whatever
// happens.
#pragma once

#include <limits>
#include <numeric>

#include "base/poll.hpp"
#include "lattice/floats.hpp"
#include "lattice/lll.hpp"

namespace chert::lattice {

template <class Floats>
class FloatingReduction {
  using Real = typename Floats::Real;
  using Reals = std::vector<Real>;

 public:
  FloatingReduction(const Floats& floats, Basis& basis, Quality quality)
      : floats_(floats), basis_(basis), quality_(quality) {
    const Reals zeros(roundUp(basis.size() + 1, laneCount), floats.zero());
    for (Row& row : basis) {
      pace_.poll(16 * zeros.size());
      states_.push_back({&row, zeros, zeros, zeros, std::vector<char>(basis.size()), zeros[0]});
    }
    for (State& state : states_) order_.push_back(&state);
    projections_ = zeros;
  }

  /// Leaves the nonzero rows in the basis. Returns about log₂|b*|² of the last, or nothing if the
  /// precision or the steps ran out.
  std::optional<double> run(size_t steps) {
    size_t k = 0;
    for (; k < order_.size() && steps > 0 && sizeReduce(k); steps--) {
      if (order_[k]->row->bits() == 0) {
        order_.erase(order_.begin() + k);
        continue;
      }
      k = insert(k);
      if (!(order_[k]->norm > 0)) break;
      k++;
    }
    const double lastNormBits = order_.empty() ? 0 : normBits(*order_.back());
    Basis reordered;
    for (State* state : order_) reordered.push_back(std::move(*state->row));
    basis_ = std::move(reordered);
    return k == order_.size() ? std::optional(lastNormBits) : std::nullopt;
  }

 private:
  /// With b* for the orthogonalised rows, r[j] = ⟨b, b*ⱼ⟩ and mu[j] = r[j]/|b*ⱼ|².
  struct State {
    Row* row;
    Reals r;
    /// From the row's own position on it is padded with zeros.
    Reals mu;
    /// The inner products with the rows, by their first order, and which of them are up to date.
    Reals gram;
    std::vector<char> hasGram;
    /// |b*|².
    Real norm;
    /// The entries of r and mu that are up to date.
    size_t known = 0;
  };

  static double normBits(const State& b) {
    const auto [mantissa, exponent] = Floats::split(b.norm);
    return std::log2(mantissa) + exponent + 2 * b.row->exponent();
  }

  const Real& gram(State& a, State& b) {
    const size_t i = &a - states_.data(), j = &b - states_.data();
    if (!a.hasGram[j]) {
      a.gram[j] = b.gram[i] = floats_.gram(*a.row, *b.row);
      a.hasGram[j] = b.hasGram[i] = true;
    }
    return a.gram[j];
  }

  void orthogonalise(size_t k) {
    State& b = *order_[k];
    pace_.poll((k - b.known + 4) * (b.row->width() + 16));
    for (size_t j = b.known; j < k; j++) b.r[j] = gram(b, *order_[j]);
    // A vector cannot be loaded quickly while one of its lanes is still being stored. So the rows
    // go in groups, each of which first takes its products with the finished groups.
    for (size_t from = b.known, to; from < k; from = to) {
      const size_t finished = from - from % laneCount;
      to = std::min(finished + laneCount, k);
      for (size_t j = from; j < to && finished > 0; j++) {
        b.r[j] -= floats_.dot(order_[j]->mu.data(), b.r.data(), finished);
      }
      for (size_t j = from; j < to; j++) {
        const State& other = *order_[j];
        Real r = b.r[j];
        for (size_t i = finished; i < j; i++) r -= other.mu[i] * b.r[i];
        b.r[j] = r;
        b.mu[j] = r / other.norm;
      }
    }
    b.known = k;
  }

  /// Babai's rounding, repeated while it makes progress: each pass only sees the top bits.
  bool sizeReduce(size_t k) {
    State& b = *order_[k];
    long previous = std::numeric_limits<long>::max();
    for (int stalls = 0; stalls < 4;) {
      orthogonalise(k);
      bool isReduced = true;
      for (size_t j = 0; j < k; j++) {
        if (!Floats::isFinite(b.mu[j])) return false;
        isReduced &= isSmall(b, j, quality_.eta);
      }
      if (isReduced) return true;

      const long largest = chooseMultiples(k);
      stalls += largest >= previous;
      previous = std::min(previous, largest);
      b.row->subtract(multiples_);
      b.known = 0;
      std::ranges::fill(b.hasGram, false);
      for (State& other : states_) other.hasGram[&b - states_.data()] = false;
    }
    return false;
  }

  /// Whether the true mu[j] is less than the bound in size.
  bool isSmall(const State& b, size_t j, double bound) const {
    using std::abs;
    return Floats::isBelow(abs(b.mu[j]), b.row->exponent() - order_[j]->row->exponent(), bound);
  }

  /// Rounds mu from the top, 53 bits at a time. Returns the bits of the largest multiple of a row.
  long chooseMultiples(size_t k) {
    State& b = *order_[k];
    multiples_.clear();
    long largest = 0;
    for (size_t j = k; j-- > 0;) {
      const State& other = *order_[j];
      const long scale = b.row->exponent() - other.row->exponent();
      while (Floats::isFinite(b.mu[j]) && !isSmall(b, j, 0.5 + 0x1p-20)) {
        const auto [mantissa, exponent] = Floats::split(b.mu[j]);
        const long bits = exponent + scale, shift = std::max(bits - 53, 0L);
        const double factor = std::round(mantissa * double(Word(1) << (bits - shift)));
        const Real x = floats_.scaled(factor, shift - scale);
        floats_.subScaled(b.mu.data(), other.mu.data(), x, j);
        b.mu[j] -= x;
        multiples_.push_back({other.row, zz::Small(factor), size_t(shift)});
        largest = std::max(largest, bits + long(other.row->bits()));
      }
    }
    return largest;
  }

  /// Moves row k down past every row with which it fails Lovász's test. Returns its new position.
  size_t insert(size_t k) {
    State& b = *order_[k];
    projections_[0] = gram(b, b);
    for (size_t j = 0; j < k; j++) projections_[j + 1] = projections_[j] - b.mu[j] * b.r[j];
    size_t place = k;
    for (; place > 0; place--) {
      const State& before = *order_[place - 1];
      const long scale = 2 * (b.row->exponent() - before.row->exponent());
      if (!Floats::isBelow(projections_[place - 1], scale, quality_.delta * before.norm)) break;
    }
    b.norm = projections_[place];
    std::fill(b.mu.begin() + place, b.mu.begin() + roundUp(place, laneCount), floats_.zero());
    if (place == k) return k;
    std::rotate(order_.begin() + place, order_.begin() + k, order_.begin() + k + 1);
    for (size_t i = place; i < order_.size(); i++)
      order_[i]->known = std::min(order_[i]->known, place);
    return place;
  }

  const Floats floats_;
  Basis& basis_;
  const Quality quality_;
  std::vector<State> states_;
  std::vector<State*> order_;
  /// The squared norm of the row in hand, orthogonal to the first j rows.
  Reals projections_;
  std::vector<Multiple> multiples_;
  Pace pace_;
};

}  // namespace chert::lattice
