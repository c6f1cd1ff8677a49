#include "arb/exponential.hpp"

#include "arb/cutoffs.hpp"
#include "arb/taylor.hpp"

namespace chert::arb {
namespace {

Complex bySeries(const Ball& t, Axis axis, size_t prec) {
  const bool alternating = axis == Axis::imaginary;
  const Ball y = mul(t, t, prec);
  Ball odd = mul(t, taylorSum(y, alternating, 1, prec), prec), even;
  if (prec < cutoffs::evenByRoot) {
    even = taylorSum(y, alternating, 0, prec);
  } else {
    const Ball squared = mul(odd, odd, prec);
    even = sqrt(add(1, alternating ? -squared : squared, prec), prec);
  }
  return alternating ? Complex(std::move(even), std::move(odd)) : Complex(add(even, odd, prec));
}

/// The series of e^x − 1 for a short x, by binary splitting at powers of two, which share the
/// powers of x.
class ShortSeries {
 public:
  /// |x| < 2^−gain ≤ ½.
  ShortSeries(const Complex& x, size_t gain, size_t prec) : gain_(gain), prec_(prec), powers_{x} {}

  /// e^x as a fraction. The terms from N on add up to at most 2|x|^N/N!.
  std::pair<Complex, Ball> sum() {
    size_t count = 0;
    Magnitude tail(2);
    while (tail.bits() > -Long(prec_))
      tail = tail.scaled(-Long(gain_)) / Magnitude(double(++count));
    while (size_t(2) << (powers_.size() - 1) < count)
      powers_.push_back(square(powers_.back(), prec_));
    const auto [T, Q] = run(0, count, prec_);
    return {add(T, Q, prec_).widen(tail * Q.upper(), powers_[0].isReal()), Q};
  }

 private:
  /// T/Q = Σ x^(k − from)·from!/k! for from < k ≤ to.
  std::pair<Complex, Ball> run(size_t from, size_t to, size_t prec) const {
    if (to - from == 1) return {powers_[0], Long(to)};
    const size_t level = ceilLog2(to - from) - 1, half = size_t(1) << level;
    const size_t lower = prec - std::min(prec - 64, half * gain_);
    const auto [T1, Q1] = run(from, from + half, prec);
    const auto [T2, Q2] = run(from + half, to, lower);
    return {add(mul(T1, Q2, prec), mul(powers_[level], T2, lower), prec), mul(Q1, Q2, prec_)};
  }

  size_t gain_;
  size_t prec_;
  std::vector<Complex> powers_;
};

/// Brent's bit-burst method: each piece of t is twice as long as the one before, and needs half the
/// terms.
Complex byBitBurst(const Ball& t, Axis axis, size_t prec) {
  Complex numerator = 1;
  Ball denominator = 1;
  for (Ball rest = t; !rest.isZero();) {
    const size_t gain = -rest.exponent();
    if (gain > prec / 24) {
      numerator = mul(numerator, bySeries(rest, axis, prec), prec);
      break;
    }
    const Ball piece = round(rest, 2 * gain).mid();
    rest = sub(rest, piece, exactly);
    const auto [T, Q] = ShortSeries(axis == Axis::real ? Complex(piece) : Complex({}, piece),
                                    -piece.exponent(), prec)
                            .sum();
    numerator = mul(numerator, T, prec);
    denominator = mul(denominator, Q, prec);
  }
  return div(numerator, denominator, prec);
}

/// The argument is halved until it is small, and the result squared back.
Complex byHalving(const Ball& t, Axis axis, size_t prec) {
  const Long zeros = -t.exponent();
  const bool isBurst = prec >= cutoffs::bitBurst && zeros < Long(prec / 2000);
  // The series needs an argument below 2⁻⁴. More halvings only trade its terms for squarings, and
  // complex ones cost twice as much.
  constexpr Long leastZeros = 4, zerosForBurst = 16;
  const double worthHalving = std::cbrt(double(prec)) * (axis == Axis::real ? 1.2 : 0.6);
  const Long wanted = isBurst ? zerosForBurst : leastZeros + Long(worthHalving);
  const size_t halvings = std::max<Long>(wanted - zeros, 0);
  const size_t wp = prec + 2 * halvings + 8 + (isBurst ? std::max(zeros, wanted) : 0);
  const Ball small = ldexp(t, -Long(halvings));
  Complex result = isBurst ? byBitBurst(small, axis, wp) : bySeries(small, axis, wp);
  for (size_t i = 0; i < halvings; i++) result = square(result, wp);
  return result;
}

Complex byTables(const Ball& t, Axis axis, size_t prec) {
  const bool isLong = prec > cutoffs::shortTables;
  const size_t levels = isLong ? 4 : 2;
  const Word top = t.exponent() > -64 ? t.digits().back() : 0;
  Word taken = top & ~lowMask(64 - levels * tableBits);
  Complex result = bySeries(sub(t, Ball(Out(&taken, 1), false, -1, {}, 64), exactly), axis, prec);
  for (size_t level = 0; level < levels; level++) {
    const Word index = top >> (64 - tableBits * (level + 1)) & lowMask(tableBits);
    if (index != 0) result = mul(result, tableEntry(axis, isLong, level, index), prec);
  }
  return result;
}

}  // namespace

const Complex& tableEntry(Axis axis, bool isLong, size_t level, Word index) {
  thread_local std::vector<Complex> tables[2][2][64 / tableBits];
  std::vector<Complex>& table = tables[size_t(axis)][isLong][level];
  if (table.empty()) table.resize(1 << tableBits);
  if (table[index].isZero()) {
    const size_t prec = (isLong ? cutoffs::longTables : cutoffs::shortTables) + 8;
    table[index] = round(
        byHalving(ldexp(Ball(Long(index)), -Long(tableBits * (level + 1))), axis, prec), prec);
  }
  return table[index];
}

Complex exponential(const Ball& t, Axis axis, size_t prec) {
  return prec <= cutoffs::longTables ? byTables(t, axis, prec) : byHalving(t, axis, prec);
}

Ball oddPart(const Ball& t, Axis axis, size_t prec) {
  return mul(t, taylorSum(mul(t, t, prec), axis == Axis::imaginary, 1, prec), prec);
}

}  // namespace chert::arb
