// Z/n on packed arrays. Algorithms are written once over this interface, for every size of n.
#pragma once

#include "integer/gcd.hpp"
#include "transform/plan.hpp"

namespace chert::nmod {

/// A residue takes limbs() words, least significant first, and lies in [0, n). The arrays of one
/// call hold equally many residues unless it says otherwise. An output may be the very array that
/// is an input, but may not overlap one in any other way.
class Ring {
 public:
  const transform::Alphabet& alphabet() const { return alphabet_; }
  size_t limbs() const { return alphabet_.limbs; }

  /// How many residues x holds.
  size_t length(In x) const { return limbs() == 1 ? x.size() : x.size() / limbs(); }

  /// Residues [from, to) of x, or as many of them as it has.
  template <class Span>
  Span slice(Span x, size_t from, size_t to) const {
    const size_t end = std::min(to * limbs(), x.size());
    const size_t begin = std::min(from * limbs(), end);
    return x.subspan(begin, end - begin);
  }

  template <class Span>
  Span at(Span x, size_t i) const {
    return x.subspan(i * limbs(), limbs());
  }

  /// The polynomial x without its leading zero coefficients.
  template <class Span>
  Span normalised(Span x) const {
    const size_t words = trimmed(x).size();
    return x.first(limbs() == 1 ? words : roundUp(words, limbs()));
  }

  /// Room for `count` residues.
  Scratch room(size_t count) const { return Scratch(count * limbs()); }

  /// Sets one residue to the image of x.
  void set(Out out, Word x) const { reduce(out, {&x, 1}, 1); }

  /// out = 1/a for one residue. If there is none, throws DOMAIN with gcd(a, n) as its factor.
  void invert(Out out, In a) const {
    if (tryInvert(out, a)) return;
    integer::inverse(integerFrom(a), modulus());
  }

  virtual Integer modulus() const = 0;
  /// As invert, but returns false and leaves `out` alone if a is not a unit.
  virtual bool tryInvert(Out out, In a) const = 0;

  virtual void add(Out out, In a, In b) const = 0;
  virtual void sub(Out out, In a, In b) const = 0;
  virtual void neg(Out out, In a) const = 0;
  /// out = c·a for one residue c, which is not part of `out`.
  virtual void scale(Out out, In a, In c) const = 0;
  /// out += c·a, likewise.
  virtual void addScaled(Out out, In a, In c) const = 0;
  virtual void mulEach(Out out, In a, In b) const = 0;
  /// The one residue Σ aᵢ·bᵢ.
  virtual void dot(Out out, In a, In b) const = 0;

  /// Reduces natural numbers of `width` words each.
  virtual void reduce(Out out, In values, size_t width) const = 0;
  /// Reduces the coefficients of a chunk into their place in `out`.
  virtual void reduce(Out out, const transform::Chunk& chunk) const = 0;

  /// The coefficients of a·b from `from` up, one dot product each. They all lie within the product.
  virtual void schoolbook(Out out, In a, In b, size_t from) const = 0;

 protected:
  explicit Ring(transform::Alphabet alphabet) : alphabet_(alphabet) {}
  ~Ring() = default;

 private:
  transform::Alphabet alphabet_;
};

inline bool isZero(In x) { return trimmed(x).empty(); }

/// The i for which a[i]·b[k − i] is a term of coefficient k of a product.
struct Terms {
  Terms(size_t lengthA, size_t lengthB, size_t k)
      : first(k < lengthB ? 0 : k - lengthB + 1), end(std::min(k + 1, lengthA)) {}

  size_t first;
  size_t end;
};

}  // namespace chert::nmod
