#include "transform/convolve.hpp"

#include "cuda/offload.hpp"
#include "transform/cutoffs.hpp"

namespace chert::transform {
namespace {

Plan planFor(const Alphabet& alphabet, size_t lengthA, size_t lengthB, Window window,
             size_t summands = 1) {
  const Shape shape = shapeFor(lengthA, lengthB, window);
  return Plan(alphabet, summands * std::min(lengthA, lengthB), shape.size, shape.count);
}

/// The transforms of one operand modulo every prime, in memory that outlives a product. A
/// truncated transform is a prefix of a longer one, so it also serves plans with a lower count.
class SpectrumCache {
 public:
  static size_t wordsFor(const Plan& plan) {
    return headerWords + alignment + plan.primes() * plan.stride();
  }

  explicit SpectrumCache(Out memory) : memory_(memory) {}

  /// The spectra of the operand, computed now unless they are already here.
  const Word* spectra(const Plan& plan, const Alphabet& alphabet, In operand) {
    const size_t address = reinterpret_cast<std::uintptr_t>(memory_.data()) / sizeof(Word);
    const size_t offset = roundUp(address + headerWords, alignment) - address;
    Word* data = memory_.data() + offset;
    Word& signature = memory_[0];
    Word& count = memory_[1];
    Word& start = memory_[2];
    if (signature == plan.signature() && count >= plan.shape().count && start == offset)
      return data;
    signature = 0;
    const Operand source(alphabet, operand);
    for (size_t i = 0; i < plan.primes(); i++) plan.forward(i, data + i * plan.stride(), source);
    signature = plan.signature();
    count = plan.shape().count;
    start = offset;
    return data;
  }

