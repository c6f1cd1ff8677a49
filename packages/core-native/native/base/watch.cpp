#include "base/watch.hpp"

namespace chert {

bool Watch::look() {
  using Clock = std::chrono::steady_clock;
  if (stopped.load(std::memory_order_relaxed)) return true;
  if (std::this_thread::get_id() != owner_ || Clock::now() < nextLook_) return false;
  if (!mayGoOn()) stopped = true;
  nextLook_ = Clock::now() + interval_;
  return stopped;
}

}  // namespace chert
