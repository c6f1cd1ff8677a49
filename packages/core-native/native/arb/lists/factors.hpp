// Balls that are prepared to take part in many products.
#pragma once

#include <forward_list>

#include "arb/lists/list.hpp"

namespace chert::arb {

/// A real ball with its bounds worked out, in absolute terms.
struct Factor {
  /// A midpoint of at most this many words is copied here.
  static constexpr size_t shortWords = 6;
  /// The scale of an ordinary factor is below this in size, so no sum of exponents overflows.
  static constexpr Long scaleLimit = Long(1) << 49;
  /// The top of a midpoint of 0. A sum of two tops is below half of it if either is this.
  static constexpr Long nowhere = -(Long(1) << 58);

  /// The flags of `oddity`. With either of them, the other fields are those of an exact 0.
  static constexpr std::uint8_t infinite = 1, remote = 2;
  /// A bound between 2 to minus and to plus this power is also kept as a double.
  static constexpr Long plainBits = 480;

  /// An exact 0.
  Factor() {}

  /// The digits without a zero word at either end.
  In digits() const { return {count <= shortWords ? padded + shortWords - count : far, count}; }
  bool isZero() const { return reach.isZero() && oddity == 0; }
  Ball toBall() const;

  /// At least |mid|, and within 2⁻⁵² of it.
  Magnitude size;
  Magnitude radius;
  /// At least |mid| + radius.
  Magnitude reach;
  /// The same three, if the summary says that they are plain.
  double plainSize = 0, plainRadius = 0, plainReach = 0;
  /// The digits end just below 2^(64·top).
  Long top = nowhere;
  std::uint32_t count = 0;
  bool negative = false;
  std::uint8_t oddity = 0;
  /// Short digits, with zeros below them.
  Word padded[shortWords] = {};
  union {
    const Word* far = nullptr;
    /// The whole of a remote factor, whose scale is past the limit.
    const Ball* original;
  };
};

/// What holds for all the factors of an array.
struct Summary {
  /// No midpoint has more words.
  std::uint32_t width = 1;
  /// No factor has another flag.
  std::uint8_t oddity = 0;
  bool isPlain = true;
};

/// Real factors that lie `step` places apart.
struct RealStrip {
  const Factor& operator[](size_t i) const { return first[Long(i) * step]; }

  RealStrip from(size_t i, Long newStep) const { return {&(*this)[i], newStep, summary}; }

  const Factor* first;
  Long step;
  Summary summary;
};

/// Complex factors that lie `step` places apart. Without imaginary parts, they are all real.
struct Strip {
  Strip from(size_t i) const {
    const Long offset = Long(i) * step;
    return {re + offset, im ? im + offset : nullptr, step, summary};
  }

  RealStrip reals() const { return {re, step, summary}; }
  RealStrip imaginaries() const { return {im, step, summary}; }

  const Factor* re = nullptr;
  const Factor* im = nullptr;
  Long step = 1;
  Summary summary;
};

/// An array of complex factors. Long digits are not copied, so their owners must outlive it.
class Factors {
 public:
  /// Zeros, which only real balls may replace if `isReal`.
  Factors(size_t count, bool isReal) : re_(count), im_(isReal ? 0 : count) {}
  /// So many items, from the first that is given.
  Factors(const List& list, size_t count, size_t first = 0);
  explicit Factors(std::span<const Complex> values);
  Factors(Factors&&) = default;
  Factors& operator=(Factors&&) = default;

  size_t size() const { return re_.size(); }
  bool isReal() const { return im_.empty(); }
  bool isExact() const;
  const Summary& summary() const { return summary_; }

  void set(size_t i, const Complex& z);
  void reverse();
  Complex operator[](size_t i) const;

  Strip strip(size_t first = 0, Long step = 1) const {
    return {re_.data() + first, isReal() ? nullptr : im_.data() + first, step, summary_};
  }

  /// The real parts, and the imaginary ones, of which there may be none.
  std::span<const Factor> re() const { return re_; }
  std::span<const Factor> im() const { return im_; }

 private:
  void set(Factor& factor, const Ball& x);
  void prepare(Factor& factor, In digits, bool negative, Long scale, Magnitude radius);
  bool tryRead(Factor& factor, In& parts);

  std::vector<Factor, StockAllocator<Factor>> re_, im_;
  Summary summary_;
  /// Balls that factors point to, and that have no other owner.
  std::forward_list<Complex> unusual_;
};

/// Calls product(x, y, isImaginary, negated) for each of the real products that make up a·b.
inline void forEachRealProduct(Strip a, Strip b, const auto& product) {
  product(a.reals(), b.reals(), false, false);
  if (a.im && b.im) product(a.imaginaries(), b.imaginaries(), false, true);
  if (b.im) product(a.reals(), b.imaginaries(), true, false);
  if (a.im) product(a.imaginaries(), b.reals(), true, false);
}

/// The flags that any of the first `count` factors has.
std::uint8_t oddityOf(Strip a, size_t count);

/// z·c in place.
inline void scale(Complex& z, const Complex& c, size_t prec) {
  if (z.isReal() && c.isReal()) {
    z.re = mul(z.re, c.re, prec);
  } else {
    z = mul(z, c, prec);
  }
}

/// Drops the radii.
inline void keepMidpoint(Complex& z) {
  z.re.dropRadius();
  z.im.dropRadius();
}

}  // namespace chert::arb
