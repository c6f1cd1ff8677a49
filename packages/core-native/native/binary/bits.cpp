#include "binary/bits.hpp"

#include "base/poll.hpp"
#include "base/scratch.hpp"

namespace chert::binary {
namespace {

Word reversed(Word x) {
  x = __builtin_bswap64(x);
  x = (x >> 4 & 0x0f0f0f0f0f0f0f0f) | (x & 0x0f0f0f0f0f0f0f0f) << 4;
  x = (x >> 2 & 0x3333333333333333) | (x & 0x3333333333333333) << 2;
  return (x >> 1 & 0x5555555555555555) | (x & 0x5555555555555555) << 1;
}

}  // namespace

void addBits(Out out, size_t to, In x, size_t from, size_t count) {
  while (count > 0) {
    const size_t offset = to % 64;
    const size_t taken = std::min(count, 64 - offset);
    out[to / 64] ^= (wordAt(x, from) & ~Word(0) >> (64 - taken)) << offset;
    to += taken;
    from += taken;
    count -= taken;
  }
}

void addGrid(Out out, In x, const Grid& grid) {
  for (size_t i = 0; i < grid.rows; i++) {
    pollIfLong(grid.cols);
    const size_t from = grid.from + i * grid.rowStep;
    const size_t to = grid.to + i * grid.toStep;
    if (grid.colStep == 1) {
      addBits(out, to, x, from, grid.cols);
      continue;
    }
    for (size_t j = 0; j < grid.cols; j++) {
      out[(to + j) / 64] ^= Word(bitAt(x, from + j * grid.colStep)) << (to + j) % 64;
    }
  }
}

void reverse(Out out, In x, size_t count) {
  for (size_t i = 0; i < out.size(); i++) {
    const size_t left = count - 64 * i;
    out[i] = reversed(left >= 64 ? wordAt(x, left - 64) : wordAt(x, 0) << (64 - left));
  }
}

void multiplyMatrices(Out out, In A, In B, nmod::Dimensions size) {
  const size_t width = wordsFor(size.cols);
  const Scratch aligned(size.inner * width), sum(width);
  clear(aligned.span());
  addGrid(aligned.span(), B, {size.inner, size.cols, 0, size.cols, 1, 0, 64 * width});
  clear(out);
  for (size_t i = 0; i < size.rows; i++) {
    poll(Word(size.inner) * width);
    clear(sum.span());
    for (size_t k = 0; k < size.inner; k++) {
      if (bitAt(A, i * size.inner + k)) addWords(sum.span(), {&aligned[k * width], width});
    }
    addBits(out, i * size.cols, sum.span(), 0, size.cols);
  }
}

}  // namespace chert::binary
