// The operators new and delete of the kernels, through which every container is counted. The linker
// binds them within this library, so the host keeps its own. Both rest on malloc, so either may
// free what the other has made.
#include <cstdlib>
#include <new>

#include "base/memory.hpp"

namespace {

/// An array's operator delete is not told the size, so that is kept in front of the array.
constexpr std::size_t arrayHeader = alignof(std::max_align_t);

}  // namespace

void* operator new(std::size_t bytes) {
  // A small block is never refused, since reporting a failure takes some.
  if (bytes < chert::memory::settlingStep) {
    chert::memory::note(bytes);
  } else {
    chert::memory::claim(bytes);
  }
  void* block = std::malloc(bytes == 0 ? 1 : bytes);
  if (!block) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, std::size_t bytes) noexcept {
  chert::memory::release(bytes);
  std::free(block);
}

void* operator new[](std::size_t bytes) {
  if (bytes > PTRDIFF_MAX) throw std::bad_alloc();
  void* block = operator new(arrayHeader + bytes);
  *static_cast<std::size_t*>(block) = arrayHeader + bytes;
  return static_cast<char*>(block) + arrayHeader;
}

void operator delete[](void* array) noexcept {
  if (!array) return;
  void* block = static_cast<char*>(array) - arrayHeader;
  operator delete(block, *static_cast<std::size_t*>(block));
}

void operator delete[](void* array, std::size_t) noexcept { operator delete[](array); }
