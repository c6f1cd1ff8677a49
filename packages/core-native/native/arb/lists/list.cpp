#include "arb/lists/list.hpp"

#include "arb/record.hpp"
#include "base/poll.hpp"
#include "generated/limits.hpp"

namespace chert::arb {
namespace {

void requireRoom(size_t words) {
  requireWithinLimit(words < limits::arrayWords, "the result would take more than 1 GiB");
}

}  // namespace

List::List(In words) {
  require(!words.empty() && words[0] < words.size(), "a list is cut short");
  ends_ = words.subspan(1, words[0]);
  records_ = words.subspan(1 + words[0]);
}

Complex List::operator[](size_t i) const {
  In words = record(i);
  return words.empty() ? Complex() : takeRecord(words);
}

Values List::values(size_t count) const {
  Values items;
  items.reserve(count);
  for (size_t i = 0; i < count; i++) items.push_back((*this)[i]);
  poll(32 * Word(count));
  return items;
}

Builder::Builder(size_t count, size_t recordWords) : capacity_(count) {
  requireRoom(count);
  // The estimate may be far too high, and the vector grows if it is too low.
  words_.reserve(1 + count + std::min<size_t>(recordWords, 1 << 22));
  words_.resize(1 + count);
}

Out Builder::extend(size_t words) {
  const size_t begin = words_.size();
  requireRoom(begin + words);
  poll(1 + words);
  words_.resize(begin + words);
  words_[++count_] = words_.size() - 1 - capacity_;
  return Out(words_).subspan(begin);
}

void Builder::push(const Complex& z) {
  const Out room = extend(z.isZero() ? 0 : recordLength(z));
  if (!room.empty()) writeRecord(room, z);
}

void Builder::push(In record) { std::ranges::copy(record, extend(record.size()).begin()); }

GrowingWords Builder::finish() {
  // Word 0 is still 0, which is where the first record begins.
  while (count_ > 0 && words_[count_] == words_[count_ - 1]) count_--;
  words_.erase(words_.begin() + 1 + count_, words_.begin() + 1 + capacity_);
  words_[0] = count_;
  return std::move(words_);
}

GrowingWords pack(std::span<const Complex> values) {
  size_t words = 0;
  for (const Complex& z : values) {
    if (z.isZero()) continue;
    words += recordLength(z);
    requireRoom(words);
  }
  Builder list(values.size(), words);
  for (const Complex& z : values) list.push(z);
  return list.finish();
}

}  // namespace chert::arb
