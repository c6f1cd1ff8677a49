// A number that changes in place and has no radius, for inner loops whose error is bounded
// beforehand.
#pragma once

#include "arb/ball.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {

/// ±digits·2^(64·scale), whose top word is not 0.
struct Digits {
  Digits(In digits, Long scale, bool negative) : words(digits), scale(scale), negative(negative) {}
  /// The midpoint, whose scale is not huge.
  Digits(const Ball& x) : Digits(x.digits(), x.scale().clamped(), x.hasNegativeMid()) {}

  /// At most the top n words.
  Digits top(size_t n) const {
    return words.size() <= n ? *this
                             : Digits(words.last(n), scale + Long(words.size() - n), negative);
  }

  In words;
  Long scale;
  bool negative;
};

/// An operation that keeps n words errs by at most 4·2^(−64·(n − 1)) times the size of its result,
/// or for a sum, of its larger term.
class Running {
 public:
  /// Exactly 1. No operation may keep more than `most` words.
  explicit Running(size_t most)
      : memory_(2 * (2 * most + 4)), at_(memory_.data()), spare_(at_ + 2 * most + 4) {
    at_[0] = 1;
  }
  Running(const Running&) = delete;

  Digits digits() const { return {In(at_, size_), scale_, negative_}; }

  Ball toBall(size_t prec) { return Ball(Out(at_, size_), negative_, scale_, {}, prec); }

  void mul(const Digits& factor, size_t n) {
    const Digits a = digits().top(n), b = factor.top(n);
    const size_t size = a.words.empty() || b.words.empty() ? 0 : a.words.size() + b.words.size();
    if (size > 0) integer::multiply(Out(spare_, size), a.words, b.words);
    negative_ ^= b.negative;
    adopt(size, a.scale + b.scale);
  }

  void mul(Long factor, size_t n) {
    const Digits a = digits().top(n);
    if (size_ > 0)
      spare_[a.words.size()] = mpn_mul_1(spare_, a.words.data(), a.words.size(), std::abs(factor));
    negative_ ^= factor < 0;
    adopt(size_ == 0 ? 0 : a.words.size() + 1, a.scale);
  }

  /// The divisor is not 0.
  void div(Long divisor, size_t n) {
    const Digits a = digits().top(n + 1);
    const size_t added = n + 1 - a.words.size();
    if (size_ > 0) mpn_divrem_1(spare_, added, a.words.data(), a.words.size(), std::abs(divisor));
    negative_ ^= divisor < 0;
    adopt(size_ == 0 ? 0 : n + 1, a.scale - Long(added));
  }

  /// Adds c·x.
  void addMul(const Digits& x, Long c, size_t n) {
    if (x.words.empty()) return;
    const Long xTop = x.scale + Long(x.words.size()),
               ownTop = size_ == 0 ? xTop : scale_ + Long(size_);
    const Long top = std::max(xTop + 1, ownTop);
    // A word more is kept of x, as c magnifies what is dropped from it.
    const bool isMagnified = std::abs(c) > 1;
    const Long kept = Long(n) + (isMagnified ? 2 : 1);
    const Long bottom = std::max(std::min(scale_, x.scale), top - kept);
    const size_t size = top - bottom + 1;
    const Digits own = digits().top(std::max<Long>(ownTop - bottom, 0)),
                 other = x.top(std::max<Long>(xTop - bottom, 0));
    for (size_t i = 0; i < size; i++) {
      const size_t j = Long(i) + bottom - own.scale;
      spare_[i] = j < own.words.size() ? own.words[j] : 0;
    }
    if (!other.words.empty()) {
      const bool isTermNegative = x.negative != (c < 0);
      const bool isSum = negative_ == isTermNegative;
      accumulate(Out(spare_, size), other.scale - bottom, other.words, std::abs(c), isSum);
    }
    adopt(size, bottom);
  }

 private:
  void accumulate(Out total, size_t at, In x, Word c, bool isSum) {
    Word* const out = total.data() + at;
    const size_t n = x.size(), rest = total.size() - at - n;
    if (isSum) {
      const Word carry =
          c == 1 ? mpn_add_n(out, out, x.data(), n) : mpn_addmul_1(out, x.data(), n, c);
      mpn_add_1(out + n, out + n, rest, carry);
      return;
    }
    const Word borrow =
        c == 1 ? mpn_sub_n(out, out, x.data(), n) : mpn_submul_1(out, x.data(), n, c);
    const bool hasWrapped = mpn_sub_1(out + n, out + n, rest, borrow) != 0;
    if (hasWrapped) {
      mpn_neg(total.data(), total.data(), total.size());
      negative_ = !negative_;
    }
  }

  /// The spare words become the number.
  void adopt(size_t size, Long scale) {
    std::swap(at_, spare_);
    while (size > 0 && at_[size - 1] == 0) size--;
    size_ = size;
    scale_ = scale;
  }

  Limbs<300> memory_;
  Word *at_, *spare_;
  size_t size_ = 1;
  Long scale_ = 0;
  bool negative_ = false;
};

}  // namespace chert::arb
