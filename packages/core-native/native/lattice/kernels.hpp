// What an instruction set supplies to lattice reduction. Every set rounds alike, so a reduced basis
// does not depend on the machine.
#pragma once

#include "base/word.hpp"

namespace chert::lattice {

/// Arrays are padded to a multiple of this, and the loops run over the padding too.
constexpr size_t laneCount = 8;

struct Kernels {
  double (*dot)(const double* a, const double* b, size_t count);
  /// a −= x·b.
  void (*subScaled)(double* a, const double* b, double x, size_t count);
  void (*subScaledIntegers)(std::int64_t* a, const std::int64_t* b, std::int64_t x, size_t count);
  /// Converts, and returns the bitwise or of the magnitudes.
  Word (*toDoubles)(double* out, const std::int64_t* a, size_t count);
};

}  // namespace chert::lattice