 private:
  static constexpr size_t headerWords = 3;
  static constexpr size_t alignment = 8;
  Out memory_;
};

/// Leaves the inverted product in `spectra`. One prime is finished before the next is begun, while
/// its data is still in cache. factor(i, own) gives the other operand's spectrum modulo prime i.
void multiplyBy(const Plan& plan, Word* spectra, const Operand& operand, const auto& factor) {
  for (size_t i = 0; i < plan.primes(); i++) {
    Word* own = spectra + i * plan.stride();
    plan.forward(i, own, operand);
    plan.multiply(i, own, own, factor(i, own));
    plan.inverse(i, own);
  }
}

void multiplyByKnown(const Plan& plan, Word* spectra, const Operand& operand, const Word* known) {
  multiplyBy(plan, spectra, operand, [&](size_t i, Word*) { return known + i * plan.stride(); });
}

/// Overlap-save: each stretch of the output is a middle product of b and a stretch of the far
/// longer a. The cost is O(|a| log |b|).
void convolveUnbalanced(const Alphabet& alphabet, In a, In b, Window window, Sink sink) {
  const size_t limbs = alphabet.limbs;
  const size_t overlap = b.size() / limbs - 1;
  const size_t size = std::bit_ceil(std::max(4 * overlap, 8 * chunkLength));
  const size_t step = (size - overlap) / chunkLength * chunkLength;
  const Plan plan(alphabet, overlap + 1, size, size);
  const Scratch memory(SpectrumCache::wordsFor(plan));
  memory[0] = 0;
  const Word* known = SpectrumCache(memory.span()).spectra(plan, alphabet, b);
  const Scratch spectra(plan.primes() * plan.stride());
  for (size_t from = window.from; from < window.to; from += step) {
    const size_t to = std::min(from + step, window.to);
    const size_t first = from - std::min(from, overlap);
    const size_t last = std::min(to, a.size() / limbs);
    const Operand stretch(alphabet, a.subspan(first * limbs, (last - first) * limbs));
    multiplyByKnown(plan, spectra.data(), stretch, known);
    plan.emit(spectra.data(), from - first, to - first, from - window.from, sink);
  }
}

bool convolveOnDevice(const Alphabet& alphabet, In a, In b, Window window, Sink sink) {
  const size_t lengthA = a.size() / alphabet.limbs, lengthB = b.size() / alphabet.limbs;
  const size_t size = shapeFor(lengthA, lengthB, window).size;
  const size_t primes = primesFor(alphabet, std::min(lengthA, lengthB));
  if (!cuda::wantsPoints(primes * size) || primes > basisLength) return false;
  const bool square = a.data() == b.data() && lengthA == lengthB;
  const Operand first(alphabet, a), second(alphabet, square ? In() : b);
  const Source& other = (square ? first : second).source();
  return cuda::offloadConvolution({first.source(), other, primes, size, window.from, window.to},
                                  sink);
}

}  // namespace

/// Modulo x^size − 1, coefficient i gains coefficient i + size. The window is untouched as long as
/// size ≥ length − from, so a middle product can wrap around. Otherwise we truncate.
Shape shapeFor(size_t lengthA, size_t lengthB, Window window) {
  const size_t length = lengthA + lengthB - 1;
  const size_t needed = window.period
                            ? std::min(window.period, length)
                            : std::max({window.to, length - window.from, lengthA, lengthB});
  const size_t size = std::max(std::bit_ceil(needed), Plan::smallestSize);
  return {size, std::clamp(length, size / 2 + 1, size)};
}

bool isUnbalanced(size_t lengthA, size_t lengthB) {
  const auto [shorter, longer] = std::minmax(lengthA, lengthB);
  return longer >= cutoffs::unbalancedRatio * std::max(shorter, chunkLength);
}

void convolve(const Alphabet& alphabet, In a, In b, Window window, Sink sink, Cache* cache) {
  const size_t lengthA = a.size() / alphabet.limbs;
  const size_t lengthB = b.size() / alphabet.limbs;
  if (window.period == 0 && isUnbalanced(lengthA, lengthB)) {
    if (lengthA < lengthB) std::swap(a, b);
    return convolveUnbalanced(alphabet, a, b, window, sink);
  }
  if (convolveOnDevice(alphabet, a, b, window, sink)) return;

  const Plan plan = planFor(alphabet, lengthA, lengthB, window);
  const size_t cacheWords = SpectrumCache::wordsFor(plan);
  if (cacheWords > cutoffs::largestCache) cache = nullptr;
  if (cache && cache->memory.size() < cacheWords) return void(cache->wanted = cacheWords);

  const Scratch spectra(plan.primes() * plan.stride());
  const Operand first(alphabet, a);
  if (cache) {
    const Word* known = SpectrumCache(cache->memory).spectra(plan, alphabet, b);
    multiplyByKnown(plan, spectra.data(), first, known);
  } else if (a.data() == b.data() && lengthA == lengthB) {
    multiplyBy(plan, spectra.data(), first, [](size_t, Word* own) { return own; });
  } else {
    const Operand second(alphabet, b);
    const Scratch other(plan.stride());
    multiplyBy(plan, spectra.data(), first, [&](size_t i, Word*) {
      plan.forward(i, other.data(), second);
      return other.data();
    });
  }
  plan.emit(spectra.data(), window.from, window.to, 0, sink);
}

size_t longestEntry(size_t limbs, const SequenceMatrix& matrix) {
  size_t words = 0;
  for (const In entry : matrix.entries) words = std::max(words, entry.size());
  return words / limbs;
}

void convolveMatrices(const Alphabet& alphabet, const SequenceMatrix& A, const SequenceMatrix& B,
                      Window window, FunctionRef<void(size_t, const Chunk&)> sink) {
  const Plan plan = planFor(alphabet, longestEntry(alphabet.limbs, A),
                            longestEntry(alphabet.limbs, B), window, A.cols);
  const size_t stride = plan.stride();
  std::vector<Operand> operands;
  operands.reserve(A.entries.size() + B.entries.size());
  for (const In entry : A.entries) operands.emplace_back(alphabet, entry);
  for (const In entry : B.entries) operands.emplace_back(alphabet, entry);
  const auto isZero = [&](size_t operand) { return operands[operand].source().length == 0; };

  const size_t outputs = A.rows * B.cols;
  const Scratch inputs(operands.size() * stride);
  const Scratch products(outputs * plan.primes() * stride);
  const auto spectraOf = [&](size_t output) { return &products[output * plan.primes() * stride]; };
  for (size_t prime = 0; prime < plan.primes(); prime++) {
    for (size_t i = 0; i < operands.size(); i++) {
      if (!isZero(i)) plan.forward(prime, &inputs[i * stride], operands[i]);
    }
    for (size_t output = 0; output < outputs; output++) {
      Word* sum = spectraOf(output) + prime * stride;
      bool begun = false;
      for (size_t k = 0; k < A.cols; k++) {
        const size_t left = output / B.cols * A.cols + k;
        const size_t right = A.entries.size() + k * B.cols + output % B.cols;
        if (isZero(left) || isZero(right)) continue;
        plan.multiply(prime, sum, &inputs[left * stride], &inputs[right * stride], begun);
        begun = true;
      }
      if (begun) {
        plan.inverse(prime, sum);
      } else {
        clear({sum, stride});
      }
    }
  }
  for (size_t output = 0; output < outputs; output++) {
    plan.emit(spectraOf(output), window.from, window.to, 0,
              [&](const Chunk& chunk) { sink(output, chunk); });
  }
}

}  // namespace chert::transform
