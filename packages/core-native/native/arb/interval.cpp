#include "arb/interval.hpp"

namespace chert::arb {
namespace {

/// [0, |x|], with no rounding that could reach below 0.
Ball upTo(const Ball& x, size_t prec) {
  const Ball half = ldexp(endOf(spanning(x).rad(), 1, std::min<size_t>(prec, 53)), -1);
  return half.widened(half);
}

}  // namespace

int signOfSum(std::vector<Ball> terms) {
  const auto topOf = [](const Ball& x) { return x.scale() + Long(x.digits().size()); };
  std::erase_if(terms, [](const Ball& x) { return x.digits().empty(); });
  std::ranges::sort(
      terms, [&](const Ball& a, const Ball& b) { return (topOf(a) - topOf(b)).clamped() > 0; });
  Ball total;
  for (const Ball& term : terms) {
    // The rest cannot make up one unit of the last digit.
    if (!total.isZero() && (total.scale() - topOf(term)).clamped() > 0) break;
    total = add(total, term.mid(), exactly);
  }
  return total.isZero() ? 0 : total.hasNegativeMid() ? -1 : 1;
}

int compareWithRadius(const Ball& x) {
  if (x.radius() < x.size(false)) return 1;
  if (x.size() < x.radius()) return -1;
  return signOfSum({x.hasNegativeMid() ? -x : x, -x.rad()});
}

bool isPositive(const Ball& x) {
  return !x.hasNegativeMid() && !x.digits().empty() && compareWithRadius(x) > 0;
}
bool isNonNegative(const Ball& x) { return !x.hasNegativeMid() && compareWithRadius(x) >= 0; }

bool containsInteger(const Ball& x) {
  if (x.scale().clamped() >= 0 || x.digits().empty()) return true;
  return !x.isExact() && containsZero(sub(x, Ball(nearestInteger(x)), exactly));
}

Ball endOf(const Ball& x, int side, size_t prec) {
  const Ball end = add(x.mid(), side < 0 ? -x.rad() : x.rad(), prec);
  if (end.isExact()) return end;
  // The step covers the error so far, and the rounding of its own addition.
  const Ball step = ldexp(spanning(end.rad()).widened(ldexp(end.mid(), 1 - Long(prec))).rad(), 1);
  return add(end.mid(), side < 0 ? -step : step, prec).mid();
}

Ball hull(const Ball& a, const Ball& b, size_t prec) {
  if (!a.isFinite() || !b.isFinite()) return Ball::unknown();
  const auto outer = [&](int side) {
    const Ball x = endOf(a, side, prec + 64), y = endOf(b, side, prec + 64);
    return signOfSum({x, -y}) == side ? x : y;
  };
  const Ball least = outer(-1), most = outer(1);
  const Ball both = ldexp(add(least, most, prec).widened(sub(most, least, 64)), -1);
  if (!least.hasNegativeMid() && !isNonNegative(both)) return upTo(most, prec);
  return (most.hasNegativeMid() || most.isZero()) && !isNonNegative(-both) ? -upTo(least, prec)
                                                                           : both;
}

Ball nonNegativePart(const Ball& x, size_t prec) {
  if (isNonNegative(x) || !x.isFinite()) return x;
  return isNegative(x) ? Ball() : upTo(endOf(x, 1, 64), prec);
}

Ball abs(const Ball& x, size_t prec) {
  return nonNegativePart(round(x.hasNegativeMid() ? -x : x, prec), prec);
}

Ball square(const Ball& x, size_t prec) {
  if (!isWide(x) || !x.isFinite()) return nonNegativePart(mul(x, x, prec), prec);
  return byEnds(abs(x, prec + 64), prec, [&](const Ball& t) { return mul(t, t, prec + 64); });
}

Ball quotient(const Ball& a, const Ball& b, size_t prec) {
  if (!isWide(b) || containsZero(b)) return div(a, b, prec);
  if (a.isExact()) return byEnds(b, prec, [&](const Ball& t) { return div(a, t, prec + 8); });
  return mul(a, quotient(1, b, prec + 8), prec);
}

/// |√(m + t) − √m| = |t|/(√(m + t) + √m) ≤ √m·(r/m)/(2 − r/m), since √(1 − u) ≥ 1 − u.
Ball sqrt(const Ball& x, size_t prec) {
  if (!isNonNegative(x)) return Ball::unknown();
  if (isWide(x)) return byEnds(x, prec, [&](const Ball& t) { return sqrtOfMid(t, prec + 8); });
  Ball root = sqrtOfMid(x, prec);
  if (x.isExact()) return root;
  const Magnitude ratio = x.radius() / x.size(false);
  return root.widenBy(ratio / excess(Magnitude(2), ratio));
}

}  // namespace chert::arb
