// How a long computation reports its progress and learns that it should stop. A stop unwinds as an
// exception, so a cache may take a result only when that is whole.
#pragma once

#include <algorithm>
#include <utility>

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

/// For a step that is most often tiny, and whose callers count the tiny ones themselves.
inline void pollIfLong(Word work) {
  if (work >= 256) [[unlikely]] {
    poll(work);
  }
}

/// Runs step(i) for i < count, and looks at the watch between batches of steps. A loop of one batch
/// costs nothing and counts for nothing, so a loop around it must poll.
[[gnu::always_inline]] inline void forEachPolling(size_t count, Word workOfStep, const auto& step) {
  constexpr Word workOfBatch = 4 * workBetweenLooks;
  const size_t batch =
      std::max<Word>(workOfBatch >> std::min<size_t>(bitLength(workOfStep), 63), 1);
  for (size_t i = 0;; checkStopped()) {
    for (const size_t end = std::min(i + batch, count); i < end; i++) step(i);
    if (i == count) return;
  }
}

/// A count of its own, for steps so short that reaching the thread's count would slow them.
class Pace {
 public:
  Pace() = default;
  Pace(const Pace&) = delete;
  ~Pace() { workSinceLook += workBetweenLooks - left_; }

  void poll(Word work) {
    if ((left_ -= work) <= 0) [[unlikely]] {
      left_ = workBetweenLooks;
      checkStopped();
    }
  }

 private:
  std::int64_t left_ = workBetweenLooks;
};

/// While it lasts, polls on this thread do nothing. It is for short work under a lock.
class Unwatched {
 public:
  Unwatched() = default;
  Unwatched(const Unwatched&) = delete;
  ~Unwatched() { settings().watch = watch_; }

 private:
  Watch* watch_ = std::exchange(settings().watch, nullptr);
};

inline void reportProgress(double done, double total) {
  if (Watch* watch = settings().watch) watch->fraction = std::min(done / total, 1.0);
}

/// Counts the work that the tasks of one computation have done.
class Progress {
 public:
  explicit Progress(size_t total) : total_(total) {}

  void advance(size_t amount = 1) {
    reportProgress(done_ += amount, total_);
    poll(workBetweenLooks / 16);
  }

 private:
  size_t total_;
  std::atomic<size_t> done_ = 0;
};

}  // namespace chert
