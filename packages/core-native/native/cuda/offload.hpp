// The choice between a GPU and the CPU. One device serves the whole process, one product at a time;
// whatever arrives meanwhile stays on the CPU. After any failure, so does everything.
#pragma once

#include <optional>
#include <string>

#include "cuda/plans.hpp"

namespace chert::cuda {

/// The least work that goes to the device. These are estimates, which no GPU has measured.
struct Thresholds {
  /// The size of a transform times its number of primes.
  size_t points = size_t(1) << 21;
  /// The product of the three dimensions.
  size_t matrixTerms = size_t(1) << 26;
};

using Opener = std::unique_ptr<Device> (*)();

/// Names the device, which is opened and checked on first use. Nothing may be running meanwhile.
void installDevice(Opener open, Thresholds thresholds = {});

/// Opens the device if that has not been tried, and says why it is not in use.
std::optional<std::string> deviceProblem();

/// How many products the device has done.
size_t offloadCount();

/// Whether it is worth preparing a convolution of this many points for offloadConvolution.
bool wantsPoints(size_t points);

/// These return false, having delivered nothing, if the CPU has to do the product.
bool offloadConvolution(const Convolution& product, transform::Sink sink);
bool offloadMatrices(Out out, In A, In B, nmod::Dimensions size, const Modulus& n);

}  // namespace chert::cuda
