// Arrays of words that need no allocation while they are short.
#pragma once

#include <cstring>
#include <memory>

#include "base/word.hpp"

namespace chert::arb {

template <size_t capacity>
class Limbs {
 public:
  /// The words are not initialised.
  explicit Limbs(size_t size = 0)
      : size_(size), heap_(size > capacity ? new Word[size] : nullptr) {}
  Limbs(const Limbs& other) : Limbs(other.size_) {
    if (heap_) {
      std::memcpy(data(), other.data(), sizeof(Word) * size_);
    } else {
      std::memcpy(local_, other.data(), sizeof local_);
    }
  }
  Limbs(Limbs&&) = default;
  Limbs& operator=(Limbs&&) = default;
  Limbs& operator=(const Limbs& other) { return *this = Limbs(other); }

  Word* data() { return heap_ ? heap_.get() : local_; }
  const Word* data() const { return heap_ ? heap_.get() : local_; }
  size_t size() const { return size_; }
  Out span() { return {data(), size_}; }
  In span() const { return {data(), size_}; }

  void assign(In words) {
    size_ = words.size();
    heap_.reset(size_ > capacity ? new Word[size_] : nullptr);
    copyWords(data(), words);
  }

  /// A call of memcpy costs more than a few moves.
  static void copyWords(Word* to, In from) {
    constexpr size_t few = 4;
    if (from.size() > few) {
      std::memcpy(to, from.data(), from.size_bytes());
      return;
    }
    for (size_t i = 0; i < few; i++) {
      if (i < from.size()) to[i] = from[i];
    }
  }

 private:
  size_t size_;
  std::unique_ptr<Word[]> heap_;
  Word local_[capacity];
};

/// For the digits of a result before it is rounded.
using Buffer = Limbs<160>;

constexpr size_t limbsFor(size_t bits) { return ceilDiv(bits, 64); }

}  // namespace chert::arb
