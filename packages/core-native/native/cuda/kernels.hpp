// The GPU's kernels. They are plain constexpr C++, so that one source runs on a device and on the
// host, with the CPU path's own modular arithmetic.
//
// A kernel runs in blocks of `blockThreads` threads, and in phases: each thread of a block ends one
// phase before any starts the next. Only `shared` and `registers` last from phase to phase.
#pragma once

#include <variant>

#include "base/modulus.hpp"
#include "modular/word_montgomery.hpp"
#include "nmod/kernels.hpp"
#include "transform/kernels.hpp"

namespace chert::cuda {

constexpr size_t blockThreads = 256;
/// A block's shared memory: 16 KiB.
constexpr size_t sharedBits = 11;
constexpr size_t sharedWords = size_t(1) << sharedBits;

/// A sum of products, in three words.
struct Registers {
  DoubleWord sum = 0;
  Word carries = 0;
};

struct Thread {
  size_t block;
  size_t index;
  Word* shared;
  Registers registers;

  constexpr size_t global() const { return block * blockThreads + index; }
};

/// A prime below 2⁵⁰ with its constants, which are all in Montgomery's form. Data is not.
struct Prime {
  Word p;
  modular::WordMontgomery ring;
  /// 2^digitBits.
  Word digitBase;
  /// 2⁶⁴/size, which undoes the scaling of a pointwise product and an inverse transform.
  Word unscale;
  /// Entry k has the order 2^(k+2).
  Word rootsOfUnity[31];
  /// The inverses of the primes before this one.
  Word earlierInverses[64];
};

/// For each prime in turn, 2^sizeBits words.
struct Spectra {
  const Prime* primes;
  size_t count;
  size_t sizeBits;
  Word* data;

  constexpr size_t words() const { return count << sizeBits; }
  constexpr const Prime& primeAt(size_t word) const { return primes[word >> sizeBits]; }
  constexpr size_t placeOf(size_t word) const { return word & lowMask(sizeBits); }
};

/// The kernels that need no barrier, and have a thread for each of items().
template <class Self>
struct ItemByItem {
  constexpr size_t blocks() const { return ceilDiv(self().items(), blockThreads); }
  constexpr size_t phases() const { return 1; }
  constexpr void run(Thread& thread, size_t) const {
    if (thread.global() < self().items()) self().runItem(thread.global());
  }
  constexpr const Self& self() const { return static_cast<const Self&>(*this); }
};

/// Fills the table w of transform/kernels.hpp: w[j] has one root of unity for each bit of j.
struct FillRoots : ItemByItem<FillRoots> {
  Spectra roots;

  constexpr size_t items() const { return roots.words(); }
  constexpr void runItem(size_t i) const {
    const Prime& prime = roots.primeAt(i);
    Word w = prime.ring.one();
    for (size_t j = roots.placeOf(i), k = 0; j != 0; j >>= 1, k++) {
      if (j & 1) w = prime.ring.mul(w, prime.rootsOfUnity[k]);
    }
    roots.data[i] = w;
  }
};

/// Reduces the coefficients modulo each prime, and pads them with zeros.
struct Load : ItemByItem<Load> {
  Spectra out;
  transform::Source source;
  bool signedTop;

  constexpr size_t items() const { return out.words(); }
  constexpr void runItem(size_t i) const {
    const Prime& prime = out.primeAt(i);
    const size_t place = out.placeOf(i);
    Word value = 0;
    for (size_t row = source.rows; place < source.length && row-- > 0;) {
      Word digit = source.data[row * source.length + place];
      if (signedTop && digit >> 63) digit += prime.p;
      // A product with any word is below p·2⁶⁴, which is all that a reduction needs.
      value = prime.ring.add(prime.ring.mul(value, prime.digitBase),
                             prime.ring.mul(digit, prime.ring.one()));
    }
    out.data[i] = value;
  }
};

/// Several levels of the factor tree, on all the primes at once. A block takes a tile of one node
/// into shared memory: 2^levels rows that are far apart, each of adjacent words.
struct Butterflies {
  Spectra spectra;
  /// Half as long as the spectra.
  const Word* roots;
  size_t firstLevel;
  size_t levels;
  bool inverse;

  constexpr size_t tileBits() const {
    return spectra.sizeBits < sharedBits ? spectra.sizeBits : sharedBits;
  }
  constexpr size_t blocks() const { return spectra.words() >> tileBits(); }
  constexpr size_t phases() const { return levels + 2; }

  constexpr void run(Thread& thread, size_t phase) const {
    const size_t nodeBits = spectra.sizeBits - firstLevel;
    const size_t columnBits = tileBits() - levels;
    const size_t tilesBits = nodeBits - tileBits();
    const size_t nodeStart = thread.block >> tilesBits << nodeBits;
    if (phase > 0 && phase <= levels) {
      return runLevel(thread, inverse ? levels - phase : phase - 1, nodeStart);
    }
    Word* corner = spectra.data + nodeStart + ((thread.block & lowMask(tilesBits)) << columnBits);
    for (size_t i = thread.index; i >> tileBits() == 0; i += blockThreads) {
      Word& word = corner[(i >> columnBits << (nodeBits - levels)) + (i & lowMask(columnBits))];
      if (phase == 0) thread.shared[i] = word;
      if (phase != 0) word = thread.shared[i];
    }
  }

