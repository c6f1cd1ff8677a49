// Stirling numbers of the second kind and Bell numbers, modulo many primes. Both have the form
//   Σ (−1)^(k − m)·sₘ/(m!·(k − m)!) for m ≤ k.
// For S(n, k), sₘ is mⁿ. For the Bell number, which adds those up, k = n and sₘ = m!·Σ jⁿ/j! for
// j ≤ m.
#include <array>

#include "arith/cutoffs.hpp"
#include "arith/sequences.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "modular/word_montgomery.hpp"
#include "primes/sieve.hpp"
#include "zz/multimodular.hpp"

namespace chert::arith {
namespace {

/// The moduli that go through the loops together, so that their products overlap in the CPU.
constexpr size_t batchSize = 4;

/// The same residue arithmetic on each of several odd moduli.
template <size_t width>
class Batch {
 public:
  using Value = std::array<Word, width>;

  explicit Batch(const Word* moduli)
      : rings_([&]<size_t... i>(std::index_sequence<i...>) {
          return std::array{modular::WordMontgomery(moduli[i])...};
        }(std::make_index_sequence<width>())) {}

  Value from(Word x) const {
    return each([&](size_t i) { return rings_[i].from(x); });
  }
  Value add(const Value& a, const Value& b) const {
    return each([&](size_t i) { return rings_[i].add(a[i], b[i]); });
  }
  Value sub(const Value& a, const Value& b) const {
    return each([&](size_t i) { return rings_[i].sub(a[i], b[i]); });
  }
  Value mul(const Value& a, const Value& b) const {
    return each([&](size_t i) { return rings_[i].mul(a[i], b[i]); });
  }
  Value cross(const Value& a, const Value& b, const Value& c, const Value& d) const {
    return each([&](size_t i) { return rings_[i].cross(a[i], b[i], c[i], d[i]); });
  }

  /// For e ≥ 1.
  Value pow(const Value& a, Word e) const {
    Value result = a;
    for (size_t bit = bitLength(e) - 1; bit-- > 0;) {
      result = mul(result, result);
      if (e >> bit & 1) result = mul(result, a);
    }
    return result;
  }

 private:
  static Value each(const auto& lane) {
    return [&]<size_t... i>(std::index_sequence<i...>) {
      return Value{lane(i)...};
    }(std::make_index_sequence<width>());
  }

  std::array<modular::WordMontgomery, width> rings_;
};

class AlternatingSum {
 public:
  AlternatingSum(Word n, size_t k, bool cumulative)
      : n_(n), k_(k), cumulative_(cumulative), factors_(k + 1) {
    for (const std::uint32_t p : primes::smallPrimes(size_t(std::sqrt(k)) + 1)) {
      pollIfLong(k / p);
      for (std::uint32_t cofactor = p; size_t(cofactor) * p <= k; cofactor++)
        factors_[cofactor * p] = {p, cofactor};
    }
  }

  /// Returns false if k! has no inverse.
  template <size_t width>
  bool reduce(Word* residues, const Word* moduli) const {
    using Value = typename Batch<width>::Value;
    const Batch<width> R(moduli);
    // Only primes need a powering, and only the lower half is a factor of anything later.
    std::vector<Value> powers(k_ / 2 + 1);
    const Value one = R.from(1);
    // After step m, falling = k·(k − 1)⋯(k − m + 1), and sum is m!·k! times the terms so far.
    Value index{}, down = R.from(k_), falling = one, s{}, sum{};
    forEachPolling(k_, 16 * width, [&](size_t done) {
      const size_t m = done + 1;
      index = R.add(index, one);
      const auto [p, cofactor] = factors_[m];
      const Value power = p ? R.mul(powers[p], powers[cofactor]) : R.pow(index, n_);
      if (m < powers.size()) powers[m] = power;
      s = cumulative_ ? R.add(R.mul(s, index), power) : power;
      falling = R.mul(falling, down);
      down = R.sub(down, one);
      sum = R.cross(falling, s, sum, index);
    });
    poll(16 * width * k_);
    // The factor of Montgomery's form cancels in the quotient.
    const Value divisor = R.mul(falling, falling);
    for (size_t i = 0; i < width; i++) {
      const Modulus modulus(moduli[i]);
      const Inversion inversion = modulus.invert(divisor[i]);
      if (inversion.gcd != 1) return false;
      residues[i] = modulus.mul(sum[i], inversion.inverse);
    }
    return true;
  }

  Integer value(size_t bits) const {
    const std::vector<Word> moduli = largePrimes(roundUp(ceilDiv(bits + 1, 63), batchSize));
    std::vector<Word> residues(moduli.size());
    Progress progress(moduli.size());
    forEach(moduli.size() / batchSize, k_ * moduli.size() >= cutoffs::parallelPowerSums,
            [&](size_t i) {
              reduce<batchSize>(&residues[i * batchSize], &moduli[i * batchSize]);
              progress.advance(batchSize);
            });
    Integer x;
    zz::RemainderTree(moduli).combine(x, residues.data(), 1);
    return x;
  }

 private:
  /// The first primes past 2⁶³.
  static std::vector<Word> largePrimes(size_t count) {
    thread_local std::vector<Word> found;
    while (found.size() < count) {
      const size_t known = found.size();
      const Word start = found.empty() ? Word(1) << 63 : found.back() + 1;
      std::vector<Word> offsets(std::min<size_t>(count - found.size() + 16, 1 << 14));
      offsets.resize(primes::findPrimes(offsets, integerFrom(start), 48 * offsets.size()));
      // Another call may have added these during a poll.
      if (found.size() > known) continue;
      for (const Word offset : offsets) found.push_back(start + offset);
    }
    return {found.begin(), found.begin() + count};
  }

  Word n_;
  size_t k_;
  bool cumulative_;
  /// Two factors of each composite number.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> factors_;
};

}  // namespace

Integer bell(size_t n, size_t bits) { return AlternatingSum(n, n, true).value(bits); }

Integer stirling2(Word n, size_t k, size_t bits) { return AlternatingSum(n, k, false).value(bits); }

std::optional<Word> bellModulo(size_t n, Word modulus) {
  Word residue;
  if (modulus <= n || !AlternatingSum(n, n, true).reduce<1>(&residue, &modulus)) return {};
  return residue;
}

}  // namespace chert::arith
