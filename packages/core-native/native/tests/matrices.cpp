#include "nmod/cutoffs.hpp"
#include "nmod/matrix.hpp"
#include "tests/residues.hpp"

namespace chert::tests {
namespace {

Plain times(const Plain& A, const Plain& B, nmod::Dimensions size) {
  Plain C(size.rows * size.cols);
  for (size_t i = 0; i < C.size(); i++) {
    for (size_t k = 0; k < size.inner; k++) {
      C[i] += A[i / size.cols * size.inner + k] * B[k * size.cols + i % size.cols];
    }
  }
  return C;
}

}  // namespace

TEST_CASE("matrix products are the plain ones in whole and partial tiles") {
  std::vector<Integer> all = moduli();
  for (const size_t bits : {27, 28, 52, 53})
    all.insert(all.end(), {powerOfTwo(bits), powerOfTwo(bits) - 1});
  for (const Integer& n : all) {
    const TestRing ring(n);
    for (const nmod::Dimensions size :
         {nmod::Dimensions{26, 3, 19}, {2, 1030, 3}, {3, 4, 1}, {43, 41, 42}}) {
      for (const bool maximal : {false, true}) {
        const Plain A = ring.draw(size.rows * size.inner, maximal);
        const Plain B = ring.draw(size.inner * size.cols, maximal);
        const Words a = ring.pack(A), b = ring.pack(B), expected = ring.pack(times(A, B, size));
        forEachIsa(1, [&] {
          Words out = ring.room(size.rows * size.cols);
          nmod::multiplyMatrices(*ring, out, a, b, size);
          REQUIRE(out == expected);
        });
      }
    }
  }
}

TEST_CASE("products of matrices are exact where entries are split into signed digits") {
  constexpr size_t edge = nmod::cutoffs::splitMatrices;
  for (const size_t bits : {33, 44, 45, 64}) {
    const Integer n = powerOfTwo(bits) - 1;
    const TestRing ring(n);
    // Its two low digits are −2²¹ and 1 − 2²¹: as large as can be, with an odd sum.
    const Integer extreme = (n << 22) - (powerOfTwo(43) - powerOfTwo(21));
    for (const size_t inner : {edge - 1, edge, size_t(512), size_t(1023)}) {
      const nmod::Dimensions size{edge + 1, inner, edge + 3};
      const Plain column = ring.draw(inner, false);
      for (const Integer& a : {Integer(extreme % n), Integer(n / 2), Integer(n / 2 + 1)}) {
        // All columns of B are the same, so that the plain product needs only one.
        Plain A = ring.draw(size.rows * inner, false), B;
        std::fill_n(A.begin(), inner, a);
        const Plain b = a == n / 2 ? column : Plain(inner, a);
        for (const Integer& c : b) B.insert(B.end(), size.cols, c);
        Plain expected;
        for (const Integer& c : times(A, b, {size.rows, inner, 1})) {
          expected.insert(expected.end(), size.cols, c);
        }
        forEachIsa(1, [&] {
          Words out = ring.room(expected.size());
          nmod::multiplyMatrices(*ring, out, ring.pack(A), ring.pack(B), size);
          REQUIRE(out == ring.pack(expected));
        });
      }
    }
  }
}

TEST_CASE("a matrix product on several threads is the same") {
  const TestRing ring(powerOfTwo(61) - 1);
  const Words A = ring.pack(ring.draw(130 * 130, false));
  Words first;
  for (const size_t threads : {1, 3}) {
    forEachIsa(threads, [&] {
      Words out = A;
      nmod::multiplyMatrices(*ring, out, A, A, {130, 130, 130});
      if (first.empty()) first = out;
      REQUIRE(out == first);
    });
  }
}

TEST_CASE("elimination and substitution solve a system that needs a row exchange") {
  for (const Integer& n : {Integer(powerOfTwo(61) - 1), Integer(powerOfTwo(127) - 1)}) {
    const TestRing ring(n);
    constexpr size_t size = 9, cols = 11;
    Plain A = ring.draw(size * size, false);
    A[0] = 0;
    const Plain X = ring.draw(size * cols, false), B = times(A, X, {size, size, cols});
    Words factors = ring.room(A.size()), order(size), pivots(size);
    REQUIRE(nmod::eliminate(*ring, factors, order, pivots, ring.pack(A), size, size) == size);
    Plain permuted;
    for (const Word i : order) permuted.insert(permuted.end(), &B[i * cols], &B[i * cols] + cols);
    Words halfway = ring.room(X.size()), solution = halfway;
    nmod::substitute(*ring, halfway, factors, ring.pack(permuted), size, true);
    nmod::substitute(*ring, solution, factors, halfway, size, false);
    REQUIRE(solution == ring.pack(X));
  }
}

}  // namespace chert::tests
