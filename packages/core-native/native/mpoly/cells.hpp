// Arrays of sums of products of coefficients. Each kind has
//   resize(count)              which makes that many cells of 0;
//   addRow(base, i, js, …)     which adds aᵢ·bⱼ to cell base + cells[j], for a range of j;
//   take(cell, out)            which appends the cell unless it is 0, says whether it did, and
//   clears it.
#pragma once

#include "base/poll.hpp"
#include "mpoly/terms.hpp"
#include "nmod/word_sums.hpp"

namespace chert::mpoly {

using Cell = std::uint32_t;

/// For sums that fit a `Sum`, of integers that fit their heads.
template <class Sum>
class SmallIntegerCells {
 public:
  using Output = zz::Builder;

  SmallIntegerCells(const zz::Small* a, const zz::Small* b) : a_(a), b_(b) {}

  void resize(size_t count) { sums_.resize(count); }

  void addRow(size_t base, size_t i, const Cell* cells, size_t from, size_t to) {
    Sum* __restrict sums = &sums_[base];
    const zz::Small* __restrict b = b_;
    const zz::Small a = a_[i];
#pragma GCC unroll 4
    for (size_t j = from; j < to; j++) sums[cells[j]] += Sum(a) * b[j];
  }

  bool take(size_t cell, Output& out) {
    if (sums_[cell] == 0) return false;
    out.push(zz::Wide(std::exchange(sums_[cell], 0)));
    return true;
  }

 private:
  const zz::Small* a_;
  const zz::Small* b_;
  std::vector<Sum> sums_;
};

class IntegerCells {
 public:
  using Output = zz::Builder;

  IntegerCells(const zz::List& a, const zz::List& b) : a_(a), b_(b) {}

  void resize(size_t count) { sums_.resize(count); }

  void addRow(size_t base, size_t i, const Cell* cells, size_t from, size_t to) {
    const zz::Entry a = a_[i];
    for (size_t j = from; j < to; j++) zz::addProduct(sums_[base + cells[j]], a, b_[j]);
  }

  bool take(size_t cell, Output& out) {
    if (sums_[cell] == 0) return false;
    out.push(sums_[cell]);
    sums_[cell] = 0;
    return true;
  }

 private:
  zz::List a_;
  zz::List b_;
  std::vector<Integer> sums_;
};

/// For residues modulo a word. `Sum` is one of nmod/word_sums.hpp.
template <class Sum>
class WordCells {
 public:
  using Output = GrowingWords;

  WordCells(Word n, In a, In b) : n_(n), a_(a), b_(b) {}

  void resize(size_t count) { sums_.resize(count); }

  void addRow(size_t base, size_t i, const Cell* cells, size_t from, size_t to) {
    Sum* __restrict sums = &sums_[base];
    const Word* __restrict b = b_.data();
    const Word a = a_[i];
    for (size_t j = from; j < to; j++) sums[cells[j]].add(a, b[j]);
  }

  bool take(size_t cell, Output& out) {
    const Word value = std::exchange(sums_[cell], {}).reduce(n_);
    if (value != 0) out.push_back(value);
    return value != 0;
  }

 private:
  Modulus n_;
  In a_;
  In b_;
  std::vector<Sum> sums_;
};

class RingCells {
 public:
  using Output = GrowingWords;

  RingCells(const nmod::Ring& ring, In a, In b) : ring_(ring), a_(a), b_(b) {}

  void resize(size_t count) { sums_.resize(count * ring_.limbs()); }

  void addRow(size_t base, size_t i, const Cell* cells, size_t from, size_t to) {
    row_.resize((to - from) * ring_.limbs());
    pollIfLong(ring_.workOfProducts(row_));
    ring_.scale(row_, ring_.slice(b_, from, to), ring_.at(a_, i));
    for (size_t j = from; j < to; j++) {
      const Out sum = ring_.at(Out(sums_), base + cells[j]);
      ring_.add(sum, sum, ring_.at(In(row_), j - from));
    }
  }

  bool take(size_t cell, Output& out) {
    const Out sum = ring_.at(Out(sums_), cell);
    if (nmod::isZero(sum)) return false;
    out.insert(out.end(), sum.begin(), sum.end());
    clear(sum);
    return true;
  }

 private:
  const nmod::Ring& ring_;
  In a_;
  In b_;
  std::vector<Word> sums_;
  std::vector<Word> row_;
};

}  // namespace chert::mpoly
