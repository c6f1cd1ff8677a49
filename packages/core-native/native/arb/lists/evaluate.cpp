#include "arb/lists/evaluate.hpp"

#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

constexpr size_t guardBits = 16;
/// A tail is left out once it is this many bits below the rounding of some earlier term.
constexpr Long tailBits = 32;

/// Whether neither part is far smaller than the other, so that both can bear the same error.
bool isBalanced(const Complex& z) {
  return std::abs(z.re.upper().bits() - z.im.upper().bits()) <= tailBits / 2;
}

/// Bounds on an error that is multiplied by a complex number again and again. A rectangle grows by
/// up to √2 at each turn and a disc does not, but only a rectangle keeps a small part accurate.
struct Drift {
  /// For the error e·w + (the radius of `next`).
  void step(const Complex& w, const Complex& next) {
    const Magnitude x = w.re.upper(), y = w.im.upper();
    const Magnitude newRe = re * x + im * y + next.re.error();
    const Magnitude newIm = re * y + im * x + next.im.error();
    disc = disc * hypotenuse(x, y) + next.error();
    re = std::min(newRe, disc);
    im = std::min(newIm, disc);
  }

  Magnitude re, im, disc;
};

}  // namespace

Evaluator::Evaluator(const Factors& f, size_t prec)
    : f_(f), prec_(prec), isOrdinary_(oddityOf(f.strip(), f.size()) == 0), isExact_(f.isExact()) {
  if (f.size() < cutoffs::boundedTail || !isOrdinary_) return;
  sizes_.resize(f.size());
  largestFrom_.resize(f.size() + 1);
  for (size_t k = f.size(); k-- > 0;) {
    sizes_[k] = f.isReal() ? f.re()[k].reach : f.re()[k].reach + f.im()[k].reach;
    largestFrom_[k] = std::max(sizes_[k], largestFrom_[k + 1]);
  }
}

/// The terms from k on sum to at most max|fⱼ|·|z|ᵏ/(1 − |z|). The constant term is no yardstick, as
/// it may hide a small imaginary part.
Evaluator::Head Evaluator::headAt(const Complex& z) const {
  const Magnitude r = z.upper(), gap = excess(Magnitude(1), r);
  const bool sharesError = (z.isReal() && f_.isReal()) || isBalanced(z);
  if (sizes_.empty() || gap.isZero() || !sharesError) return {f_.size(), {}};
  Magnitude power = r, largest;
  for (size_t k = 1; k < f_.size(); k++) {
    const Magnitude first = largestFrom_[k] * power;
    if (first.bits() - gap.bits() + Long(prec_) + tailBits < largest.bits())
      return {k, first / gap};
    largest = std::max(largest, sizes_[k] * power);
    power = power * r;
  }
  return {f_.size(), {}};
}

/// The powers of a wide ball are much wider than Horner's rule makes them, and a Magnitude must
/// hold the size of every power.
bool Evaluator::suitsBlocks(const Complex& z) const {
  if (f_.size() < cutoffs::hornerByBlocks || !isOrdinary_ || !z.isFinite()) return false;
  const Long most = Factor::scaleLimit / Long(f_.size());
  const auto isModerate = [&](const Ball& x) { return std::abs(x.scale().clamped()) < most; };
  return isModerate(z.re) && isModerate(z.im) && z.error() < z.upper().scaled(wideBits);
}

/// Horner's rule in zᵐ, where each block of m coefficients is one dot product with the powers of z:
/// Paterson and Stockmeyer's rectangular splitting.
Complex Evaluator::byBlocks(const Complex& z, size_t count) const {
  const size_t wp = prec_ + guardBits;
  const size_t m = std::min(size_t(std::sqrt(double(count))) + 1, cutoffs::hornerBlock);
  Values powers(m + 1);
  Factors prepared(m + 1, z.isReal());
  for (size_t k = 0; k <= m; k++) {
    if (k <= 1) {
      powers[k] = k == 0 ? Complex(1) : z;
    } else {
      powers[k] = dot(prepared.strip(k / 2), prepared.strip(k - k / 2), 1, wp);
    }
    prepared.set(k, powers[k]);
  }

  Complex value;
  Drift drift;
  Factors operands(2, z.isReal() && f_.isReal());
  for (size_t first = roundUp(count, m); first > 0;) {
    first -= m;
    Complex next = dot(f_.strip(first), prepared.strip(), std::min(m, count - first), wp);
    if (!value.isZero()) {
      operands.set(0, next);
      operands.set(1, value);
      next = addDot(operands.strip(0), false, operands.strip(1), prepared.strip(m), 1, wp);
    }
    drift.step(powers[m], next);
    keepMidpoint(next);
    value = std::move(next);
  }
  value.re.widen(drift.re);
  value.im.widen(drift.im);
  return value;
}

Complex Evaluator::at(const Complex& z) const {
  const bool hasBlocks = suitsBlocks(z);
  // Horner's rule can stay exact where the powers do not, so it goes on for as long as it is.
  if (!hasBlocks || (isExact_ && z.isExact())) {
    Complex value;
    size_t k = f_.size();
    while (k > 0 && (!hasBlocks || value.isExact())) {
      value = add(mul(value, z, prec_), f_[--k], prec_);
      poll(100 + limbsFor(prec_));
    }
    if (!hasBlocks || value.isExact()) return value;
  }
  const Head head = headAt(z);
  return round(byBlocks(z, head.count).widen(head.tail, z.isReal() && f_.isReal()), prec_);
}

Values evaluateEach(const Factors& f, std::span<const Complex> points, size_t prec) {
  if (cutoffs::prefersTree(std::min(f.size(), points.size()), prec))
    return evaluateByTree(f, points, prec);
  const Evaluator evaluator(f, prec);
  Values values(points.size());
  const size_t grain = ceilDiv(cutoffs::parallelTerms, f.size() + 1);
  forRanges(0, points.size(), grain, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; i++) values[i] = evaluator.at(points[i]);
  });
  return values;
}

bool mayBeExact(const Complex& z, size_t prec) {
  const auto holdsShortNumber = [&](const Ball& x) {
    if (x.isExact() || x.accuracy() < Long(prec) + 8) return false;
    return containsZero(sub(x, round(x.mid(), prec).mid(), 64));
  };
  return holdsShortNumber(z.re) || holdsShortNumber(z.im);
}

}  // namespace chert::arb
