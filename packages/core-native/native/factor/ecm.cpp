#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "factor/smooth.hpp"
#include "factor/stages.hpp"

namespace chert::factor {
namespace {

/// One Montgomery curve B·y² = x³ + A·x² + x in each lane. A point is known by x = X/Z alone.
class Curves {
 public:
  struct Point {
    Value X;
    Value Z;
  };

  explicit Curves(const Residues& ring)
      : ring_(ring),
        a24_(ring.zero()),
        s_(ring.zero()),
        t_(ring.zero()),
        u_(ring.zero()),
        v_(ring.zero()) {}

  /// Suyama's curve for σ, whose order is a multiple of 12, and its starting point. Returns what
  /// its denominator shares with n.
  Integer choose(size_t lane, const Integer& sigma, Point& start) {
    const Integer u = sigma * sigma - 5;
    const Integer v = 4 * sigma;
    const auto [g, inverse, unused] = integer::extendedGcd(16 * u * u * u * v, ring_.modulus());
    ring_.set(a24_, lane, (v - u) * (v - u) * (v - u) * (3 * u + v) * inverse);
    ring_.set(start.X, lane, u * u * u);
    ring_.set(start.Z, lane, v * v * v);
    return g;
  }

  /// Montgomery's ladder, for k ≥ 1.
  Point times(const Point& P, const Integer& k) {
    Point lower{ring_.copy(P.X), ring_.copy(P.Z)};
    Point upper{ring_.copy(P.X), ring_.copy(P.Z)};
    sumAndDifference(s_, t_, upper);
    doubleFrom(upper);
    for (size_t bit = bitLength(k) - 1; bit-- > 0;) {
      Point& doubled = testBit(k, bit) ? upper : lower;
      Point& summed = testBit(k, bit) ? lower : upper;
      sumAndDifference(s_, t_, doubled);
      addTo(summed, P);
      doubleFrom(doubled);
    }
    return lower;
  }

  Point sum(const Point& P, const Point& Q, const Point& difference) {
    Point result{ring_.copy(Q.X), ring_.copy(Q.Z)};
    sumAndDifference(s_, t_, P);
    addTo(result, difference);
    return result;
  }

  Integer divisorAt(const Point& P) const { return divisorIn(ring_, P.Z); }

  /// X/Z for all the points, with one inversion in each lane.
  Integer coordinates(const std::vector<Point>& points, std::vector<Value>& out) {
    std::vector<Value> xs;
    Value product = ring_.constant(1);
    for (const Point& P : points) {
      pace_.poll(4 * ring_.workOfProduct());
      xs.push_back(ring_.zero());
      ring_.mul(xs.back(), P.X, product);
      ring_.mul(product, product, P.Z);
    }
    if (const Integer found = divisorIn(ring_, product); found != 1) return found;
    for (size_t lane = 0; lane < ring_.lanes(); lane++) {
      ring_.set(product, lane, integer::inverse(ring_.get(product, lane), ring_.modulus()));
    }
    for (size_t i = points.size(); i-- > 0;) {
      pace_.poll(4 * ring_.workOfProduct());
      ring_.mul(xs[i], xs[i], product);
      ring_.mul(product, product, points[i].Z);
    }
    out = std::move(xs);
    return 1;
  }

 private:
  void sumAndDifference(Value& sum, Value& difference, const Point& P) const {
    ring_.add(sum, P.X, P.Z);
    ring_.sub(difference, P.X, P.Z);
  }

  // In both of these, s and t hold X + Z and X − Z of the other point.

  void addTo(Point& P, const Point& difference) {
    pace_.poll(4 * ring_.workOfProduct());
    sumAndDifference(u_, v_, P);
    ring_.mul(P.X, u_, t_);
    ring_.mul(P.Z, v_, s_);
    sumAndDifference(u_, v_, P);
    ring_.mul(u_, u_, u_);
    ring_.mul(v_, v_, v_);
    ring_.mul(P.X, u_, difference.Z);
    ring_.mul(P.Z, v_, difference.X);
  }

  void doubleFrom(Point& out) {
    ring_.mul(s_, s_, s_);
    ring_.mul(t_, t_, t_);
    ring_.sub(u_, s_, t_);
    ring_.mul(out.X, s_, t_);
    ring_.mul(v_, u_, a24_);
    ring_.add(v_, v_, t_);
    ring_.mul(out.Z, u_, v_);
  }

  const Residues& ring_;
  /// (A + 2)/4.
  Value a24_;
  Value s_, t_, u_, v_;
  Pace pace_;
};

Integer tryCurves(const Integer& n, Bounds bounds, size_t firstCurve) {
  constexpr size_t leastSigma = 6;
  const auto ring = modular::batchResidues(n);
  Curves curves(*ring);
  Curves::Point point{ring->zero(), ring->zero()};
  for (size_t lane = 0; lane < ring->lanes(); lane++) {
    const Integer g = curves.choose(lane, integerFrom(leastSigma + firstCurve + lane), point);
    if (g != 1 && g != n) return g;
  }
  const Integer found = stageOne(curves, point, n, bounds.b1);
  return found == 1 ? StageTwo(curves, *ring, bounds).run(point) : found;
}

}  // namespace

Integer ellipticCurves(const Integer& n, Word b1, Word b2, size_t firstCurve, size_t curves) {
  const size_t lanes = modular::batchResidues(n)->lanes();
  const size_t batches = ceilDiv(curves, lanes);
  for (size_t done = 0; done < batches;) {
    std::vector<Integer> found(std::min(settings().threads, batches - done));
    parallelFor(found.size(), [&](size_t i) {
      found[i] = tryCurves(n, {b1, b2}, firstCurve + (done + i) * lanes);
    });
    for (const Integer& d : found) {
      if (d != 1 && d != n) return d;
    }
    done += found.size();
    reportProgress(done, batches);
  }
  return 1;
}

}  // namespace chert::factor
