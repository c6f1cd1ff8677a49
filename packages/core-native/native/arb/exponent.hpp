// Exponents: a word where that is enough, and an integer of any size otherwise.
#pragma once

#include <utility>

#include "arb/magnitude.hpp"
#include "base/integer.hpp"

namespace chert::arb {

inline Integer integerOf(Long x) { return x < 0 ? -integerFrom(-Word(x)) : integerFrom(Word(x)); }

/// All that concerns huge ones is kept out of line, as every operation on a ball makes one.
class Exponent {
 public:
  /// From this size on, an exponent is huge.
  static constexpr Long limit = Long(1) << 52;

  Exponent(Long x = 0) : small_(x) {
    if (x >= limit || x <= -limit) [[unlikely]] {
      promote();
    }
  }

  explicit Exponent(const Integer& x);
  Exponent(const Exponent& other)
      : small_(other.small_), huge_(other.huge_ ? other.copyOfHuge() : nullptr) {}
  Exponent(Exponent&& other) noexcept
      : small_(other.small_), huge_(std::exchange(other.huge_, nullptr)) {}

  Exponent& operator=(Exponent other) noexcept {
    small_ = other.small_;
    std::swap(huge_, other.huge_);
    return *this;
  }

  [[gnu::always_inline]] ~Exponent() {
    if (huge_) release(huge_);
  }

  bool isHuge() const { return huge_ != nullptr; }
  /// The value, or ±limit in place of a huge one.
  Long clamped() const { return small_; }
  Integer toInteger() const { return huge_ ? *huge_ : integerOf(small_); }

  [[gnu::always_inline]] friend Exponent operator+(const Exponent& a, const Exponent& b) {
    return a.huge_ || b.huge_ ? hugeSum(a, b, 1) : Exponent(a.small_ + b.small_);
  }

  [[gnu::always_inline]] friend Exponent operator-(const Exponent& a, const Exponent& b) {
    return a.huge_ || b.huge_ ? hugeSum(a, b, -1) : Exponent(a.small_ - b.small_);
  }

 private:
  static Exponent hugeSum(const Exponent& a, const Exponent& b, int sign);
  static void release(const Integer* huge) noexcept;
  const Integer* copyOfHuge() const;
  void promote();

  Long small_;
  /// It is owned.
  const Integer* huge_ = nullptr;
};

}  // namespace chert::arb
