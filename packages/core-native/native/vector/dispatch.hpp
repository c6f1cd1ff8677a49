// The kernels that are compiled once for each instruction set, and the choice among them.
#pragma once

#include <optional>

#include "binary/kernels.hpp"
#include "factor/sieve/kernels.hpp"
#include "lattice/kernels.hpp"
#include "modular/kernels.hpp"
#include "nmod/kernels.hpp"
#include "transform/kernels.hpp"
#include "transform/plan.hpp"

namespace chert {

struct VectorKernels {
  /// For primes below 2⁵⁰.
  transform::Kernels wideTransform;
  /// For primes below 2³⁰, in 32-bit lanes where the instruction set gains by them.
  transform::Kernels narrowTransform;

  /// out[i] = Σ weights[j]·(digit j of coefficient i) mod n, for at most four digits.
  void (*combineDigits)(Word* out, const transform::Chunk&, const Word* weights, const Modulus& n);

  nmod::WordKernels words;
  binary::Kernels binary;
  lattice::Kernels lattice;

  /// Null where scalar code is faster. It declines sums too large for it.
  std::optional<__int128> (*signedDot)(const std::int64_t* a, const std::int64_t* b, size_t count);

  /// Null where GMP's limb functions are faster.
  const modular::Kernels* singleMontgomery;
  const modular::Kernels* batchMontgomery;

  factor::sieve::Kernels sieve;
};

extern const VectorKernels genericKernels;
#ifdef __x86_64__
extern const VectorKernels avx2Kernels;
extern const VectorKernels avx512ifmaKernels;
#endif

inline const VectorKernels& vectorKernels() {
#ifdef __x86_64__
  return *PerIsa<const VectorKernels*>{&genericKernels, &avx2Kernels, &avx512ifmaKernels}();
#else
  return genericKernels;
#endif
}

}  // namespace chert
