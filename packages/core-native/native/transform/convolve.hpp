// Products of sequences of natural numbers, by transforms. Every fast product reduces to these.
#pragma once

#include "transform/plan.hpp"

namespace chert::transform {

/// The coefficients [from, to) of a product. If `period` is not 0, the product is taken modulo
/// x^period − 1; it is then a power of two, and no operand is longer.
struct Window {
  size_t from;
  size_t to;
  size_t period = 0;
};

/// Memory that keeps the transform of an operand from one product to the next. Its first word is
/// 0 when it is new, and it must always come with the same operand and alphabet.
struct Cache {
  Out memory;
  /// If the memory is too short, a product only sets this to the words that it needs.
  size_t wanted = 0;
};

/// Sends a window of a·b to the sink. Neither operand is empty, and the window is a non-empty part
/// of the product. The cache, if there is one, is that of b.
void convolve(const Alphabet& alphabet, In a, In b, Window window, Sink sink,
              Cache* cache = nullptr);

/// The cheapest transform for a window of a product of these lengths.
Shape shapeFor(size_t lengthA, size_t lengthB, Window window);

/// Whether a product is cut into pieces of about the size of its shorter operand.
bool isUnbalanced(size_t lengthA, size_t lengthB);

/// A matrix of sequences, row by row. Entries may be empty.
struct SequenceMatrix {
  size_t rows;
  size_t cols;
  std::span<const In> entries;
};

/// The length of the longest entry.
size_t longestEntry(size_t limbs, const SequenceMatrix& matrix);

/// Sends a window of each entry of A·B to the sink, with the entry's index. Each entry of A and B
/// is transformed once. The window is a non-empty part of the product of their longest entries.
void convolveMatrices(const Alphabet& alphabet, const SequenceMatrix& A, const SequenceMatrix& B,
                      Window window, FunctionRef<void(size_t, const Chunk&)> sink);

}  // namespace chert::transform
