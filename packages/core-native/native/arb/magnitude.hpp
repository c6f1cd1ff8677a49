// Short bounds on sizes and errors.
#pragma once

#include <cmath>
#include <limits>

#include "base/word.hpp"

namespace chert::arb {

using Long = std::int64_t;

/// A number m·2^e ≥ 0 with m in [1, 2), or 0, or infinity. Arithmetic rounds upwards: an operation
/// on doubles errs by at most 2⁻⁵³ of its result, and each is followed by a factor of 1 + 2⁻⁵⁰.
class Magnitude {
 public:
  /// A larger exponent makes infinity, and a smaller one is raised.
  static constexpr Long range = Long(1) << 61;

  constexpr Magnitude() = default;

  /// x·2^e, exactly, for x = 0 or a normal x > 0.
  explicit Magnitude(double x, Long e = 0) {
    if (x == 0) return;
    const Word bits = std::bit_cast<Word>(x);
    mantissa_ = std::bit_cast<double>((bits & lowMask(52)) | Word(1023) << 52);
    exponent_ = std::max(e + Long(bits >> 52) - 1023, -range);
    if (exponent_ > range || bits >> 52 == 2047) *this = infinity();
  }

  /// m·2^e for m in [1, 2) and |e| ≤ range.
  static Magnitude ofNormal(double m, Long e) {
    Magnitude x;
    x.mantissa_ = m;
    x.exponent_ = e;
    return x;
  }

  static Magnitude infinity() {
    Magnitude x;
    x.mantissa_ = std::numeric_limits<double>::infinity();
    x.exponent_ = range + 1;
    return x;
  }

  /// At least, or at most, a natural number whose top word is not 0.
  static Magnitude of(In x, bool up = true) {
    if (x.empty()) return {};
    const size_t n = x.size(), zeros = std::countl_zero(x[n - 1]);
    const DoubleWord top = join(x[n - 1], n > 1 ? x[n - 2] : 0) << zeros;
    const bool hasMore = n > 2 || low(top) != 0 || (high(top) & lowMask(11)) != 0;
    // The top word has 11 bits more than a double's 53.
    Long mantissa = high(top) >> 11;
    if (up && hasMore) mantissa++;
    return Magnitude(double(mantissa), Long(64 * n - zeros) - 53);
  }

  /// 2^e for −1022 ≤ e ≤ 1023.
  static double twoTo(Long e) { return std::bit_cast<double>(Word(e + 1023) << 52); }

  bool isZero() const { return exponent_ < -range; }
  bool isFinite() const { return exponent_ <= range; }
  double mantissa() const { return mantissa_; }
  /// The number is below 2 to this power, and unless it is 0, at least half of that.
  Long bits() const { return exponent_ + 1; }

  /// Times 2^k, for |k| ≤ range.
  Magnitude scaled(Long k) const {
    if (isZero() || !isFinite()) return *this;
    return exponent_ + k > range ? infinity()
                                 : ofNormal(mantissa_, std::max(exponent_ + k, -range));
  }

  /// Rounded upwards.
  double toDouble() const {
    if (isZero()) return 0;
    return exponent_ > 1023 ? infinity().mantissa_
                            : mantissa_ * twoTo(std::max<Long>(exponent_, -1022));
  }

  friend bool operator<(Magnitude a, Magnitude b) {
    return a.exponent_ != b.exponent_ ? a.exponent_ < b.exponent_ : a.mantissa_ < b.mantissa_;
  }

  friend Magnitude operator+(Magnitude a, Magnitude b) {
    if (a.exponent_ < b.exponent_) std::swap(a, b);
    return b.isZero() ? a : Magnitude((a.mantissa_ + a.aligned(b)) * up, a.exponent_);
  }

  /// 0 times infinity is 0.
  friend Magnitude operator*(Magnitude a, Magnitude b) {
    if (a.isZero() || b.isZero()) return {};
    return Magnitude(a.mantissa_ * b.mantissa_ * up, a.exponent_ + b.exponent_);
  }

  /// The divisor is a lower bound.
  friend Magnitude operator/(Magnitude a, Magnitude b) {
    if (b.isZero() || !b.isFinite()) return infinity();
    return a.isZero() ? a : Magnitude(a.mantissa_ / b.mantissa_ * up, a.exponent_ - b.exponent_);
  }

  Magnitude& operator+=(Magnitude b) { return *this = *this + b; }

  /// A lower bound on a − b, or 0.
  friend Magnitude excess(Magnitude a, Magnitude b) {
    if (!(b < a)) return {};
    return b.isZero() ? a : below((a.mantissa_ - a.aligned(b)) * down, a.exponent_);
  }

  friend Magnitude productBelow(Magnitude a, Magnitude b) {
    return a.isZero() || b.isZero()
               ? Magnitude()
               : below(a.mantissa_ * b.mantissa_ * down, a.exponent_ + b.exponent_);
  }

  /// A bound on √(a² + b²) from above or from below.
  friend Magnitude hypotenuse(Magnitude a, Magnitude b, bool above = true) {
    if (a.exponent_ < b.exponent_) std::swap(a, b);
    if (b.isZero() || (!above && a.exponent_ - b.exponent_ > 60)) return a;
    const double y = a.aligned(b);
    return Magnitude(std::sqrt(a.mantissa_ * a.mantissa_ + y * y) * (above ? up : down),
                     a.exponent_);
  }

  Magnitude squareRoot(bool above = true) const {
    if (isZero() || !isFinite()) return *this;
    return Magnitude(std::sqrt(mantissa_ * (1 + (exponent_ & 1))) * (above ? up : down),
                     exponent_ >> 1);
  }

  Magnitude power(size_t e) const {
    if (e <= 1) return e == 0 ? Magnitude(1) : *this;
    const Magnitude half = power(e / 2);
    return e % 2 == 0 ? half * half : half * half * *this;
  }

 private:
  static constexpr double up = 1 + 0x1p-50, down = 1 - 0x1p-50;

  /// A lower bound may be neither raised nor made infinite.
  static Magnitude below(double x, Long e) {
    return e < 128 - range ? Magnitude() : Magnitude(x, std::min(e, range - 4));
  }

  /// At least b/2^e, for a b whose exponent is no greater than this one's e.
  double aligned(Magnitude b) const {
    return b.mantissa_ * twoTo(std::max<Long>(b.exponent_ - exponent_, -100));
  }

  double mantissa_ = 0;
  Long exponent_ = -range - 1;
};

}  // namespace chert::arb
