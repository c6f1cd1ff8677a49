#pragma once

#include "vector/lanes/memory.hpp"

namespace chert {
namespace {

/// For instruction sets with no vector multiplier wide enough to beat the scalar one.
struct SingleWords {
  using Words = Word;
  CHERT_INLINE static Word mulHigh52(Word x, Word y) { return mulHigh(x, y << 12); }
  CHERT_INLINE static Word estimateHigh(Word x, Word y) { return mulHigh(x, y); }
};

}  // namespace
}  // namespace chert
