// How a long computation reports its progress and learns that it should stop.
#pragma once

#include "base/error.hpp"
#include "base/settings.hpp"

namespace chert {

struct Watch {
  std::atomic<bool> stopped = false;
  std::atomic<double> fraction = 0;
};

/// Throws if the computation has been stopped. Long loops call this every few milliseconds at most.
inline void checkStopped() {
  const Watch* watch = settings().watch;
  if (watch && watch->stopped.load(std::memory_order_relaxed)) throw Error("ABORTED", "stopped");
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
