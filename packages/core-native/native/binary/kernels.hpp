// What an instruction set supplies to polynomials over GF(2).
#pragma once

#include "base/word.hpp"

namespace chert::binary {

/// GF(2)[x]/m, for m of the given degree. An element takes `limbs` words, and so do the two tails.
struct Field {
  size_t degree;
  size_t limbs;
  /// m, and ⌊x^(2·degree)/m⌋, each without its leading term.
  const Word* tail;
  const Word* reciprocalTail;
};

struct Kernels {
  /// Adds a·b to the |a| + |b| words at `out`, by the schoolbook method.
  void (*addProduct)(Word* out, In a, In b);

  /// outᵢ = aᵢ·b(i·step), or outᵢ += that, for `count` elements.
  void (*mulEach)(const Field&, Word* out, const Word* a, const Word* b, size_t count, size_t step,
                  bool add);
  /// The one element Σ aᵢ·b(i·step).
  void (*dot)(const Field&, Word* out, const Word* a, const Word* b, size_t count,
              std::ptrdiff_t step);
  /// Reduces `count` polynomials of 2·degree − 1 bits, which follow one another from bit `from` of
  /// x.
  void (*reduceEach)(const Field&, Word* out, In x, size_t from, size_t count);
};

}  // namespace chert::binary
