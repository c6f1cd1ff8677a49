// Temporary memory for kernels.
#pragma once

#include <utility>
#include <vector>

#include "base/word.hpp"

namespace chert {

/// Uninitialised words, aligned for vectors. Fresh pages cost more than a transform of them, so
/// each thread keeps a bounded stock of the blocks that it has used.
class Scratch {
 public:
  /// Throws std::bad_alloc when memory runs out.
  explicit Scratch(size_t words = 0);
  Scratch(Scratch&& other) noexcept
      : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
  Scratch& operator=(Scratch&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Scratch();

  Word* data() const { return data_; }
  Word* begin() const { return data_; }
  Word* end() const { return data_ + size_; }
  size_t size() const { return size_; }
  Word& operator[](size_t i) const { return data_[i]; }
  Out span() const { return {data_, size_}; }

 private:
  Word* data_ = nullptr;
  size_t size_;
};

/// Asks the system to back a large array, which is about to be filled, with huge pages.
void preferHugePages(Out array);

template <class T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <class Other>
  HugePageAllocator(const HugePageAllocator<Other>&) {}

  T* allocate(size_t count) {
    T* block = std::allocator<T>().allocate(count);
    preferHugePages({reinterpret_cast<Word*>(block), count * sizeof(T) / sizeof(Word)});
    return block;
  }
  void deallocate(T* block, size_t count) { std::allocator<T>().deallocate(block, count); }
  bool operator==(const HugePageAllocator&) const = default;
};

/// For a result whose length is not known beforehand.
using GrowingWords = std::vector<Word, HugePageAllocator<Word>>;

}  // namespace chert
