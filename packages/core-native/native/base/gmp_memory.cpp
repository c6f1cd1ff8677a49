// GMP's allocation functions. They belong to the whole process, so these use malloc as GMP's own
// do, and act just as those do on a thread that is not in a computation.
//
// GMP's manual ("Custom Allocation") gives them no way to fail. So they only count, and the account
// stops the computation while there is still room. If malloc fails even so, the choice is between
// ending the process and throwing through GMP, which the manual leaves undefined. They throw. That
// leaks GMP's temporaries, and an integer may still point to limbs that GMP freed just before it
// asked for more. So each block is really freed only at the next call, and never if that one fails.
#include <gmp.h>

#include <cstdlib>
#include <mutex>
#include <new>
#include <utility>

#include "base/memory.hpp"

namespace chert::memory {
namespace {

struct Functions {
  static Functions inUse() {
    Functions functions;
    mp_get_memory_functions(&functions.allocate, &functions.reallocate, &functions.free);
    return functions;
  }

  void use() const { mp_set_memory_functions(allocate, reallocate, free); }
  bool operator==(const Functions&) const = default;

  void* (*allocate)(size_t) = nullptr;
  void* (*reallocate)(void*, size_t, size_t) = nullptr;
  void (*free)(void*, size_t) = nullptr;
};

Functions standard;

/// A block of this size, from `attempt`.
void* obtain(ThreadState& thread, size_t bytes, const auto& attempt) {
  void* const lastFreed = std::exchange(thread.lastFreed, nullptr);
  note(bytes, thread);
  void* block = attempt();
  if (!block) [[unlikely]] {
    emptyStock();
    block = attempt();
    if (!block) throw std::bad_alloc();
  }
  if (lastFreed) std::free(lastFreed);
  if (bytes > settlingStep) thread.account->expectIntegers(bytes);
  return block;
}

void* allocate(size_t bytes) {
  ThreadState& thread = thisThread;
  if (!thread.account) return standard.allocate(bytes);
  return obtain(thread, bytes, [&] { return std::malloc(bytes); });
}

void* reallocate(void* block, size_t oldBytes, size_t bytes) {
  ThreadState& thread = thisThread;
  if (!thread.account) return standard.reallocate(block, oldBytes, bytes);
  release(oldBytes, thread);
  return obtain(thread, bytes, [&] { return std::realloc(block, bytes); });
}

void free(void* block, size_t bytes) {
  ThreadState& thread = thisThread;
  if (thread.account) {
    release(bytes, thread);
    block = std::exchange(thread.lastFreed, block);
  }
  if (block) std::free(block);
}

}  // namespace

void countGmpAllocations() {
  static std::once_flag once;
  std::call_once(once, [] {
    // Null pointers stand for GMP's own functions, which is the only documented way to learn them.
    const Functions found = Functions::inUse();
    Functions().use();
    standard = Functions::inUse();
    (found == standard ? Functions{allocate, reallocate, free} : found).use();
  });
}

}  // namespace chert::memory
