// The entries of lattice::Kernels.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::lattice {
namespace {

struct Loops {
  static constexpr Kernels kernels() {
    return {dot, subScaled<double>, subScaled<std::int64_t>, toDoubles};
  }

  static double dot(const double* a, const double* b, size_t count) {
    using Half = double __attribute__((vector_size(4 * laneCount)));
    const auto addProduct = [&](Half& sum, size_t i) {
      Half x, y;
      std::memcpy(&x, a + i, sizeof x);
      std::memcpy(&y, b + i, sizeof y);
      sum += x * y;
    };
    Half first{}, second{};
    for (size_t i = 0; i < count; i += laneCount) {
      addProduct(first, i);
      addProduct(second, i + laneCount / 2);
    }
    first += second;
    return (first[0] + first[2]) + (first[1] + first[3]);
  }

  template <class T>
  static void subScaled(T* __restrict a, const T* __restrict b, T x, size_t count) {
    for (size_t i = 0; i < count; i += laneCount) {
      for (size_t k = i; k < i + laneCount; k++) a[k] -= x * b[k];
    }
  }

  static Word toDoubles(double* out, const std::int64_t* a, size_t count) {
    Word all = 0;
    for (size_t i = 0; i < roundUp(count, laneCount); i++) {
      out[i] = double(a[i]);
      all |= a[i] < 0 ? -a[i] : a[i];
    }
    return all;
  }
};

}  // namespace
}  // namespace chert::lattice
