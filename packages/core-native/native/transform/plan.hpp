// The primes, lanes and shape of one family of transforms.
#pragma once

#include <memory>

#include "base/function_ref.hpp"
#include "base/scratch.hpp"
#include "transform/field.hpp"

namespace chert::transform {

/// What the coefficients of a product are: natural numbers of `limbs` words, below 2^bits.
struct Alphabet {
  size_t limbs;
  size_t bits;
  /// If the product is only wanted modulo one word, that modulus; otherwise 0.
  Word modulus = 0;
};

/// How many basis primes a sum of `terms` products of coefficients needs.
constexpr size_t primesFor(const Alphabet& alphabet, size_t terms) {
  return (2 * alphabet.bits + ceilLog2(terms)) / 50 + 1;
}

/// A run of at most chunkLength coefficients of a product, each as d₀ + d₁p₀ + d₂p₀p₁ + …. With
/// more than one digit, the pⱼ are the basis primes.
struct Chunk {
  /// The index of the first coefficient within the output: a multiple of chunkLength.
  size_t position;
  size_t count;
  size_t digits;
  /// Whether the transform was modulo the alphabet's own modulus, so that d₀ is the answer.
  bool reduced;
  const Word* rows;

  const Word* row(size_t digit) const { return rows + digit * chunkLength; }
};

/// Receives the chunks of a product, in any order and on several threads at once.
using Sink = FunctionRef<void(const Chunk&)>;

/// Packed coefficients, in the form that the kernels load.
class Operand {
 public:
  Operand(const Alphabet& alphabet, In coefficients);
  const Source& source() const { return source_; }

 private:
  Scratch digits_;
  Source source_;
};

class Plan {
 public:
  /// For products whose coefficients are sums of at most `terms` terms, taken modulo x^size − 1,
  /// which have at most `count` coefficients. `size` is a power of two, at least smallestSize, and
  /// less than twice `count`.
  Plan(const Alphabet& alphabet, size_t terms, size_t size, size_t count);

  static constexpr size_t smallestSize = 16;

  size_t primes() const { return primes_; }
  Word prime(size_t i) const { return fields_[i]->p; }
  Shape shape() const { return shape_; }
  /// The words of a spectrum modulo one prime.
  size_t stride() const { return stride_; }
  /// Equal for two plans exactly when their spectra have the same meaning, point by point.
  Word signature() const;

  void forward(size_t prime, Word* spectrum, const Source& source) const {
    kernels_->forward(*fields_[prime], spectrum, source, shape_);
  }
  void forward(size_t prime, Word* spectrum, const Operand& operand) const {
    forward(prime, spectrum, operand.source());
  }
  void multiply(size_t prime, Word* out, const Word* a, const Word* b, bool add = false) const {
    kernels_->multiply(*fields_[prime], out, a, b, shape_.count, add);
  }
  void inverse(size_t prime, Word* spectrum) const {
    kernels_->inverse(*fields_[prime], spectrum, shape_);
  }

  /// Sends coefficients [from, to) of an inverted product, whose spectra follow one another, to
  /// the sink. The first of them gets `position`.
  void emit(const Word* spectra, size_t from, size_t to, size_t position, Sink sink) const;

 private:
  bool tryPrime(const Kernels& kernels, Word p, size_t size);

  const Kernels* kernels_ = nullptr;
  size_t primes_ = 0;
  std::array<const Field*, basisLength> fields_;
  std::vector<std::shared_ptr<const Field>> owners_;
  bool reduced_ = false;
  Shape shape_;
  size_t stride_;
};

}  // namespace chert::transform
