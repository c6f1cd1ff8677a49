#include "cuda/offload.hpp"

#include <mutex>

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "cuda/self_check.hpp"
#include "transform/cutoffs.hpp"

namespace chert::cuda {
namespace {

struct State {
  std::atomic<bool> usable = false;
  std::atomic<size_t> count = 0;
  Opener open = nullptr;
  Thresholds thresholds;
  /// Guards what follows.
  std::mutex mutex;
  std::unique_ptr<Device> device;
  std::string problem = "this build has no CUDA kernels";
};

/// It is never destroyed, because the CUDA runtime may shut down first.
State& state() {
  static State* const instance = new State;
  return *instance;
}

/// Needs the lock, under which the host must not be consulted.
bool tryDevice(FunctionRef<void(Device&)> work) {
  State& s = state();
  if (!s.usable) return false;
  const Unwatched unwatched;
  try {
    if (!s.device) {
      std::unique_ptr<Device> opened = s.open();
      checkAgainstCpu(*opened);
      s.device = std::move(opened);
    }
    work(*s.device);
    return true;
  } catch (const DeviceError& error) {
    s.usable = false;
    s.problem = error.what();
    return false;
  }
}

bool offload(FunctionRef<void(Device&)> work) {
  const std::unique_lock lock(state().mutex, std::try_to_lock);
  if (!lock || !tryDevice(work)) return false;
  state().count++;
  return true;
}

}  // namespace

void installDevice(Opener open, Thresholds thresholds) {
  State& s = state();
  s.device.reset();
  s.open = open;
  s.thresholds = thresholds;
  s.usable = open != nullptr;
}

std::optional<std::string> deviceProblem() {
  const std::lock_guard lock(state().mutex);
  return tryDevice([](Device&) {}) ? std::nullopt : std::optional(state().problem);
}

size_t offloadCount() { return state().count; }

bool wantsPoints(size_t points) { return state().usable && points >= state().thresholds.points; }

bool offloadConvolution(const Convolution& product, transform::Sink sink) {
  using transform::chunkLength;
  const Scratch digits(product.words());
  if (!offload([&](Device& device) { convolve(device, digits.span(), product); })) return false;
  const size_t count = product.to - product.from;
  forRanges(0, count, transform::cutoffs::parallelGrain, [&](size_t begin, size_t end) {
    for (size_t at = begin; at < end; at += chunkLength)
      sink({at, std::min(chunkLength, end - at), product.primes, false,
            &digits[at * product.primes]});
  });
  return true;
}

bool offloadMatrices(Out out, In A, In B, nmod::Dimensions size, const Modulus& n) {
  if (!state().usable || size.rows * size.inner * size.cols < state().thresholds.matrixTerms)
    return false;
  return offload([&](Device& device) { multiplyMatrices(device, out, A, B, size, n); });
}

}  // namespace chert::cuda
