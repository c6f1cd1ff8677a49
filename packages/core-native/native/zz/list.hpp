// Packed lists of integers of any size: the storage of polynomials and matrices over Z.
//
// A list is its count, a head for each item, and then limbs. An even head is twice an item of at
// most 62 bits. An odd head has the item's sign in bit 1, its number of limbs in the next 31 bits,
// and their offset among the limbs in the top 31. So one huge item costs the others nothing.
#pragma once

#include <vector>

#include "base/error.hpp"
#include "base/integer.hpp"
#include "base/scratch.hpp"

namespace chert::zz {

using Small = std::int64_t;
using Wide = __int128;
constexpr size_t smallBits = 62;

/// An integer that is read in place.
class Entry {
 public:
  Entry(Small x = 0) : own_(x < 0 ? -Word(x) : x), size_(x != 0), negative_(x < 0) {}
  /// `limbs` has no leading zero, and outlives the entry.
  Entry(In limbs, bool negative) : limbs_(limbs.data()), size_(limbs.size()), negative_(negative) {}
  Entry(const Integer& x) : Entry(limbsOf(x), x < 0) {}

  In magnitude() const { return {limbs_ ? limbs_ : &own_, size_}; }
  bool negative() const { return negative_; }
  bool isZero() const { return size_ == 0; }
  size_t bits() const { return bitLength(magnitude()); }

  /// Valid as long as this entry is.
  mpz_srcptr mpz() const {
    return mpz_roinit_n(view_, magnitude().data(), negative_ ? -mp_size_t(size_) : size_);
  }

 private:
  const Word* limbs_ = nullptr;
  Word own_ = 0;
  size_t size_;
  bool negative_;
  mutable mpz_t view_;
};

/// A view of a list, which goes on with zeros.
class List {
 public:
  /// Throws DOMAIN if a head points outside the words.
  explicit List(In words);
  /// For heads that are known to be sound.
  List(In heads, In limbs) : heads_(heads), limbs_(limbs) {}

  size_t size() const { return heads_.size(); }
  /// Whether every item is in its head.
  bool isSmall() const { return limbs_.empty(); }
  /// For a small list, and i < size().
  Small small(size_t i) const { return Small(heads_[i]) >> 1; }

  /// Σ itemᵢ·otherᵢ for a small list, which must stay below 2¹²⁶ in size.
  Wide dot(const Small* other) const;

  Entry operator[](size_t i) const {
    if (i >= size()) return {};
    const Word head = heads_[i];
    if (head % 2 == 0 || isSmall()) return small(i);
    return {limbs_.subspan(head >> 33, head >> 2 & lowMask(31)), bool(head & 2)};
  }

  /// Items [from, to), or as many of them as there are.
  List slice(size_t from, size_t to) const {
    List part = *this;
    to = std::min(to, size());
    part.heads_ = heads_.first(to).subspan(std::min(from, to));
    return part;
  }

  /// The heads and the limbs of a whole list.
  In memory() const { return {heads_.data(), heads_.size() + limbs_.size()}; }

  bool isSameAs(const List& other) const {
    return heads_.data() == other.heads_.data() && size() == other.size();
  }

  /// The bits of the largest magnitude.
  size_t bits() const;

 private:
  In heads_;
  In limbs_;
};

/// A list under construction. It throws LIMIT rather than outgrow a packed array.
class Builder {
 public:
  /// Checks and reserves the room for `count` items, with about this many limbs in all.
  explicit Builder(size_t count = 0, size_t limbs = 0);

  static void requireRoom(Word words);

  void push(Wide x) {
    constexpr Wide bound = Wide(1) << smallBits;
    if (-bound < x && x < bound) return heads_.push_back(Word(x) << 1);
    const DoubleWord magnitude = x < 0 ? -DoubleWord(x) : x;
    const Word limbs[] = {low(magnitude), high(magnitude)};
    push(limbs, x < 0);
  }
  void push(In magnitude, bool negative);
  void push(const Entry& x) { push(x.magnitude(), x.negative()); }
  void push(const Integer& x) { push(limbsOf(x), x < 0); }

  void append(const Builder& more);

  /// The words of the list, which leaves out the zeros at its end.
  size_t words() const { return 1 + count() + limbs_.size(); }
  void write(Out out) const;
  size_t bits() const { return List(heads_, limbs_).bits(); }

 private:
  size_t count() const { return trimmed(heads_).size(); }

  GrowingWords heads_;
  GrowingWords limbs_;
};

Integer integerFromWide(Wide x);
std::vector<Integer> unpacked(const List& list, size_t count);
Builder packed(std::span<const Integer> items);

/// sum += a·b, on our own products where those are faster than GMP's.
void addProduct(Integer& sum, const Entry& a, const Entry& b);
/// sum −= a·b.
void subtractProduct(Integer& sum, const Entry& a, const Entry& b);

/// Rounds towards zero. q and r are distinct, and keep their memory while the numbers are short.
void divideInto(Integer& q, Integer& r, const Entry& a, const Entry& b);
/// Takes x into [0, m).
void reduceInPlace(Integer& x, const Integer& m);

}  // namespace chert::zz
