// Packed lists of balls: the storage of vectors, polynomials, series and matrices.
//
// A list is its count, then for each item the offset at which its record ends, and then the records
// of arb/record.hpp. An exact 0 has an empty record, and no list ends in one.
#pragma once

#include <new>
#include <vector>

#include "arb/complex.hpp"
#include "base/error.hpp"
#include "base/scratch.hpp"

namespace chert::arb {

/// For arrays of balls. Their blocks come from the stock of scratch memory, and a new item is not
/// first filled with zeros: either would cost more than a short dot product.
template <class T>
struct StockAllocator {
  using value_type = T;

  StockAllocator() = default;
  template <class Other>
  StockAllocator(const StockAllocator<Other>&) {}

  /// The block starts with its own owner.
  T* allocate(size_t count) {
    Scratch block(ownerWords + ceilDiv(count * sizeof(T), sizeof(Word)));
    Word* const words = block.data();
    new (words) Scratch(std::move(block));
    return reinterpret_cast<T*>(words + ownerWords);
  }

  void deallocate(T* items, size_t) {
    Word* const words = reinterpret_cast<Word*>(items) - ownerWords;
    const Scratch block(std::move(*std::launder(reinterpret_cast<Scratch*>(words))));
  }

  void construct(T* item) { new (item) T; }
  bool operator==(const StockAllocator&) const = default;

  static constexpr size_t ownerWords = 8;
};

using Values = std::vector<Complex, StockAllocator<Complex>>;

/// A view of a list, which goes on with zeros.
class List {
 public:
  /// Throws DOMAIN if the list is cut short. Each item is checked when it is read.
  explicit List(In words);

  size_t size() const { return ends_.size(); }

  In record(size_t i) const {
    if (i >= size()) return {};
    const Word begin = i == 0 ? 0 : ends_[i - 1], end = ends_[i];
    require(begin <= end && end <= records_.size(), "a list is damaged");
    return records_.subspan(begin, end - begin);
  }

  Complex operator[](size_t i) const;

  /// The first `count` items.
  Values values(size_t count) const;

  bool isSameAs(const List& other) const { return ends_.data() == other.ends_.data(); }

  /// The words of all the records.
  size_t recordWords() const { return records_.size(); }

 private:
  In ends_;
  In records_;
};

/// A list under construction. It throws LIMIT rather than outgrow a packed array.
class Builder {
 public:
  /// For at most `count` items, whose records take about this many words.
  Builder(size_t count, size_t recordWords);

  void push(const Complex& z);
  void push(In record);

  /// The list, without the zeros at its end.
  GrowingWords finish();

 private:
  /// The room for the next record.
  Out extend(size_t words);

  GrowingWords words_;
  size_t capacity_;
  size_t count_ = 0;
};

GrowingWords pack(std::span<const Complex> values);

}  // namespace chert::arb
