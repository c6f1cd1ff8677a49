// Pollard's rho method with Teske's adding walks. Many walks advance together, and meet at
// distinguished points: van Oorschot and Wiener, "Parallel collision search with cryptanalytic
// applications" (1999).
#include "nmod/logarithm.hpp"

#include <map>
#include <random>

#include "base/error.hpp"
#include "base/poll.hpp"
#include "nmod/power.hpp"
#include "primes/primality.hpp"

namespace chert::nmod {
namespace {

constexpr size_t walkCount = 32;
constexpr size_t jumpBits = 6;

/// The element gᵃ·hᵇ.
struct Exponents {
  Word a;
  Word b;
};

class Search {
 public:
  Search(const Ring& ring, In g, In h, Word order) : ring_(ring), g_(g), h_(h), order_(order) {
    for (size_t i = 0; i < std::size(jumps_); i++) jumps_[i] = draw(ring.at(jumpValues_.span(), i));
    for (size_t i = 0; i < walkCount; i++) restart(i);
  }

  std::optional<Word> run() {
    // About 2¹⁰ points are distinguished, and a walk that meets none for long is in a cycle.
    const size_t rootBits = bitLength(order_.value()) / 2;
    const size_t rarity = std::max<size_t>(rootBits, 10) - 10;
    const size_t limbs = ring_.limbs();
    const Scratch factors = ring_.room(walkCount);
    Pace pace;
    for (size_t round = 1; round < size_t(4) << rootBits; round++) {
      for (size_t i = 0; i < walkCount; i++) {
        if ((hash(i) >> 24 & lowMask(rarity)) == 0) {
          if (const auto found = record(i)) return found;
          lastSeen_[i] = round;
        } else if (round - lastSeen_[i] > size_t(32) << rarity) {
          restart(i);
          lastSeen_[i] = round;
        }
        const size_t jump = hash(i) >> (64 - jumpBits);
        walks_[i] = {order_.add(walks_[i].a, jumps_[jump].a),
                     order_.add(walks_[i].b, jumps_[jump].b)};
        factors[i * limbs] = jumpValues_[jump * limbs];
        for (size_t k = 1; k < limbs; k++) factors[i * limbs + k] = jumpValues_[jump * limbs + k];
      }
      ring_.mulEach(values_.span(), values_.span(), factors.span());
      pace.poll(8 * ring_.workOfProducts(factors.span()));
    }
    return std::nullopt;
  }

 private:
  Word hash(size_t walk) const {
    Word mixed = 0;
    for (const Word word : ring_.at(values_.span(), walk))
      mixed = (mixed + word) * 0x9e3779b97f4a7c15;
    return mixed;
  }

  Exponents draw(Out value) {
    const Exponents e{order_.reduce(random_()), order_.reduce(random_())};
    const Scratch other = ring_.room(1);
    power(ring_, value, g_, integerFrom(e.a ? e.a : order_.value()));
    power(ring_, other.span(), h_, integerFrom(e.b ? e.b : order_.value()));
    ring_.mulEach(value, value, other.span());
    return e;
  }

  void restart(size_t walk) { walks_[walk] = draw(ring_.at(values_.span(), walk)); }

  /// Two ways to one point give the logarithm, unless they have the same power of h.
  std::optional<Word> record(size_t walk) {
    const Exponents now = walks_[walk];
    const auto [place, isNew] = seen_.try_emplace(integerFrom(ring_.at(values_.span(), walk)), now);
    if (isNew) return std::nullopt;
    const Exponents before = place->second;
    const Inversion difference = order_.invert(order_.sub(before.b, now.b));
    if (difference.gcd == 1) return order_.mul(order_.sub(now.a, before.a), difference.inverse);
    restart(walk);
    return std::nullopt;
  }

  const Ring& ring_;
  const In g_;
  const In h_;
  const Modulus order_;
  std::mt19937_64 random_;
  Exponents jumps_[1 << jumpBits];
  const Scratch jumpValues_ = ring_.room(1 << jumpBits);
  Exponents walks_[walkCount];
  const Scratch values_ = ring_.room(walkCount);
  size_t lastSeen_[walkCount] = {};
  std::map<Integer, Exponents> seen_;
};

}  // namespace

std::optional<Word> logarithmByRho(const Ring& ring, In g, In h, Word order) {
  // Outside a group of this order, the walks would not meet.
  const Scratch one = ring.room(1), value = ring.room(1);
  ring.set(one.span(), 1);
  const auto vanishes = [&](In x, Word e) {
    power(ring, value.span(), x, integerFrom(e));
    return std::ranges::equal(value, one);
  };
  require(primes::isPrime(order) && vanishes(g, order) && !vanishes(g, 1),
          "the base does not have this prime order");
  if (!vanishes(h, order)) return std::nullopt;
  return Search(ring, g, h, order).run();
}

}  // namespace chert::nmod
