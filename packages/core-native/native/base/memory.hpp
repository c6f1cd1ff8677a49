// The memory that a computation holds, against its budget and against what the system has left.
#pragma once

#include <atomic>
#include <cstddef>

#include "base/watch.hpp"

namespace chert::memory {

/// A thread tells its account what it has taken or freed once that comes to this many bytes. So a
/// small call never touches the account.
constexpr std::ptrdiff_t settlingStep = 16 << 10;

/// What all the threads of one computation hold. A computation that runs short where it cannot
/// throw is stopped through its watch, at its next poll.
class Account {
 public:
  Account(double budget, Watch& watch) : budget_(budget), watch_(watch) {}

  /// Counts bytes that are about to be taken or, if negative, that were freed. Returns whether the
  /// computation may go on.
  bool change(std::ptrdiff_t bytes) noexcept;

  /// Makes known that GMP is working on an integer of this size.
  void expectIntegers(std::size_t bytes) noexcept;

  /// Throws LIMIT if the computation has run short.
  void check() const {
    if (shortage_.load(std::memory_order_relaxed) != Shortage::none) [[unlikely]] {
      refuse();
    }
  }

 private:
  enum class Shortage { none, budget, system };

  /// The system is asked again each time that the computation has grown by this much.
  static constexpr std::int64_t probingStep = 4 << 20;

  void stop(Shortage shortage) noexcept;
  [[noreturn]] void refuse() const;

  double budget_;
  Watch& watch_;
  std::atomic<std::int64_t> held_ = 0;
  std::atomic<std::int64_t> probedUpTo_ = probingStep;
  std::atomic<std::size_t> largestInteger_ = 0;
  std::atomic<Shortage> shortage_ = Shortage::none;
};

struct ThreadState {
  /// That of the computation which the thread is working on, if any.
  Account* account = nullptr;
  std::ptrdiff_t unsettled = 0;
  /// The block that GMP freed last: see gmp_memory.cpp.
  void* lastFreed = nullptr;
};

inline constinit thread_local ThreadState thisThread;

/// While it lasts, what this thread allocates is charged to the account.
class Charging {
 public:
  explicit Charging(Account* account);
  Charging(const Charging&) = delete;
  ~Charging();

 private:
  ThreadState& thread_ = thisThread;
  ThreadState outer_;
};

/// Passes the thread's count on to its account, and returns whether the computation may go on.
bool settle() noexcept;

/// Counts a block where nothing may be thrown.
inline void note(std::size_t bytes, ThreadState& thread = thisThread) noexcept {
  if ((thread.unsettled += bytes) > settlingStep) settle();
}

/// Counts a block before it is allocated. Throws LIMIT if there is no room for it.
void claim(std::size_t bytes);

inline void release(std::size_t bytes, ThreadState& thread = thisThread) noexcept {
  if ((thread.unsettled -= bytes) < -settlingStep) settle();
}

/// Whether the system would give this much, and still have some for the host and for small blocks.
bool systemHasRoom(double bytes) noexcept;

/// Has GMP's allocations counted, unless another user of GMP in the process has taken them over.
void countGmpAllocations();

/// Frees the blocks that this thread keeps for Scratch.
void emptyStock() noexcept;

}  // namespace chert::memory
