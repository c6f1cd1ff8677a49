// Selberg's formula is Aₖ(n) = ¼·√(k/3)·Σ χ₋₄(m)·χ₋₃(m)·e^(2πi·2m/24k), over the square roots m of
// v = 1 − 24n modulo 24k. By the Chinese remainder theorem, the sum is a product over the prime
// powers q of 24k. With r a root of v modulo q, u the inverse of 24k/q, and θ = 4π·r·u/q, the
// factor is
//   4i·χ₋₄(r)·sin θ for the prime 2, whose roots are ±r and ±r + q/2;
//   2i·χ₋₃(r)·sin θ for the prime 3;
//   2·cos θ for another prime p that does not divide v, or 0 if there is no root;
//   1 if q = p divides v; and 0 for a higher power, where adding q/p permutes the roots.
#include "arith/rademacher.hpp"

#include "base/modulus.hpp"
#include "base/poll.hpp"
#include "factor/rho.hpp"
#include "modular/power.hpp"
#include "primes/sieve.hpp"

namespace chert::arith {
namespace {

Word discriminantModulo(Word n, const Modulus& q) { return q.sub(1, q.reduce(mulWide(24, n))); }

/// Newton's iteration from a root modulo an odd prime to one modulo its power.
Word liftedRoot(Word r, Word v, const Modulus& q) {
  for (Word error; (error = q.sub(q.mul(r, r), v)) != 0;) {
    r = q.sub(r, q.mul(error, q.invert(q.add(r, r)).inverse));
  }
  return r;
}

/// The root that is 1 modulo 4. If r is right modulo 2ʲ, for j ≥ 3, adding 2ʲ⁻¹ changes bit j of
/// r².
Word rootModuloPowerOfTwo(Word n, Word q) {
  Word r = 1;
  for (Word bit = 8; bit < q; bit *= 2) {
    if ((r * r - (1 - 24 * n)) & bit) r += bit / 2;
  }
  return r;
}

/// For a power q of a prime p > 3. It is q where the factor vanishes.
Word rootModulo(Word n, Word p, Word q) {
  const Modulus modulus(q);
  const Word v = discriminantModulo(n, modulus);
  if (v % p == 0) return p == q ? 0 : q;
  const auto root = modular::squareRoot(integerFrom(v % p), integerFrom(p));
  return root ? liftedRoot(lowWord(*root), v, modulus) : q;
}

/// Divides out all factors p, and returns their product.
Word takePower(Word& rest, Word p) {
  Word q = 1;
  for (; rest % p == 0; rest /= p) q *= p;
  return q;
}

CosineProduct factored(Word k, Word n, const auto& primeOf, const auto& rootOf) {
  const auto theta = [&](Word r, Word q) -> Angle {
    const Word u = invertModulo(24 * k / q % q, q).inverse;
    return {low(mulWide(4 * r, u) % (2 * q)), q};
  };
  const auto complement = [](Angle x) -> Angle { return {2 * x.a + 3 * x.b, 2 * x.b}; };

  Word rest = 24 * k;
  const Word twos = takePower(rest, 2);
  const Word threes = takePower(rest, 3);
  CosineProduct product{-2, {}};
  while (rest > 1) {
    const Word p = primeOf(rest);
    const Word q = takePower(rest, p);
    const Word r = rootOf(p, q);
    if (r == q) return {};
    if (r == 0) continue;
    product.coefficient *= 2;
    product.angles.push_back(theta(r, q));
  }
  // Both characters are 1 at these roots.
  const Modulus modulus(threes);
  const Word r = liftedRoot(1, discriminantModulo(n, modulus), modulus);
  product.angles.push_back(complement(theta(r, threes)));
  product.angles.push_back(complement(theta(rootModuloPowerOfTwo(n, twos), twos)));
  return product;
}

}  // namespace

CosineProduct rademacherSum(Word k, Word n) {
  return factored(
      k, n, [](Word rest) { return factor::factorWord(rest).back(); },
      [&](Word p, Word q) { return rootModulo(n, p, q); });
}

RademacherSums::RademacherSums(Word n, size_t bound)
    : n_(n), largestPrime_(bound + 1), roots_(bound + 1) {
  primes::forEachPrime(5, bound + 1, [&](Word p) {
    poll(bound / p + 256);
    for (Word multiple = p; multiple <= bound; multiple += p) largestPrime_[multiple] = p;
    for (Word q = p; q <= bound; q *= p) roots_[q] = rootModulo(n, p, q);
  });
}

CosineProduct RademacherSums::operator()(Word k) const {
  return factored(
      k, n_, [&](Word rest) { return largestPrime_[rest]; },
      [&](Word, Word q) { return roots_[q]; });
}

}  // namespace chert::arith
