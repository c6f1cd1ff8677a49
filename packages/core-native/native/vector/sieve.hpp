// The entries of sieve::Kernels. `Registers` supplies Halves, atMost and compress.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::factor::sieve {
namespace {

template <class Registers>
class Loops {
  using Halves = typename Registers::Halves;
  static constexpr size_t width = sizeof(Halves) / sizeof(Index);

 public:
  static constexpr Kernels kernels() { return {moveRoots, collectHits, findDivisors}; }

 private:
  static void moveRoots(const Roots& shared, const Index* steps, bool subtract) {
    const Roots roots = shared;
    for (size_t i = 0; i < roots.count; i += width) {
      const Halves p = loadAs<Halves>(roots.primes + i);
      const Halves step = subtract ? p - loadAs<Halves>(steps + i) : loadAs<Halves>(steps + i);
      store(roots.first + i, subtractIfAbove<Halves>(loadAs<Halves>(roots.first + i) + step, p));
      store(roots.second + i, subtractIfAbove<Halves>(loadAs<Halves>(roots.second + i) + step, p));
    }
  }

  static size_t collectHits(Index* out, const Roots& roots, size_t from, size_t to, Index length) {
    const Halves last = Halves{} + (length - 1);
    Index* end = out;
    for (const Index* row : {roots.first, roots.second}) {
      for (size_t i = from; i < to; i += width) {
        const Halves positions = loadAs<Halves>(row + i);
        end += Registers::compress(end, positions, Registers::atMost(positions, last));
      }
    }
    return end - out;
  }

  static size_t findDivisors(Index* out, const Roots& shared, size_t from, size_t to,
                             Index position) {
    const Roots roots = shared;
    size_t count = 0;
    for (size_t i = from; i < to; i += width) {
      const Halves shifted = loadAs<Halves>(roots.primes + i) + position;
      const Halves inverse = loadAs<Halves>(roots.inverses + i);
      const Halves first = (shifted - loadAs<Halves>(roots.first + i)) * inverse;
      const Halves second = (shifted - loadAs<Halves>(roots.second + i)) * inverse;
      unsigned found = Registers::atMost(minimum(first, second), loadAs<Halves>(roots.limits + i));
      for (; found != 0; found &= found - 1) out[count++] = i + std::countr_zero(found);
    }
    return count;
  }
};

/// One lane, for the portable build.
struct SingleHalves {
  using Halves = Index;

  CHERT_INLINE static unsigned atMost(Index x, Index y) { return x <= y; }
  CHERT_INLINE static size_t compress(Index* out, Index x, unsigned keep) {
    *out = x;
    return keep;
  }
};

}  // namespace
}  // namespace chert::factor::sieve
