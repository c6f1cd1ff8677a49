// The thread pool, shared by all kernels and all Node workers.
#pragma once

#include "base/function_ref.hpp"
#include "base/settings.hpp"

namespace chert {

/// Runs task(0), …, task(count − 1) on up to settings().threads threads, the caller's among them,
/// and returns when all are done. Tasks may call it again. If one throws, those not yet started are
/// dropped and the exception is rethrown here.
void parallelFor(size_t count, FunctionRef<void(size_t)> task);

/// Runs task(i) for i < count: on the pool if the work is `large`, and in order otherwise.
inline void forEach(size_t count, bool large, const auto& task) {
  if (large && count > 1) return parallelFor(count, task);
  for (size_t i = 0; i < count; i++) task(i);
}

/// Covers [begin, end) with calls to task(from, to). A range of at least two grains is cut into
/// pieces for the pool, between which the watch is looked at. One thread takes longer pieces.
inline void forRanges(size_t begin, size_t end, size_t grain, const auto& task) {
  if (end - begin < 2 * grain) return task(begin, end);
  if (settings().threads == 1) grain *= 16;
  parallelFor(ceilDiv(end - begin, grain), [&](size_t i) {
    const size_t from = begin + i * grain;
    task(from, std::min(from + grain, end));
  });
}

}  // namespace chert
