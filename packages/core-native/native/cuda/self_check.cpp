#include "cuda/self_check.hpp"

#include <random>

#include "cuda/plans.hpp"
#include "vector/dispatch.hpp"

namespace chert::cuda {
namespace {

std::vector<Word> draw(size_t count, Word bound) {
  std::mt19937_64 generator(count);
  std::vector<Word> words(count);
  for (Word& word : words) word = generator() % bound;
  return words;
}

/// It is long enough for a strided pass.
bool convolutionAgrees(Device& device) {
  using namespace transform;
  const size_t size = 4 * sharedWords;
  const std::vector<Word> a = draw(size, ~Word(0)), b = draw(size - 1, ~Word(0));
  const Source first{Source::words, a.data(), a.size()}, second{Source::words, b.data(), b.size()};
  const Plan plan({.limbs = 1, .bits = 64}, size, size, size);
  const Convolution product{first, second, plan.primes(), size, 0, size};
  std::vector<Word> digits(product.words());
  convolve(device, digits, product);

  const Scratch spectra(plan.primes() * plan.stride()), other(plan.stride());
  for (size_t i = 0; i < plan.primes(); i++) {
    Word* own = &spectra[i * plan.stride()];
    plan.forward(i, own, first);
    plan.forward(i, other.data(), second);
    plan.multiply(i, own, own, other.data());
    plan.inverse(i, own);
  }
  std::atomic<bool> agrees = true;
  plan.emit(spectra.data(), 0, size, 0, [&](const Chunk& chunk) {
    const Word* found = &digits[chunk.position * chunk.digits];
    if (!std::equal(chunk.rows, chunk.row(chunk.digits), found)) agrees = false;
  });
  return agrees;
}

bool matrixProductAgrees(Device& device) {
  const Modulus n(-Word(59));
  const nmod::Dimensions size{21, 50, 33};
  const auto A = draw(size.rows * size.inner, n.value()),
             B = draw(size.inner * size.cols, n.value());
  std::vector<Word> found(size.rows * size.cols), expected(found.size());
  multiplyMatrices(device, found, A, B, size, n);
  vectorKernels().words.multiplyMatrices(expected, A, B, size, n);
  return found == expected;
}

}  // namespace

void checkAgainstCpu(Device& device) {
  if (!convolutionAgrees(device)) throw DeviceError("its convolution differs from the CPU's");
  if (!matrixProductAgrees(device)) throw DeviceError("its matrix product differs from the CPU's");
}

}  // namespace chert::cuda
