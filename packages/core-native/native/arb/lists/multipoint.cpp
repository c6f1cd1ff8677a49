// Evaluation at many points: Bernstein, "Scaled remainder trees" (2004). A tree loses a few bits
// for each of its points, so it runs on the midpoints with that many more, and pays at high
// precisions.
#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/evaluate.hpp"
#include "arb/lists/power_series.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

using Points = std::span<const Complex>;

/// The products of 1 − zᵢ·x over the points of each node.
class Tree {
 public:
  Tree(Points points, size_t prec) : prec_(prec) {
    if (points.size() == 1) {
      product_ = {1, -points[0].mid()};
    } else {
      const size_t half = points.size() / 2;
      left_ = std::make_unique<Tree>(points.first(half), prec);
      right_ = std::make_unique<Tree>(points.subspan(half), prec);
      product_ =
          multiply(Factors(left_->product_), Factors(right_->product_), 0, points.size() + 1, prec);
    }
  }

  /// For the reversed f, of length n. Coefficient n − 1 of f/(1 − z·x) is the value at z, and it
  /// comes from the d coefficients below xⁿ of f over a product of d such factors.
  void evaluate(const Factors& reversed, Values& values) const {
    const size_t n = reversed.size(), d = product_.size() - 1;
    const Values series = divideSeries(reversed, Factors(product_), n, prec_);
    descend(std::span(series).last(d), values);
  }

 private:
  /// To multiply by one child's product leaves the series of the other child.
  void descend(Points top, Values& values) const {
    if (!left_) return values.push_back(top[0]);
    const auto pass = [&](const Tree& to, const Tree& sibling) {
      const size_t lost = sibling.product_.size() - 1;
      const Values window =
          multiply(Factors(top), Factors(sibling.product_), lost, top.size(), prec_);
      to.descend(window, values);
    };
    pass(*left_, *right_);
    pass(*right_, *left_);
  }

  size_t prec_;
  Values product_;
  std::unique_ptr<Tree> left_, right_;
};

/// What the sizes of the terms say of a value.
struct Majorant {
  /// With r ≥ |z| throughout, the radii of the coefficients move the value by at most Σ rad(fₖ)·rᵏ.
  Majorant(const Factors& f, const Complex& z) {
    const Magnitude r = z.upper();
    for (size_t k = f.size(); k-- > 0;) {
      size = size * r + f.re()[k].reach;
      error = error * r + f.re()[k].radius;
      if (f.isReal()) continue;
      size += f.im()[k].reach;
      error += f.im()[k].radius;
    }
    poll(16 * f.size());
  }

  Magnitude size;
  Magnitude error;
};

}  // namespace

Values evaluateByTree(const Factors& f, Points points, size_t prec) {
  const Evaluator direct(f, prec);
  const bool isOrdinary = oddityOf(f.strip(), f.size()) == 0, isExact = f.isExact();
  const size_t most = std::min(f.size(), cutoffs::treeBatch(prec));
  const size_t batch = ceilDiv(points.size(), ceilDiv(points.size(), most));
  const size_t wp = prec + 64 + cutoffs::treeBitsPerPoint * batch;
  Values midpoints(f.size());
  for (size_t k = 0; k < f.size(); k++) midpoints[k] = f[f.size() - 1 - k].mid();
  const Factors reversed(midpoints);
  constexpr size_t slopeBits = 64;
  Values slopes(f.size() - 1);
  for (size_t k = 1; k < f.size(); k++) slopes[k - 1] = mul(f[k].mid(), Complex(k), slopeBits);
  const Factors derivative(slopes);
  const Evaluator slope(derivative, slopeBits);

  // A point that is wide, or far from the unit circle, would cost the others their accuracy.
  const auto suitsTree = [&](const Complex& z) {
    return isOrdinary && z.upper() < Magnitude(2) && Magnitude(1, -16) < z.re.lower() &&
           (z.isReal() ? f.isReal() : Magnitude(1, -16) < z.im.lower()) &&
           z.error().bits() < wideBits - Long(ceilLog2(f.size()));
  };
  Values values(points.size()), chosen;
  std::vector<size_t> places;
  const auto finishBatch = [&] {
    Values found;
    Tree(chosen, wp).evaluate(reversed, found);
    for (size_t i = 0; i < chosen.size(); i++) {
      const Complex& z = chosen[i];
      Majorant bound(f, z);
      // Between two points of z, the value moves by at most their distance times the largest slope.
      if (!z.isExact()) bound.error += slope.at(round(z, slopeBits)).upper() * z.error();
      const bool isAccurate = found[i].error() < bound.size.scaled(-Long(prec) - 32);
      const bool mayDoBetter = isExact && z.isExact() && !found[i].isExact() &&
                               (mayBeExact(found[i], prec) || containsZero(found[i].re));
      values[places[i]] = isAccurate && !mayDoBetter
                              ? round(found[i].widen(bound.error, z.isReal()), prec)
                              : direct.at(z);
    }
    chosen.clear();
    places.clear();
  };
  for (size_t i = 0; i < points.size(); i++) {
    if (!suitsTree(points[i])) {
      values[i] = direct.at(points[i]);
      continue;
    }
    chosen.push_back(points[i]);
    places.push_back(i);
    if (chosen.size() == batch) finishBatch();
  }
  if (!chosen.empty()) finishBatch();
  return values;
}

}  // namespace chert::arb
