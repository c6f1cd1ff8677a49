#pragma once

#include "cuda/device.hpp"

namespace chert::cuda {

/// Runs every kernel once, and throws DeviceError unless the results are the CPU's.
void checkAgainstCpu(Device& device);

}  // namespace chert::cuda
