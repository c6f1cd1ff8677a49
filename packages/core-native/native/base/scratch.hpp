// Temporary memory for kernels.
#pragma once

#include <utility>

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

}  // namespace chert
