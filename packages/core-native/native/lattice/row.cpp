#include "lattice/row.hpp"

#include <cmath>

#include "base/poll.hpp"
#include "vector/dispatch.hpp"

namespace chert::lattice {

using zz::Small;

Row::Row(const zz::List& entries, size_t cols)
    : small_(roundUp(cols + 1, laneCount)),
      big_(zz::unpacked(entries, small_.size())),
      approximation_(small_.size()),
      width_(cols) {
  poll(16 * cols);
  while (width_ > 0 && big_[width_ - 1] == 0) width_--;
  refresh();
}

void Row::useIntegers() {
  if (!big_.empty()) return;
  big_.resize(small_.size());
  for (size_t i = 0; i < width_; i++) mpz_set(big_[i].get_mpz_t(), zz::Entry(small_[i]).mpz());
}

void Row::refresh() {
  if (!big_.empty()) {
    bits_ = 0;
    for (size_t i = 0; i < width_; i++) bits_ = std::max(bits_, bitLength(big_[i]));
    if (bits_ > zz::smallBits) {
      exponent_ = bits_ - zz::smallBits;
      for (size_t i = 0; i < width_; i++) {
        long e;
        const double mantissa = mpz_get_d_2exp(&e, big_[i].get_mpz_t());
        approximation_[i] = std::ldexp(mantissa, e - exponent_);
      }
      return;
    }
    for (size_t i = 0; i < width_; i++) small_[i] = sgn(big_[i]) * Small(lowWord(big_[i]));
    big_.clear();
  }
  exponent_ = 0;
  bits_ =
      bitLength(vectorKernels().lattice.toDoubles(approximation_.data(), small_.data(), width_));
}

Integer Row::dot(const Row& other) const {
  const size_t count = std::min(width_, other.width_);
  Integer sum;
  if (big_.empty() && other.big_.empty() && bits_ + other.bits_ + ceilLog2(count) < 127) {
    zz::Wide total = 0;
    for (size_t i = 0; i < count; i++) total += zz::Wide(small_[i]) * other.small_[i];
    return zz::integerFromWide(total);
  }
  for (size_t i = 0; i < count; i++) zz::addProduct(sum, (*this)[i], other[i]);
  return sum;
}

void Row::subtract(std::span<const Multiple> multiples) {
  size_t largest = bits_;
  for (const auto [row, factor, shift] : multiples) {
    largest = std::max(largest, row->bits_ + bitLength(Word(std::abs(factor))) + shift);
    width_ = std::max(width_, row->width_);
  }
  if (largest + ceilLog2(multiples.size() + 1) <= zz::smallBits) {
    const auto subScaled = vectorKernels().lattice.subScaledIntegers;
    for (const auto [row, factor, shift] : multiples) {
      subScaled(small_.data(), row->small_.data(), factor << shift, row->width_);
    }
    return refresh();
  }
  useIntegers();
  Integer term;
  for (const auto [row, factor, shift] : multiples) {
    const zz::Entry x(factor);
    poll(16 * row->width_ + largest / 16);
    for (size_t i = 0; i < row->width_; i++) {
      if (shift == 0) {
        mpz_submul(big_[i].get_mpz_t(), (*row)[i].mpz(), x.mpz());
        continue;
      }
      mpz_mul(term.get_mpz_t(), (*row)[i].mpz(), x.mpz());
      term <<= shift;
      big_[i] -= term;
    }
  }
  refresh();
}

void Row::subtract(const Row& other, const Integer& factor) {
  width_ = std::max(width_, other.width_);
  useIntegers();
  for (size_t i = 0; i < other.width_; i++) {
    zz::subtractProduct(big_[i], other[i], factor);
  }
  refresh();
}

}  // namespace chert::lattice
