#include "transform/plan.hpp"

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "transform/cutoffs.hpp"
#include "vector/dispatch.hpp"

namespace chert::transform {

Operand::Operand(const Alphabet& alphabet, In coefficients) {
  const size_t length = coefficients.size() / alphabet.limbs;
  if (alphabet.limbs == 1) {
    // Every plan's primes are above 2^digitBits or above the coefficients themselves.
    const Source::Form form = alphabet.bits <= digitBits ? Source::reduced : Source::words;
    source_ = {form, coefficients.data(), length};
    return;
  }
  const size_t rows = ceilDiv(alphabet.bits, digitBits);
  digits_ = Scratch(rows * length);
  source_ = {Source::digits, digits_.data(), length, rows};
  forRanges(0, length, cutoffs::parallelGrain, [&](size_t from, size_t to) {
    for (size_t i = from; i < to; i++) {
      const In coefficient = coefficients.subspan(i * alphabet.limbs, alphabet.limbs);
      for (size_t row = 0; row < rows; row++) {
        digits_[row * length + i] = wordAt(coefficient, row * digitBits) & lowMask(digitBits);
      }
    }
  });
}

Plan::Plan(const Alphabet& alphabet, size_t terms, size_t size, size_t count) {
  const Kernels& narrow = vectorKernels().narrowTransform;
  const Kernels& wide = vectorKernels().wideTransform;
  const bool tiny = 2 * alphabet.bits + ceilLog2(terms) < bitLength(narrowPrime);
  reduced_ = tryPrime(narrow, alphabet.modulus, size) || tryPrime(wide, alphabet.modulus, size);
  if (!reduced_ && !(tiny && tryPrime(narrow, narrowPrime, size))) {
    const size_t needed = primesFor(alphabet, terms);
    requireWithinLimit(needed <= basisLength, "the coefficients are too large to transform");
    owners_.reserve(needed);
    for (size_t i = 0; i < needed; i++) {
      requireWithinLimit(tryPrime(wide, basisPrimes()[i], size), "the transform is too long");
    }
  }
  const size_t leaf = kernels_->leaf;
  const size_t step =
      std::max({leaf, std::min(size / 4, 8 * leaf), size / cutoffs::truncationSteps});
  shape_ = {size, roundUp(count, step)};
  // The spare vector is for mixedRadix. It also keeps spectra off one another's cache sets.
  stride_ = size * kernels_->elementBytes / sizeof(Word) + 8;
}

bool Plan::tryPrime(const Kernels& kernels, Word p, size_t size) {
  std::shared_ptr<const Field> field = fieldFor(kernels, p, size);
  if (!field) return false;
  kernels_ = &kernels;
  fields_[primes_++] = field.get();
  owners_.push_back(std::move(field));
  return true;
}

Word Plan::signature() const {
  const Word lanes = 2 * Word(settings().isa) + (kernels_->elementBytes == sizeof(Word));
  const Word basis = reduced_ ? 0 : primes_;
  return shape_.size << 16 | basis << 8 | lanes;
}

void Plan::emit(const Word* spectra, size_t from, size_t to, size_t position, Sink sink) const {
  // This counts for the whole product. Long transforms look at the watch between their tasks too.
  poll(16 * primes_ * shape_.count);
  forRanges(from, to, cutoffs::parallelGrain, [&](size_t begin, size_t end) {
    const Scratch digits(primes_ * chunkLength);
    for (size_t at = begin; at < end; at += chunkLength) {
      pollIfLong(primes_ * primes_ * 16);
      const size_t count = std::min(chunkLength, end - at);
      kernels_->mixedRadix(digits.data(), {fields_.data(), primes_}, spectra, stride_, shape_.size,
                           at, count);
      sink({position + at - from, count, primes_, reduced_, digits.data()});
    }
  });
}

}  // namespace chert::transform
