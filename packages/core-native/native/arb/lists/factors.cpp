#include "arb/lists/factors.hpp"

#include "arb/record.hpp"
#include "base/poll.hpp"

namespace chert::arb {
namespace {

bool isOrdinary(Long scale) { return -Factor::scaleLimit < scale && scale < Factor::scaleLimit; }

}  // namespace

/// For a finite ball of an ordinary scale.
[[gnu::always_inline]] inline void Factors::prepare(Factor& factor, In digits, bool negative,
                                                    Long scale, Magnitude radius) {
  const Magnitude size = Magnitude::of(digits).scaled(64 * scale);
  radius = radius.scaled(64 * scale);
  factor.size = size;
  factor.radius = radius;
  const auto isPlain = [](Magnitude x) {
    return x.isZero() || std::abs(x.bits()) < Factor::plainBits;
  };
  if (isPlain(size) && isPlain(radius)) [[likely]] {
    factor.plainSize = size.toDouble();
    factor.plainRadius = radius.toDouble();
    // The factor makes up for both roundings.
    factor.plainReach = (factor.plainSize + factor.plainRadius) * (1 + 0x1p-51);
    factor.reach = Magnitude(factor.plainReach);
  } else {
    summary_.isPlain = false;
    factor.reach = size + radius;
  }

  const size_t count = digits.size();
  factor.top = count == 0 ? Factor::nowhere : scale + Long(count);
  factor.count = std::uint32_t(count);
  factor.negative = negative;
  factor.oddity = 0;
  factor.far = digits.data();
  summary_.width = std::max(summary_.width, factor.count);
#pragma GCC unroll 6
  for (size_t i = 1; i <= Factor::shortWords; i++)
    factor.padded[Factor::shortWords - i] = i <= count ? digits[count - i] : 0;
}

/// Reads the first part of a record in place, and moves past it, unless it is unusual or damaged.
[[gnu::always_inline]] inline bool Factors::tryRead(Factor& factor, In& parts) {
  if (parts.size() < partHeadWords) return false;
  // The words of a huge scale would make this too large.
  const Word count = parts[0] & lowMask(62);
  const double mantissa = std::bit_cast<double>(parts[2]);
  const Long scale = parts[1], exponent = parts[3];
  const bool hasUsualRadius =
      mantissa == 0 || (mantissa >= 1 && mantissa < 2 && isOrdinary(exponent));
  if (count > parts.size() - partHeadWords || !isOrdinary(scale) || !hasUsualRadius) return false;
  const In digits = parts.subspan(partHeadWords, count);
  if (count > 0 && (digits.front() == 0 || digits.back() == 0)) return false;
  prepare(factor, digits, parts[0] >> 63, scale, Magnitude(mantissa, exponent));
  parts = parts.subspan(partHeadWords + count);
  return true;
}

Ball Factor::toBall() const {
  if (oddity != 0) return oddity == remote ? *original : Ball::unknown();
  if (count == 0) return Ball::around(radius);
  const Long scale = top - Long(count);
  return Ball(digits(), negative, scale, radius.scaled(-64 * scale));
}

Factors::Factors(const List& list, size_t count, size_t first) : re_(count) {
  for (size_t i = 0; i < count && first + i < list.size(); i++) {
    const In record = list.record(first + i);
    if (i % 64 == 0) poll(64 * 32);
    if (record.empty()) continue;
    In parts = record.subspan(1);
    if (tryRead(re_[i], parts)) {
      if (parts.empty()) continue;
      im_.resize(count);
      if (tryRead(im_[i], parts)) continue;
    }
    const Complex& z = unusual_.emplace_front(list[first + i]);
    if (!z.isReal()) im_.resize(count);
    set(i, z);
  }
}

Factors::Factors(std::span<const Complex> values)
    : Factors(values.size(), std::ranges::all_of(values, &Complex::isReal)) {
  for (size_t i = 0; i < size(); i++) set(i, values[i]);
}

void Factors::set(Factor& factor, const Ball& x) {
  const Long scale = x.scale().clamped();
  if (x.isFinite() && isOrdinary(scale)) [[likely]] {
    return prepare(factor, x.digits(), x.hasNegativeMid(), scale, x.radius());
  }
  factor = {};
  factor.oddity = x.isFinite() ? Factor::remote : Factor::infinite;
  factor.original = &unusual_.emplace_front(x).re;
  summary_.oddity |= factor.oddity;
}

void Factors::set(size_t i, const Complex& z) {
  set(re_[i], z.re);
  if (!isReal()) set(im_[i], z.im);
}

void Factors::reverse() {
  std::ranges::reverse(re_);
  std::ranges::reverse(im_);
}

Complex Factors::operator[](size_t i) const {
  return isReal() ? Complex(re_[i].toBall()) : Complex(re_[i].toBall(), im_[i].toBall());
}

bool Factors::isExact() const {
  const auto hasNoRadius = [](const Factor& x) {
    return x.oddity == 0 ? x.radius.isZero() : x.toBall().isExact();
  };
  return std::ranges::all_of(re_, hasNoRadius) && std::ranges::all_of(im_, hasNoRadius);
}

std::uint8_t oddityOf(Strip a, size_t count) {
  if (a.summary.oddity == 0) return 0;
  std::uint8_t flags = 0;
  for (Long i = 0; i < Long(count); i++) {
    flags |= a.re[i * a.step].oddity;
    if (a.im) flags |= a.im[i * a.step].oddity;
  }
  return flags;
}

}  // namespace chert::arb
