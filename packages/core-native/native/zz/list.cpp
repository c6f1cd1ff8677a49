#include "zz/list.hpp"

#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "vector/dispatch.hpp"
#include "zz/cutoffs.hpp"

namespace chert::zz {

namespace {

/// Whether one call of GMP should take the product, which is then counted.
bool countProductByGmp(const Entry& a, const Entry& b) {
  const size_t x = a.magnitude().size(), y = b.magnitude().size();
  const Word pairs = Word(x) * y;
  poll(pairs + 16);
  if (pairs < integer::cutoffs::shortProduct) return true;
  return std::min(x, y) < integer::cutoffs::transformProduct() &&
         pairs <= integer::cutoffs::longestGmpCall;
}

/// The same for a division of numbers of these limbs. Tiny ones are left for the caller to count.
bool countDivisionByGmp(size_t a, size_t b) {
  const Word work = integer::workOfDivision(a, b);
  pollIfLong(work);
  return work <= integer::cutoffs::longestGmpCall;
}

Integer productOf(const Entry& a, const Entry& b) {
  const In x = a.magnitude(), y = b.magnitude();
  return buildInteger(x.size() + y.size(), a.negative() != b.negative(),
                      [&](Out out) { integer::multiply(out, x, y); });
}

}  // namespace

void Builder::requireRoom(Word words) {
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
  requireRoom(Word(count) + limbs);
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
  heads_.push_back(Word(limbs_.size()) << 33 | magnitude.size() << 2 | Word(negative) << 1 | 1);
  limbs_.insert(limbs_.end(), magnitude.begin(), magnitude.end());
}

void Builder::append(const Builder& more) {
  requireRoom(words() + more.words());
  for (const Word head : more.heads_)
    heads_.push_back(head % 2 == 0 ? head : head + (Word(limbs_.size()) << 33));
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
  forEachPolling(std::min(count, list.size()), 32,
                 [&](size_t i) { mpz_set(items[i].get_mpz_t(), list[i].mpz()); });
  return items;
}

Builder packed(std::span<const Integer> items) {
  Builder list(items.size());
  forEachPolling(items.size(), 16, [&](size_t i) { list.push(items[i]); });
  return list;
}

void addProduct(Integer& sum, const Entry& a, const Entry& b) {
  if (countProductByGmp(a, b)) return mpz_addmul(sum.get_mpz_t(), a.mpz(), b.mpz());
  sum += productOf(a, b);
}

void subtractProduct(Integer& sum, const Entry& a, const Entry& b) {
  if (countProductByGmp(a, b)) return mpz_submul(sum.get_mpz_t(), a.mpz(), b.mpz());
  sum -= productOf(a, b);
}

void divideInto(Integer& q, Integer& r, const Entry& a, const Entry& b) {
  if (countDivisionByGmp(a.magnitude().size(), b.magnitude().size()))
    return mpz_tdiv_qr(q.get_mpz_t(), r.get_mpz_t(), a.mpz(), b.mpz());
  integer::Division result = integer::divide(Integer(a.mpz()), Integer(b.mpz()));
  q = std::move(result.quotient);
  r = std::move(result.remainder);
}

void reduceInPlace(Integer& x, const Integer& m) {
  if (countDivisionByGmp(limbsOf(x).size(), limbsOf(m).size()))
    return mpz_mod(x.get_mpz_t(), x.get_mpz_t(), m.get_mpz_t());
  x = integer::residue(x, m);
}

}  // namespace chert::zz
