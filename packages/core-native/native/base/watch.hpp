// The link between a running computation and whoever may want to stop it.
#pragma once

#include <atomic>
#include <chrono>
#include <limits>
#include <thread>

namespace chert {

/// What a stopped computation throws. It is no std::exception, so nothing takes it for a failure.
struct Stopped {};

/// All the threads of one computation share its watch. Only the thread that made the watch
/// consults the host; the others learn the answer from `stopped`.
class Watch {
 public:
  static constexpr double unknownFraction = -1;

  Watch() = default;
  explicit Watch(std::chrono::milliseconds interval) : interval_(interval) {}
  virtual ~Watch() = default;

  /// Makes it ready for another computation.
  void reset() {
    stopped.store(false, std::memory_order_relaxed);
    fraction.store(unknownFraction, std::memory_order_relaxed);
  }

  /// Whether the computation must stop. It consults the host at most once in each interval.
  bool look();

  std::atomic<bool> stopped = false;
  /// How much is done, from 0 to 1.
  std::atomic<double> fraction = unknownFraction;

 protected:
  /// The host may run any code here, other kernels included. So whoever polls must hold no lock,
  /// and no reference into a cache that another computation could change.
  virtual bool mayGoOn() noexcept { return true; }

 private:
  std::thread::id owner_ = std::this_thread::get_id();
  std::chrono::milliseconds interval_{1};
  std::chrono::steady_clock::time_point nextLook_;
};

}  // namespace chert
