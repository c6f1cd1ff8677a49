#include "modular/power.hpp"

#include <vector>

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "modular/cutoffs.hpp"

namespace chert::modular {
namespace {

/// Minimises the table's 2^(w−1) products plus one product for every w + 1 bits.
size_t windowFor(size_t bits) {
  constexpr size_t widest = 7;
  size_t w = 1;
  while (w < widest && (size_t(1) << (w - 1)) * (w + 1) * (w + 2) < bits) w++;
  return w;
}

/// Sliding windows from the top bit, for e ≥ 1.
Value slidingPower(const Residues& ring, Value a, const Integer& e) {
  const size_t width = windowFor(bitLength(e));
  Value square = ring.zero();
  ring.mul(square, a, a);
  std::vector<Value> oddPowers;
  oddPowers.push_back(std::move(a));
  while (oddPowers.size() < size_t(1) << (width - 1)) {
    Value next = ring.zero();
    ring.mul(next, oddPowers.back(), square);
    oddPowers.push_back(std::move(next));
  }
  Value result;
  Pace pace;
  for (size_t top = bitLength(e); top > 0;) {
    pace.poll(ring.workOfProduct());
    size_t bottom = top - 1;
    Word window = 0;
    if (testBit(e, bottom)) {
      bottom = mpz_scan1(e.get_mpz_t(), top - std::min(top, width));
      window = wordAt(limbsOf(e), bottom) & lowMask(top - bottom);
    }
    if (result.size() == 0) {
      result = ring.copy(oddPowers[window / 2]);
    } else {
      for (size_t i = bottom; i < top; i++) ring.mul(result, result, result);
      if (window != 0) ring.mul(result, result, oddPowers[window / 2]);
    }
    top = bottom;
  }
  return result;
}

}  // namespace

Integer power(const Integer& a, const Integer& e, const Integer& n) {
  if (e == 0 || n == 1) return n == 1 ? 0 : 1;
  // GMP's powering cannot be stopped, so it gets neither a long exponent nor a long base.
  const Word limbs = limbsOf(n).size();
  const Word work = bitLength(e) * (limbs * limbs + 8) + limbsOf(a).size() * limbs;
  if (!hasVectorProduct(n) && bitLength(n) <= cutoffs::gmpPowering &&
      work <= integer::cutoffs::longestGmpCall) {
    poll(work);
    Integer result;
    mpz_powm(result.get_mpz_t(), a.get_mpz_t(), e.get_mpz_t(), n.get_mpz_t());
    return result;
  }
  const auto ring = singleResidues(n);
  return ring->get(slidingPower(*ring, ring->constant(a), e));
}

/// V(2j) = V(j)² − 2 and V(2j + 1) = V(j)·V(j + 1) − P.
LucasPair lucas(const Residues& ring, const Value& P, const Integer& k) {
  const Value two = ring.constant(2);
  LucasPair pair{ring.copy(two), ring.copy(P)};
  Pace pace;
  for (size_t bit = bitLength(k); bit-- > 0;) {
    pace.poll(2 * ring.workOfProduct());
    Value& doubled = testBit(k, bit) ? pair.next : pair.v;
    Value& summed = testBit(k, bit) ? pair.v : pair.next;
    ring.mul(summed, summed, doubled);
    ring.mul(doubled, doubled, doubled);
    ring.sub(summed, summed, P);
    ring.sub(doubled, doubled, two);
  }
  return pair;
}

/// For p ≡ 1 (mod 4) this is Müller's form of Cipolla's method, whose cost does not depend on the
/// power of 2 in p − 1: if a·t² − 4 is not a square, then V((p − 1)/4) for P = a·t² − 2 is t·√a.
std::optional<Integer> squareRoot(const Integer& value, const Integer& p) {
  const Integer a = integer::residue(value, p);
  if (a < 2) return a;
  if (integer::kronecker(a, p) != 1) return std::nullopt;
  Integer root;
  if (testBit(p, 1)) {
    root = power(a, (p + 1) / 4, p);
  } else {
    // Half of all t suit a prime. The bound only keeps a composite p from looping.
    Integer t = 1;
    while (integer::kronecker(a * t * t - 4, p) != -1)
      require(++t < 1 << 16, "the modulus is not prime");
    const auto ring = singleResidues(p);
    const Value P = ring->constant(a * t * t - 2);
    root = ring->get(lucas(*ring, P, p / 4).v) * integer::inverse(t, p) % p;
  }
  return 2 * root > p ? p - root : root;
}

}  // namespace chert::modular
