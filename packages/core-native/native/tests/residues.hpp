// Rings for tests, and polynomials over them as plain lists of integers.
#pragma once

#include <optional>

#include "nmod/wide_ring.hpp"
#include "nmod/word_ring.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {

using Plain = std::vector<Integer>;

/// Tiny, with roots of unity in each lane width, on each side of every size threshold, and wide.
inline std::vector<Integer> moduli() {
  std::vector<Integer> all{1, 2, 3, 17, 257, 65537, 998244353, 1004535809, 2013265921};
  all.emplace_back("1125625028935681");  // A prime just below 2⁵⁰ with roots of unity.
  all.emplace_back("4294967297");        // 2³² + 1, which only looks like one.
  for (const size_t bits : {14, 30, 32, 49, 50, 60, 61, 62, 63, 64, 65, 128, 254, 521}) {
    all.push_back(powerOfTwo(bits) - 1);
  }
  all.push_back(powerOfTwo(64));
  return all;
}

class TestRing {
 public:
  explicit TestRing(const Integer& modulus) : n(modulus) {
    if (bitLength(n) <= 64) {
      word_.emplace(lowWord(n));
    } else {
      wide_.emplace(limbsOf(n));
    }
  }
  TestRing(const TestRing&) = delete;

  const nmod::Residues& operator*() const {
    return word_ ? static_cast<const nmod::Residues&>(*word_) : *wide_;
  }
  const nmod::Residues* operator->() const { return &**this; }

  /// Random coefficients, or all n − 1.
  Plain draw(size_t length, bool maximal) const {
    Plain f(length, n - 1);
    if (!maximal) std::ranges::generate(f, [&] { return Integer(generator().get_z_range(n)); });
    return f;
  }

  Words room(size_t length) const { return Words(length * limbsOf(n).size(), 0xdeadbeef); }

  Words pack(const Plain& f) const {
    Words words = room(f.size());
    for (size_t i = 0; i < f.size(); i++)
      copyPadded((*this)->at(Out(words), i), limbsOf(modulo(f[i], n)));
    return words;
  }

  /// Coefficient k of f·g, unreduced.
  static Integer coefficient(const Plain& f, const Plain& g, size_t k) {
    Integer sum = 0;
    for (size_t i = k < g.size() ? 0 : k - g.size() + 1; i <= k && i < f.size(); i++) {
      mpz_addmul(sum.get_mpz_t(), f[i].get_mpz_t(), g[k - i].get_mpz_t());
    }
    return sum;
  }

  static Plain product(const Plain& f, const Plain& g, size_t from, size_t to) {
    Plain h;
    for (size_t k = from; k < to; k++) h.push_back(coefficient(f, g, k));
    return h;
  }

  const Integer n;

 private:
  std::optional<nmod::WordRing> word_;
  std::optional<nmod::WideRing> wide_;
};

}  // namespace chert::tests