  constexpr void runLevel(Thread& thread, size_t level, size_t nodeStart) const {
    const modular::WordMontgomery ring = spectra.primeAt(nodeStart).ring;
    const Word* w = roots + (nodeStart >> spectra.sizeBits << (spectra.sizeBits - 1));
    const size_t firstNode = spectra.placeOf(nodeStart) >> (spectra.sizeBits - firstLevel) << level;
    const size_t halfBits = tileBits() - 1 - level;
    for (size_t i = thread.index; i >> (tileBits() - 1) == 0; i += blockThreads) {
      const size_t j = firstNode + (i >> halfBits);
      Word& first = thread.shared[(i >> halfBits << (halfBits + 1)) + (i & lowMask(halfBits))];
      Word& second = (&first)[size_t(1) << halfBits];
      const Word u = first, v = inverse ? second : ring.mul(second, w[j]);
      first = ring.add(u, v);
      second = inverse && j > 0 ? ring.mul(ring.sub(v, u), w[mirrored(j)]) : ring.sub(u, v);
    }
  }

  /// The index of −1/w[j]: j with each bit below its highest flipped.
  static constexpr size_t mirrored(size_t j) {
    size_t below = j >> 1;
    for (size_t shift = 1; shift < 32; shift *= 2) below |= below >> shift;
    return j ^ below;
  }
};

struct Pointwise : ItemByItem<Pointwise> {
  Spectra own;
  const Word* other;

  constexpr size_t items() const { return own.words(); }
  constexpr void runItem(size_t i) const {
    const Prime& prime = own.primeAt(i);
    own.data[i] = prime.ring.mul(prime.ring.mul(own.data[i], other[i]), prime.unscale);
  }
};

/// Garner's algorithm on `count` coefficients. It writes the rows of one Chunk after another.
struct MixedRadix : ItemByItem<MixedRadix> {
  Spectra residues;
  size_t from;
  size_t count;
  Word* digits;

  constexpr size_t items() const { return count; }
  constexpr void runItem(size_t i) const {
    constexpr size_t width = transform::chunkLength;
    Word* own = digits + i / width * residues.count * width + i % width;
    for (size_t j = 0; j < residues.count; j++) {
      const Prime& prime = residues.primes[j];
      Word x = residues.data[(j << residues.sizeBits) + from + i];
      for (size_t k = 0; k < j; k++) {
        // The primes fall, and each is more than half of any other.
        const Word earlier = own[k * width];
        const Word reduced = earlier < prime.p ? earlier : earlier - prime.p;
        x = prime.ring.mul(prime.ring.sub(x, reduced), prime.earlierInverses[k]);
      }
      own[j * width] = x;
    }
  }
};

/// A thread for each entry of the product, with one reduction at the end. The phases take turns to
/// fetch a tile of each factor, and to multiply the two.
struct MatrixProduct {
  static constexpr size_t side = 16;
  static_assert(side * side == blockThreads);

  Modulus n;
  nmod::Dimensions size;
  const Word* A;
  const Word* B;
  Word* out;

  constexpr size_t blocks() const { return ceilDiv(size.rows, side) * ceilDiv(size.cols, side); }
  constexpr size_t phases() const { return 2 * ceilDiv(size.inner, side) + 1; }

  constexpr void run(Thread& thread, size_t phase) const {
    const size_t y = thread.index / side, x = thread.index % side;
    const size_t row = thread.block / ceilDiv(size.cols, side) * side + y;
    const size_t col = thread.block % ceilDiv(size.cols, side) * side + x;
    Word* a = thread.shared;
    Word* b = thread.shared + blockThreads;
    Registers& total = thread.registers;
    if (phase + 1 == phases()) {
      // The sum is below inner·n², so its top word is below n.
      if (row < size.rows && col < size.cols)
        out[row * size.cols + col] = n.reduce(total.carries, total.sum);
    } else if (phase % 2 == 0) {
      const size_t k = phase / 2 * side;
      a[thread.index] = row < size.rows && k + x < size.inner ? A[row * size.inner + k + x] : 0;
      b[thread.index] = col < size.cols && k + y < size.inner ? B[(k + y) * size.cols + col] : 0;
    } else {
      for (size_t k = 0; k < side; k++) {
        const DoubleWord term = mulWide(a[y * side + k], b[k * side + x]);
        total.sum += term;
        total.carries += total.sum < term;
      }
    }
  }
};

using Kernel = std::variant<FillRoots, Load, Butterflies, Pointwise, MixedRadix, MatrixProduct>;

}  // namespace chert::cuda
