// What an instruction set supplies to the transform engine.
//
// A transform of `size` points reduces a polynomial down the factor tree of x^size − 1 modulo a
// prime. Node j of any level stands for x^m − w[j]², and its children 2j and 2j + 1 for
// x^(m/2) ∓ w[j]. One table w therefore serves every size, and nothing is ever reordered.
//
// The descent stops at leaves of about one vector, which are multiplied as small polynomials. So no
// butterfly works within a register, and the table is shorter than the data by the leaf length.
#pragma once

#include <array>
#include <vector>

#include "base/modulus.hpp"
#include "base/settings.hpp"

namespace chert::transform {

/// A constant factor with its quotient by the prime, in the format of the lanes that made it.
struct Twiddle {
  Word value;
  Word quotient;
};

/// Coefficients of several words enter a transform as digits of this size: below every prime.
constexpr size_t digitBits = 49;

/// A prime, with the constants that one set of kernels needs to transform modulo it.
struct Field {
  Word p;
  /// 1/p modulo 2⁶⁴.
  Word pInverse;
  /// The table w of the factor tree.
  std::vector<Twiddle> roots;
  Twiddle minusOne;
  Twiddle half;
  /// 2^digitBits.
  Twiddle digitBase;
  /// Entry k undoes the scaling of a leaf product and an inverse transform of 2ᵏ leaves.
  std::array<Twiddle, 34> unscale;
  /// The inverses of the primes that come before this one in the basis.
  std::vector<Twiddle> earlierInverses;

  /// −1/w[j]. Within each level of the tree, these are the roots in reverse order.
  const Twiddle& negatedInverse(size_t j) const {
    return j == 0 ? minusOne : roots[j ^ (std::bit_floor(j) - 1)];
  }
};

/// The coefficients to be transformed.
struct Source {
  enum Form {
    /// One word each, below the prime.
    reduced,
    /// One word each, of any size.
    words,
    /// Rows of `length` digits, least significant row first.
    digits,
  };
  Form form;
  const Word* data;
  size_t length;
  size_t rows = 1;
};

/// A transform of `size` points, a power of two, of which only the first `count` are computed.
struct Shape {
  size_t size;
  size_t count;
};

/// Results leave the engine in chunks of this many coefficients, which stay in the first cache.
constexpr size_t chunkLength = 256;

struct Kernels {
  /// Primes must be below 2^primeBits.
  size_t primeBits;
  size_t elementBytes;
  /// Sizes and counts are multiples of this.
  size_t leaf;
  /// A leaf product comes out divided by 2^productShift.
  size_t productShift;

  Twiddle (*twiddle)(Word value, const Modulus& p);

  /// Writes the transform of a source of 1 to shape.size coefficients.
  void (*forward)(const Field&, Word* spectrum, const Source&, Shape);
  /// out = a·b, or out += a·b, on the first `count` points. `out` may be a or b.
  void (*multiply)(const Field&, Word* out, const Word* a, const Word* b, size_t count, bool add);
  /// Turns a product back into coefficients, of which those from shape.count up must be zero.
  void (*inverse)(const Field&, Word* spectrum, Shape);

  /// Garner's algorithm on up to chunkLength coefficients from `from`. Row j of `digits`, which
  /// starts at j·chunkLength, gets the dⱼ < pⱼ of d₀ + d₁p₀ + d₂p₀p₁ + …. It may read one vector
  /// past the last coefficient.
  void (*mixedRadix)(Word* digits, std::span<const Field* const>, const Word* spectra,
                     size_t stride, size_t size, size_t from, size_t count);
};

}  // namespace chert::transform
