// How a long computation reports its progress and learns that it should stop. A stop unwinds as an
// exception, so a cache may take a result only when that is whole.
#pragma once

#include "base/error.hpp"
#include "base/settings.hpp"
#include "base/watch.hpp"

namespace chert {

/// Some tens of microseconds' worth, beside which reading the clock costs nothing.
constexpr Word workBetweenLooks = 1 << 16;

/// The count runs on from one kernel to the next, so that a loop of short calls is watched too.
inline constinit thread_local Word workSinceLook = 0;

/// Throws Stopped if the computation should stop. It reads the clock, so short steps use `poll`.
inline void checkStopped() {
  workSinceLook = 0;
  Watch* watch = settings().watch;
  if (watch && watch->look()) throw Stopped();
}

/// Counts work, in operations on words, and calls checkStopped when there has been enough.
inline void poll(Word work) {
  if ((workSinceLook += work) >= workBetweenLooks) [[unlikely]] {
    checkStopped();
  }
}

inline void reportProgress(double done, double total) {
  if (Watch* watch = settings().watch) watch->fraction = std::min(done / total, 1.0);
}

/// Counts the work that the tasks of one computation have done.
class Progress {
 public:
  explicit Progress(size_t total) : total_(total) {}

  void advance(size_t amount = 1) {
    checkStopped();
    reportProgress(done_ += amount, total_);
  }

 private:
  size_t total_;
  std::atomic<size_t> done_ = 0;
};

}  // namespace chert
