#include "base/memory.hpp"

#include <cstdlib>
#include <new>
#include <utility>

#include "base/poll.hpp"

#if defined(__linux__) || defined(__APPLE__)
#include <sys/mman.h>
#endif

namespace chert::memory {
namespace {

/// A host such as V8 ends the process if it cannot grow its heap, so this much is left to it.
constexpr double spareBytes = 48 << 20;

/// Room is kept for this many more integers as large as the largest so far. That covers the results
/// and temporaries of the few calls of GMP that come before the next poll or claim.
constexpr double spareIntegers = 6;

/// No page is touched, so this takes microseconds at any size.
bool canAllocate(size_t bytes) {
#if defined(__linux__) || defined(__APPLE__)
  // malloc could answer from its own free blocks, which are of no use to the host.
  void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (block == MAP_FAILED) return false;
  munmap(block, bytes);
  return true;
#else
  void* volatile block = std::malloc(bytes);
  const bool isGiven = block != nullptr;
  std::free(block);
  return isGiven;
#endif
}

}  // namespace

bool systemHasRoom(double bytes) noexcept {
  const double wanted = bytes + spareBytes;
  if (!(wanted < double(PTRDIFF_MAX))) return false;
  if (canAllocate(size_t(wanted))) return true;
  emptyStock();
  return canAllocate(size_t(wanted));
}

bool Account::change(std::ptrdiff_t bytes) noexcept {
  const std::int64_t held = held_ += bytes;
  if (bytes <= 0) return true;
  if (double(held) > budget_) {
    stop(Shortage::budget);
  } else if (held > probedUpTo_) {
    probedUpTo_ = held + probingStep;
    if (!systemHasRoom(double(bytes) + spareIntegers * double(largestInteger_))) {
      stop(Shortage::system);
    }
  }
  return shortage_ == Shortage::none;
}

void Account::expectIntegers(size_t bytes) noexcept {
  if (bytes <= largestInteger_) return;
  largestInteger_ = bytes;
  const double wanted = spareIntegers * double(bytes);
  if (wanted > probingStep && !systemHasRoom(wanted)) stop(Shortage::system);
}

void Account::stop(Shortage shortage) noexcept {
  shortage_ = shortage;
  watch_.stopped = true;
  workSinceLook = workBetweenLooks;
}

void Account::refuse() const {
  if (shortage_ == Shortage::system) throw std::bad_alloc();
  throw Error("LIMIT", "more memory is needed; memoryBytes is " + std::to_string(Word(budget_)));
}

Charging::Charging(Account* account) : outer_(std::exchange(thread_, {account})) {}

Charging::~Charging() {
  // A task's results outlive it, and many tasks may each leave less than a step.
  if (thread_.account && thread_.unsettled != 0) thread_.account->change(thread_.unsettled);
  if (thread_.lastFreed) std::free(thread_.lastFreed);
  thread_ = outer_;
}

bool settle() noexcept {
  ThreadState& thread = thisThread;
  const std::ptrdiff_t bytes = std::exchange(thread.unsettled, 0);
  return !thread.account || thread.account->change(bytes);
}

void claim(size_t bytes) {
  if (bytes > PTRDIFF_MAX / 2) throw std::bad_alloc();
  ThreadState& thread = thisThread;
  if ((thread.unsettled += bytes) <= settlingStep) return;
  std::free(std::exchange(thread.lastFreed, nullptr));
  if (!settle()) thread.account->check();
}

}  // namespace chert::memory
