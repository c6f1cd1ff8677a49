// How a long computation learns that it should stop.
#pragma once

#include "base/watch.hpp"

namespace chert {

/// `work` is roughly the number of word operations since the last call. It throws to stop the work.
inline void poll(Word work) {
  if (work > 0) checkStopped();
}

}  // namespace chert
