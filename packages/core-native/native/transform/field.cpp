#include "transform/field.hpp"

#include "base/poll.hpp"

namespace chert::transform {
namespace {

/// Each thread keeps at most this many tables, and this many roots in all (64 MiB).
constexpr size_t cachedFields = 128;
constexpr size_t cachedRoots = size_t(1) << 22;

/// w[0] = 1 and w[2ᵏ + j] = w[j]·ζ for j < 2ᵏ, where ζ has order 2^(k+2).
std::vector<Twiddle> rootTable(const Kernels& kernels, const Modulus& p, Word root, size_t count) {
  const size_t twoAdicity = std::countr_zero(p.value() - 1);
  std::vector<Twiddle> table(count);
  table[0].value = 1;
  for (size_t k = 0; size_t(1) << k < count; k++) {
    const Word zeta = p.pow(root, Word(1) << (twoAdicity - k - 2));
    const size_t known = size_t(1) << k;
    forEachPolling(known, 4,
                   [&](size_t j) { table[known + j].value = p.mul(table[j].value, zeta); });
  }
  forEachPolling(count, 16, [&](size_t i) { table[i] = kernels.twiddle(table[i].value, p); });
  poll(16 * count);
  return table;
}

std::shared_ptr<const Field> makeField(const Kernels& kernels, const Modulus& p, size_t roots) {
  const std::optional<Word> root = findRoot(p);
  if (!root) return nullptr;
  const Word half = p.value() / 2 + 1;
  auto field = std::make_shared<Field>();
  field->p = p.value();
  field->pInverse = inverseModWord(p.value());
  field->roots = rootTable(kernels, p, *root, roots);
  field->minusOne = kernels.twiddle(p.value() - 1, p);
  field->half = kernels.twiddle(half, p);
  field->digitBase = kernels.twiddle(p.pow(2, digitBits), p);
  Word scale = p.pow(2, kernels.productShift);
  for (Twiddle& entry : field->unscale) {
    entry = kernels.twiddle(scale, p);
    scale = p.mul(scale, half);
  }
  if (p.value() >= basisPrimes().back()) {
    for (const Word earlier : basisPrimes()) {
      if (earlier <= p.value()) break;
      field->earlierInverses.push_back(kernels.twiddle(p.invert(p.reduce(earlier)).inverse, p));
    }
  }
  return field;
}

struct CacheEntry {
  const Kernels* kernels;
  Word p;
  size_t roots;
  std::shared_ptr<const Field> field;
};

/// Adds an entry, and drops the oldest ones until the cache is within its bounds.
void remember(std::vector<CacheEntry>& cache, const CacheEntry& entry) {
  if (entry.roots > cachedRoots / 4) return;
  std::erase_if(cache, [&](const CacheEntry& old) {
    return old.kernels == entry.kernels && old.p == entry.p;
  });
  cache.push_back(entry);
  size_t total = 0;
  for (const CacheEntry& kept : cache) total += kept.roots;
  while (total > cachedRoots || cache.size() > cachedFields) {
    total -= cache.front().roots;
    cache.erase(cache.begin());
  }
}

}  // namespace

std::optional<Word> findRoot(const Modulus& p) {
  constexpr Word candidates = 64;
  const Word minusOne = p.value() - 1;
  for (Word g = 2; g < std::min(candidates, p.value()); g++) {
    const Word euler = p.pow(g, minusOne / 2);
    if (euler == minusOne) return p.pow(g, minusOne >> std::countr_zero(minusOne));
    if (euler != 1) break;  // p is composite.
  }
  return std::nullopt;
}

const std::array<Word, basisLength>& basisPrimes() {
  static const auto primes = [] {
    constexpr Word step = Word(1) << 32;
    std::array<Word, basisLength> found;
    Word candidate = (Word(1) << 50) + 1;
    for (Word& prime : found) {
      do {
        candidate -= step;
      } while (!findRoot(Modulus(candidate)));
      prime = candidate;
    }
    return found;
  }();
  return primes;
}

std::shared_ptr<const Field> fieldFor(const Kernels& kernels, Word p, size_t size) {
  const size_t leaves = std::max<size_t>(size / kernels.leaf, 2);
  if (p < 3 || bitLength(p) > kernels.primeBits || ((p - 1) & (leaves - 1)) != 0) return nullptr;
  const size_t roots = leaves / 2;
  thread_local std::vector<CacheEntry> cache;
  for (const CacheEntry& entry : cache) {
    if (entry.p == p && entry.kernels == &kernels && entry.roots >= roots) return entry.field;
  }
  const CacheEntry entry{&kernels, p, roots, makeField(kernels, Modulus(p), roots)};
  remember(cache, entry);
  return entry.field;
}

}  // namespace chert::transform
