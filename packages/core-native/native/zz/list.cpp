#include "zz/list.hpp"

#include "generated/limits.hpp"
#include "integer/cutoffs.hpp"
#include "integer/multiply.hpp"
#include "vector/dispatch.hpp"
#include "zz/cutoffs.hpp"

namespace chert::zz {

void Builder::requireRoom(size_t words) {
  requireWithinLimit(words < limits::arrayWords, "the result would take more than 1 GiB");
}

List::List(In words) {
  require(!words.empty() && words[0] < words.size(), "a list is cut short");
  heads_ = words.subspan(1, words[0]);
  limbs_ = words.subspan(1 + words[0]);
  if (isSmall()) return;
  for (const Word head : heads_) {
    if (head % 2 == 0) continue;
    const size_t size = head >> 2 & lowMask(31), end = (head >> 33) + size;
    require(size > 0 && end <= limbs_.size() && limbs_[end - 1] != 0, "a list is damaged");
  }
}

/// The heads are twice the items.
Wide List::dot(const Small* other) const {
  const Small* head = reinterpret_cast<const Small*>(heads_.data());
  if (const auto kernel = vectorKernels().signedDot; kernel && size() >= cutoffs::vectorDot) {
    if (const std::optional<Wide> sum = kernel(head, other, size())) return *sum >> 1;
  }
  Wide sum = 0;
  for (size_t i = 0; i < size(); i++) sum += Wide(head[i]) * other[i];
  return sum >> 1;
}

size_t List::bits() const {
  if (isSmall()) {
    Word all = 0;
    for (size_t i = 0; i < size(); i++) all |= std::abs(small(i));
    return bitLength(all);
  }
  size_t most = 0;
  for (size_t i = 0; i < size(); i++) most = std::max(most, (*this)[i].bits());
  return most;
}

Builder::Builder(size_t count, size_t limbs) {
  requireRoom(count + limbs);
  heads_.reserve(count);
  limbs_.reserve(limbs);
}

void Builder::push(In magnitude, bool negative) {
  magnitude = trimmed(magnitude);
  const size_t bits = bitLength(magnitude);
  if (bits <= smallBits) {
    const Word doubled = magnitude.empty() ? 0 : magnitude[0] << 1;
    return heads_.push_back(negative ? -doubled : doubled);
  }
  requireWithinLimit(bits <= limits::integerBits, "an integer would have more than 2^30 bits");
  requireRoom(heads_.size() + limbs_.size() + magnitude.size());
  heads_.push_back(limbs_.size() << 33 | magnitude.size() << 2 | Word(negative) << 1 | 1);
  limbs_.insert(limbs_.end(), magnitude.begin(), magnitude.end());
}

void Builder::append(const Builder& more) {
  requireRoom(words() + more.words());
  for (const Word head : more.heads_)
    heads_.push_back(head % 2 == 0 ? head : head + (limbs_.size() << 33));
  limbs_.insert(limbs_.end(), more.limbs_.begin(), more.limbs_.end());
}

void Builder::write(Out out) const {
  out[0] = count();
  std::ranges::copy(limbs_, std::copy_n(heads_.begin(), count(), out.begin() + 1));
}

Integer integerFromWide(Wide x) {
  const DoubleWord magnitude = x < 0 ? -DoubleWord(x) : x;
  return buildInteger(2, x < 0,
                      [&](Out out) { copyPadded(out, {{low(magnitude), high(magnitude)}}); });
}

std::vector<Integer> unpacked(const List& list, size_t count) {
  std::vector<Integer> items(count);
  for (size_t i = 0; i < std::min(count, list.size()); i++) {
    mpz_set(items[i].get_mpz_t(), list[i].mpz());
  }
  return items;
}

Builder packed(std::span<const Integer> items) {
  Builder list(items.size());
  for (const Integer& x : items) list.push(x);
  return list;
}

void addProduct(Integer& sum, const Entry& a, const Entry& b) {
  const In x = a.magnitude(), y = b.magnitude();
  if (std::min(x.size(), y.size()) < integer::cutoffs::transformProduct()) {
    return mpz_addmul(sum.get_mpz_t(), a.mpz(), b.mpz());
  }
  sum += buildInteger(x.size() + y.size(), a.negative() != b.negative(),
                      [&](Out out) { integer::multiply(out, x, y); });
}

}  // namespace chert::zz
