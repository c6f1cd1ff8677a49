// The sums of a matrix product, on the scalar multiplier.
#pragma once

namespace chert {
namespace {

struct ScalarSums {
  static constexpr size_t bits = 64, width = 1, rows = 2, vectors = 1;
  using Left = Word;
  using Right = Word;

  nmod::LongSum sum;

  CHERT_INLINE static Left left(Word a) { return a; }
  CHERT_INLINE static Right spread(Left a) { return a; }
  CHERT_INLINE static Right right(const Word* b) { return *b; }
  CHERT_INLINE void add(Left a, Right b) { sum.add(a, b); }
  CHERT_INLINE Word reduce(size_t, const Modulus& n) const { return sum.reduce(n); }
};

}  // namespace
}  // namespace chert
