// Whole products as sequences of launches.
#pragma once

#include "cuda/device.hpp"
#include "transform/plan.hpp"

namespace chert::cuda {

/// Coefficients [from, to) of a·b modulo x^size − 1 and the first `primes` basis primes.
struct Convolution {
  transform::Source a;
  transform::Source b;
  size_t primes;
  /// A power of two, at least 2 and at least the length of each operand.
  size_t size;
  size_t from;
  size_t to;
  /// Whether the top row of each operand holds signed digits, in two's complement.
  bool signedTop = false;

  /// Of the rows of all its chunks.
  size_t words() const { return roundUp(to - from, transform::chunkLength) * primes; }
};

/// Writes the rows of one Chunk after another. The last is not filled past its coefficients.
void convolve(Device& device, Out digits, const Convolution& product);

/// No dimension is 0.
void multiplyMatrices(Device& device, Out out, In A, In B, nmod::Dimensions size, const Modulus& n);

}  // namespace chert::cuda
