#include "zz/matrix.hpp"

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "nmod/matrix.hpp"
#include "nmod/word_ring.hpp"
#include "nmod/word_sums.hpp"
#include "zz/cutoffs.hpp"
#include "zz/items.hpp"
#include "zz/multimodular.hpp"

namespace chert::zz {
namespace {

size_t shortestSide(nmod::Dimensions size) { return std::min({size.rows, size.inner, size.cols}); }

/// For sums that fit 127 bits.
Builder multiplySmall(const List& A, const List& B, nmod::Dimensions size) {
  std::vector<Small> columns(size.inner * size.cols);
  for (size_t i = 0; i < std::min(B.size(), columns.size()); i++) {
    columns[i % size.cols * size.inner + i / size.cols] = B.small(i);
  }
  Builder product(size.rows * size.cols);
  forEachPolling(size.rows, columns.size() + 8 * size.cols, [&](size_t i) {
    const List row = A.slice(i * size.inner, (i + 1) * size.inner);
    for (const Small* column = columns.data(); column != columns.data() + columns.size();
         column += size.inner) {
      product.push(row.dot(column));
    }
  });
  return product;
}

/// For a small B, and entries of A of at most `width` limbs. Limbs of one weight and one sign of
/// the product are summed together, and carried once.
Builder multiplyByWords(const List& A, const List& B, nmod::Dimensions size, size_t width) {
  Builder product(size.rows * size.cols);
  std::vector<nmod::LongSum> sums(2 * width);
  const Scratch totals(2 * (width + 2));
  const Out plus = totals.span().first(width + 2), minus = totals.span().last(width + 2);
  const auto carryInto = [&](Out total, nmod::LongSum* column) {
    clear(total);
    for (size_t limb = 0; limb < width; limb++) {
      const nmod::LongSum sum = std::exchange(column[limb], {});
      const Word words[] = {low(sum.sum), high(sum.sum), sum.top};
      mpn_add_n(&total[limb], &total[limb], words, 3);
    }
  };
  Pace pace;
  for (size_t i = 0; i < size.rows; i++) {
    for (size_t j = 0; j < size.cols; j++) {
      pace.poll(Word(size.inner + 8) * width);
      for (size_t k = 0; k < size.inner && k * size.cols + j < B.size(); k++) {
        const Entry a = A[i * size.inner + k];
        const Small b = B.small(k * size.cols + j);
        nmod::LongSum* column = &sums[(a.negative() != (b < 0)) * width];
        for (const Word limb : a.magnitude()) (column++)->add(limb, std::abs(b));
      }
      carryInto(plus, &sums[0]);
      carryInto(minus, &sums[width]);
      const bool negative = mpn_sub_n(plus.data(), plus.data(), minus.data(), plus.size());
      if (negative) mpn_neg(plus.data(), plus.data(), plus.size());
      product.push(plus, negative);
    }
  }
  return product;
}

Builder multiplyEntries(const List& A, const List& B, nmod::Dimensions size) {
  Builder product(size.rows * size.cols);
  std::vector<Integer> sums(size.cols);
  for (size_t i = 0; i < size.rows; i++) {
    for (size_t k = 0; k < size.inner; k++) {
      const Entry a = A[i * size.inner + k];
      if (a.isZero()) continue;
      for (size_t j = 0; j < size.cols; j++) addProduct(sums[j], a, B[k * size.cols + j]);
    }
    poll(16 * size.cols + size.inner);
    for (Integer& sum : sums) {
      product.push(sum);
      sum = 0;
    }
  }
  return product;
}

}  // namespace

bool prefersResidues(nmod::Dimensions size, size_t bits) {
  const size_t entries = size.rows * size.inner + size.inner * size.cols + size.rows * size.cols;
  const bool fits = entries * (bits / bitsOfPrime + 1) <= 2 * limits::arrayWords;
  return fits && shortestSide(size) >= cutoffs::modularSide + bits / cutoffs::bitsForSide;
}

void multiplyByResidues(FunctionRef<Entry(size_t)> A, FunctionRef<Entry(size_t)> B,
                        nmod::Dimensions size, size_t bits,
                        FunctionRef<void(const Integer&)> take) {
  const std::vector<Word> primes = wordPrimes(bits / bitsOfPrime + 1);
  const RemainderTree tree(primes);
  const auto residuesOf = [&](FunctionRef<Entry(size_t)> M, size_t count) {
    Scratch residues(primes.size() * count);
    forRanges(0, count, 1 << 12, [&](size_t from, size_t to) {
      forEachPolling(to - from, tree.work(),
                     [&](size_t i) { tree.reduce(&residues[from + i], count, M(from + i)); });
    });
    return residues;
  };
  const size_t count = size.rows * size.cols;
  const Scratch a = residuesOf(A, size.rows * size.inner),
                b = residuesOf(B, size.inner * size.cols);
  const Scratch c(primes.size() * count);
  for (size_t i = 0; i < primes.size(); i++) {
    const auto image = [&](const Scratch& all) {
      return all.span().subspan(i * all.size() / primes.size(), all.size() / primes.size());
    };
    poll(count);
    nmod::multiplyMatrices(nmod::WordRing(primes[i]), image(c), image(a), image(b), size);
  }
  Integer entry;
  forEachPolling(count, tree.work(), [&](size_t i) {
    tree.combine(entry, &c[i], count);
    take(entry);
  });
}

Builder multiplyMatrices(const List& A, const List& B, nmod::Dimensions size) {
  if (shortestSide(size) == 0) return Builder();
  const size_t growth = B.bits() + ceilLog2(size.inner);
  const bool isSmall =
      A.isSmall() && B.isSmall() && shortestSide(size) < cutoffs::modularSmallSide();
  // The first test spares a product by a vector the scan of A.
  if (isSmall && (smallBits + growth < 127 || A.bits() + growth < 127))
    return multiplySmall(A, B, size);
  const size_t bitsOfA = A.bits(), bits = bitsOfA + growth;
  if (!prefersResidues(size, bits)) {
    const size_t width = bitsOfA / 64 + 1;
    const bool suitsWords = B.isSmall() && width <= std::min(size.inner, cutoffs::limbsByColumns);
    return suitsWords ? multiplyByWords(A, B, size, width) : multiplyEntries(A, B, size);
  }
  Builder product(size.rows * size.cols);
  multiplyByResidues([&](size_t i) { return A[i]; }, [&](size_t i) { return B[i]; }, size, bits,
                     [&](const Integer& x) { product.push(x); });
  return product;
}

Builder squaredNorms(const List& A, size_t rows, size_t cols) {
  Builder norms(rows);
  for (size_t i = 0; i < rows; i++) {
    const List row = A.slice(i * cols, (i + 1) * cols);
    norms.push(dot(row, row));
  }
  return norms;
}

}  // namespace chert::zz
