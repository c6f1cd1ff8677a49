// The two stages that the p − 1, p + 1 and elliptic-curve methods share: Montgomery, "Speeding the
// Pollard and elliptic curve methods of factorization" (1987).
//
// Each works in a group modulo n, and finds the primes of n modulo which its starting element has
// an order made of prime powers up to b1 and at most one more prime up to b2. Every function here
// returns 1 if it finds no prime of n, and n if it cannot tell them apart.
#pragma once

#include <numeric>
#include <vector>

#include "base/poll.hpp"
#include "integer/gcd.hpp"
#include "integer/products.hpp"
#include "modular/residues.hpp"
#include "primes/sieve.hpp"

namespace chert::factor {

using modular::Residues;
using modular::Value;

struct Bounds {
  Word b1;
  Word b2;
};

/// A proper divisor of n that some lane shares with it; else n if a lane is 0; else 1.
inline Integer divisorIn(const Residues& ring, const Value& x) {
  Integer best = 1;
  for (size_t lane = 0; lane < ring.lanes(); lane++) {
    const Integer g = integer::gcd(ring.get(x, lane), ring.modulus());
    if (g != 1 && g != ring.modulus()) return g;
    best = std::max(best, g);
  }
  return best;
}

/// Multiplies the point by every prime power up to b1. The group supplies times(point, k) and
/// divisorAt(point), which tests for the identity.
template <class Group>
Integer stageOne(Group& group, typename Group::Point& point, const Integer& n, Word b1) {
  // Primes are applied in runs that double in length. A run that finds all of n is retraced.
  constexpr size_t longestRun = 4096;
  std::vector<Word> run;
  size_t runLength = 64;
  Integer found = 1;
  const auto applyRun = [&] {
    auto next = group.times(point, integer::product(run));
    found = group.divisorAt(next);
    if (found != n) {
      point = std::move(next);
    } else {
      for (const Word p : run) {
        point = group.times(point, integerFrom(p));
        if ((found = group.divisorAt(point)) != 1) break;
      }
    }
    run.clear();
    runLength = std::min(2 * runLength, longestRun);
  };
  constexpr Word stretch = 1 << 20;
  for (Word from = 2; from <= b1 && found == 1; from += stretch) {
    primes::forEachPrime(from, std::min(from + stretch, b1 + 1), [&](Word p) {
      if (found != 1) return;
      for (Word rest = b1; rest >= p; rest /= p) run.push_back(p);
      if (run.size() >= runLength) applyRun();
    });
  }
  if (found == 1) applyRun();
  return found;
}

/// Baby and giant steps. A prime g·D ± b kills the point exactly when the multiples g·D and b have
/// the same coordinate, so one product covers both primes of such a pair.
///
/// Besides the needs of stageOne, the group supplies sum(P, Q, P − Q), and coordinates(points,
/// out), which appends one tight value for each point unless it meets a divisor.
template <class Group>
class StageTwo {
  using Point = typename Group::Point;

 public:
  StageTwo(Group& group, const Residues& ring, Bounds bounds)
      : group_(group), ring_(ring), bounds_(bounds), D_(spanFor(bounds.b2)) {}

  Integer run(const Point& point) {
    if (bounds_.b2 <= bounds_.b1) return 1;
    Integer found = takeBabySteps(point);
    const Point stride = group_.times(point, integerFrom(D_));
    Word g = std::max<Word>((bounds_.b1 + D_ / 2) / D_, 1);
    const Word last = (bounds_.b2 + D_ / 2) / D_;
    Point current = group_.times(stride, integerFrom(g));
    Point next = group_.times(stride, integerFrom(g + 1));
    while (found == 1 && g <= last) {
      std::vector<Point> giants;
      while (giants.size() < giantsAtOnce && g + giants.size() <= last) {
        Point after = group_.sum(next, stride, current);
        giants.push_back(std::exchange(current, std::exchange(next, std::move(after))));
      }
      std::vector<Value> coordinates;
      found = group_.coordinates(giants, coordinates);
      if (found == 1) found = compare(g, coordinates, false);
      if (found == ring_.modulus() && !coordinates.empty()) found = compare(g, coordinates, true);
      g += giants.size();
    }
    return found;
  }

 private:
  static constexpr Word giantsAtOnce = 128;

  /// A primorial multiple near √b2.
  static size_t spanFor(Word b2) {
    size_t D = 30;
    for (const size_t larger : {210, 420, 2310, 4620, 30030}) {
      if (larger * larger <= 4 * b2) D = larger;
    }
    return D;
  }

  /// Keeps the odd multiples below D/2 that are prime to D.
  Integer takeBabySteps(const Point& point) {
    const Point twice = group_.times(point, 2);
    Point current = group_.times(point, 1);
    Point next = group_.times(point, 3);
    std::vector<Point> kept;
    babyIndex_.resize(D_ / 2);
    for (size_t b = 1; b < D_ / 2; b += 2) {
      Point after = group_.sum(next, twice, current);
      Point baby = std::exchange(current, std::exchange(next, std::move(after)));
      babyIndex_[b] = kept.size();
      if (std::gcd(b, D_) == 1) kept.push_back(std::move(baby));
    }
    // The primes below D/2 have no giant step, so they are tried directly.
    Integer found = 1;
    primes::forEachPrime(bounds_.b1 + 1, std::min(D_ / 2, bounds_.b2) + 1, [&](Word p) {
      if (found == 1) found = group_.divisorAt(group_.times(point, integerFrom(p)));
    });
    return found == 1 ? group_.coordinates(kept, babies_) : found;
  }

  /// Covers the primes that belong to the giant steps from `first`.
  Integer compare(Word first, const std::vector<Value>& giants, bool oneByOne) {
    const Word from = std::max(first * D_ - D_ / 2, bounds_.b1 + 1);
    const Word to = std::min((first + giants.size()) * D_ - D_ / 2, bounds_.b2 + 1);
    Value product = ring_.constant(1), difference = ring_.zero();
    std::vector<Word> lastGiant(babies_.size(), 0);
    Pace pace;
    Integer found = 1;
    primes::forEachPrime(from, to, [&](Word p) {
      const Word g = (p + D_ / 2) / D_;
      const size_t baby = babyIndex_[p > g * D_ ? p - g * D_ : g * D_ - p];
      if (std::exchange(lastGiant[baby], g) == g || found != 1) return;
      pace.poll(ring_.workOfProduct());
      ring_.sub(difference, giants[g - first], babies_[baby]);
      ring_.mul(product, product, difference);
      if (oneByOne) found = divisorIn(ring_, difference);
    });
    return oneByOne ? found : divisorIn(ring_, product);
  }

  Group& group_;
  const Residues& ring_;
  Bounds bounds_;
  Word D_;
  std::vector<size_t> babyIndex_;
  std::vector<Value> babies_;
};

}  // namespace chert::factor
