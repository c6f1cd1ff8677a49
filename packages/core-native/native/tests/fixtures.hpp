// What the kernel tests share: seeded inputs, and a run under each instruction set.
#pragma once

#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "base/integer.hpp"
#include "base/settings.hpp"

namespace chert::tests {

using Words = std::vector<Word>;

inline gmp_randclass& generator() {
  static gmp_randclass seeded(gmp_randinit_default);
  return seeded;
}

/// A number of exactly that many bits.
inline Integer randomBits(size_t bits) {
  return powerOfTwo(bits - 1) + generator().get_z_bits(bits - 1);
}

inline size_t randomBelow(size_t bound) {
  return lowWord(generator().get_z_range(integerFrom(bound)));
}

/// Numbers of that many bits which provoke carries and corrections, and a random one.
inline std::vector<Integer> extremes(size_t bits) {
  const Integer top = powerOfTwo(bits - 1);
  return {randomBits(bits), 2 * top - 1, top, top + 1, 2 * top - powerOfTwo(bits / 2)};
}

inline Integer nextPrime(const Integer& n) {
  Integer p;
  mpz_nextprime(p.get_mpz_t(), n.get_mpz_t());
  return p;
}

/// Runs the body under each instruction set that this CPU has.
inline void forEachIsa(size_t threads, const auto& body) {
  for (const Isa isa : allIsas) {
    if (!isAvailable(isa)) continue;
    INFO("instruction set ", std::string(nameOf(isa)), ", threads ", threads);
    settings() = {isa, threads};
    body();
  }
}

}  // namespace chert::tests
