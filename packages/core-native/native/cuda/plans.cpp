#include "cuda/plans.hpp"

namespace chert::cuda {
namespace {

/// The rows of a tile keep at least 16 adjacent words, which a device fetches in one transaction.
constexpr size_t stridedLevels = sharedBits - 4;

std::vector<Prime> describePrimes(size_t count, size_t size) {
  const auto& basis = transform::basisPrimes();
  std::vector<Prime> primes;
  for (const Word p : std::span(basis).first(count)) {
    const Modulus F(p);
    const modular::WordMontgomery ring(p);
    const Word unscale = F.mul(ring.one(), F.invert(size).inverse);
    Prime prime{p, ring, ring.from(Word(1) << transform::digitBits), ring.from(unscale), {}, {}};
    const Word root = *transform::findRoot(F);
    for (size_t k = 0; k < std::size(prime.rootsOfUnity); k++)
      prime.rootsOfUnity[k] = ring.from(F.pow(root, Word(1) << (std::countr_zero(p - 1) - k - 2)));
    for (size_t k = 0; k < primes.size(); k++)
      prime.earlierInverses[k] = ring.from(F.invert(basis[k] % p).inverse);
    primes.push_back(prime);
  }
  return primes;
}

/// Strided passes of about equal depth, until a node fits one tile; then one pass for the rest.
void runTransform(Device& device, const Spectra& spectra, const Word* roots, bool inverse) {
  const size_t strided = spectra.sizeBits - std::min(spectra.sizeBits, sharedBits);
  std::vector<Butterflies> passes;
  for (size_t level = 0; level < strided; level += passes.back().levels) {
    const size_t left = strided - level;
    passes.push_back({spectra, roots, level, ceilDiv(left, ceilDiv(left, stridedLevels)), inverse});
  }
  passes.push_back({spectra, roots, strided, spectra.sizeBits - strided, inverse});
  if (inverse) std::ranges::reverse(passes);
  for (const Butterflies& pass : passes) device.launch(pass);
}

}  // namespace

void convolve(Device& device, Out digits, const Convolution& product) {
  const Buffer<Prime> primes(device, describePrimes(product.primes, product.size));
  const auto over = [&](const Buffer<Word>& buffer, size_t size) {
    return Spectra{primes.data(), product.primes, ceilLog2(size), buffer.data()};
  };
  const size_t words = product.primes * product.size;
  const Buffer<Word> roots(device, words / 2), first(device, words);
  // It holds the second operand, and later the digits.
  const Buffer<Word> second(device, std::max(words, digits.size()));
  device.launch(FillRoots{{}, over(roots, product.size / 2)});

  const auto forward = [&](const Buffer<Word>& out, transform::Source source) {
    const Buffer<Word> coefficients(device, In(source.data, source.rows * source.length));
    source.data = coefficients.data();
    device.launch(Load{{}, over(out, product.size), source, product.signedTop});
    runTransform(device, over(out, product.size), roots.data(), false);
  };
  const bool square = product.a.data == product.b.data && product.a.length == product.b.length;
  forward(first, product.a);
  if (!square) forward(second, product.b);

  const Spectra result = over(first, product.size);
  device.launch(Pointwise{{}, result, square ? first.data() : second.data()});
  runTransform(device, result, roots.data(), true);
  device.launch(MixedRadix{{}, result, product.from, product.to - product.from, second.data()});
  second.copyTo(digits);
}

void multiplyMatrices(Device& device, Out out, In A, In B, nmod::Dimensions size,
                      const Modulus& n) {
  const Buffer<Word> a(device, A), b(device, B), product(device, out.size());
  device.launch(MatrixProduct{n, size, a.data(), b.data(), product.data()});
  product.copyTo(out);
}

}  // namespace chert::cuda
