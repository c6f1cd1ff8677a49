// Finite rings on packed arrays. Algorithms are written once over this interface, for Z/n of every
// size and for the fields of native/fq.
#pragma once

#include "base/integer.hpp"
#include "nmod/kernels.hpp"
#include "transform/plan.hpp"

namespace chert::nmod {

class Residues;

/// An element, or residue, takes limbs() words. They are all 0 for zero, and spell the number 1 for
/// one. The arrays of one call hold equally many residues unless it says otherwise. An output may
/// be the very array that is an input, but may not overlap one in any other way.
class Ring {
 public:
  virtual ~Ring() = default;

  /// What a product with each of these elements counts for, when polling.
  Word workOfProducts(In a) const { return Word(a.size() + 8) * limbs(); }

  size_t limbs() const { return limbs_; }
  /// Null unless this is Z/n.
  virtual const Residues* asResidues() const { return nullptr; }

  /// The n of Z/n if that is one word, and otherwise 0.
  virtual Word wordModulus() const { return 0; }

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
  void set(Out out, Word x) const { setEach(out, {&x, 1}); }
  virtual void setEach(Out out, In words) const = 0;

  /// out = 1/a for one residue. If there is none, throws DOMAIN; in Z/n, with gcd(a, n) as its
  /// factor.
  void invert(Out out, In a) const;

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

  /// The coefficients of a·b from `from` up, which all lie within the product. Z/n takes one dot
  /// product for each, and leaves the fast methods to `multiply`. The other rings bring their own.
  virtual void product(Out out, In a, In b, size_t from) const = 0;

  /// Matrices are stored row by row. No dimension is 0, and `out` overlaps neither operand. By
  /// default each entry is one dot product.
  virtual void matrixProduct(Out out, In A, In B, Dimensions size) const;

 protected:
  explicit Ring(size_t limbs) : limbs_(limbs) {}

 private:
  size_t limbs_;
};

/// Z/n. A residue lies in [0, n), least significant word first.
class Residues : public Ring {
 public:
  const transform::Alphabet& alphabet() const { return alphabet_; }
  const Residues* asResidues() const final { return this; }
  Word wordModulus() const final { return alphabet_.modulus; }
  void setEach(Out out, In words) const final { reduce(out, words, 1); }

  virtual Integer modulus() const = 0;
  /// Reduces natural numbers of `width` words each.
  virtual void reduce(Out out, In values, size_t width) const = 0;
  /// Reduces the coefficients of a chunk into their place in `out`.
  virtual void reduce(Out out, const transform::Chunk& chunk) const = 0;

 protected:
  explicit Residues(transform::Alphabet alphabet) : Ring(alphabet.limbs), alphabet_(alphabet) {}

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
