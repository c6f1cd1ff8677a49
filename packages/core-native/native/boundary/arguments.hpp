// From slots to the values that kernels take, and the checks that the table's rows share.
#pragma once

#include "base/grid.hpp"
#include "base/integer.hpp"
#include "base/scratch.hpp"
#include "boundary/kernel.hpp"
#include "generated/enumerations.hpp"
#include "generated/limits.hpp"

namespace chert::kernels {

inline void requireLengths(bool condition) { require(condition, "wrong lengths"); }

[[gnu::always_inline]] inline Word readWord(const Slot& slot) {
  require(slot.number >= 0, "expected a natural number");
  requireWithinLimit(slot.number <= 0x1p48, "a size is above 2^48");
  const auto x = std::int64_t(slot.number);
  require(x == slot.number, "expected a natural number");
  return x;
}

/// Two sizes can be added without overflow.
inline size_t readSize(const Slot& slot) {
  const Word x = readWord(slot);
  requireWithinLimit(x <= std::numeric_limits<size_t>::max() / 2, "a size is too large");
  return x;
}

inline bool isCount(Word x) { return x <= 4 * limits::arrayWords; }

inline size_t readCount(const Slot& slot) {
  const Word x = readWord(slot);
  requireLengths(isCount(x));
  return x;
}

[[gnu::always_inline]] inline size_t readPrecision(const Slot& slot) {
  const Word prec = readWord(slot);
  require(prec >= 2, "a precision is at least 2");
  requireWithinLimit(prec <= limits::precisionBits, "the precision is too high");
  return prec;
}

template <class Enumeration>
Enumeration readChoice(const Slot& slot) {
  const Word x = readWord(slot);
  require(x < memberCount<Enumeration>, "there is no such choice");
  return Enumeration(x);
}

/// A bigint as an Integer, with no copy of its limbs. GMP allows such a value as an input only.
class IntegerView {
 public:
  explicit IntegerView(const Slot& slot) : empty_(*value_.get_mpz_t()) {
    const mp_size_t size = slot.size;
    mpz_roinit_n(value_.get_mpz_t(), slot.words().data(), slot.number != 0 ? -size : size);
  }
  IntegerView(const Slot& slot, void (*check)(const Integer&)) : IntegerView(slot) {
    check(value_);
  }
  IntegerView(const IntegerView&) = delete;
  ~IntegerView() { *value_.get_mpz_t() = empty_; }

  operator const Integer&() const { return value_; }

 private:
  Integer value_;
  /// What the Integer held at first, and must hold when it is cleared.
  std::remove_extent_t<mpz_t> empty_;
};

inline void requirePositive(const Integer& x) { require(x > 0, "expected a positive number"); }
inline void requireModulus(const Integer& m) { require(m > 0, "the modulus must be positive"); }

inline void requireTestable(const Integer& n) {
  requireWithinLimit(bitLength(n) <= limits::primeBits, "the number has more than 2^20 bits");
}

inline void requireOdd(const Integer& n) {
  require(n >= 3 && testBit(n, 0), "expected an odd number of at least 3");
  requireTestable(n);
}

inline Out readOutput(const Slot& slot) {
  preferHugePages(slot.words());
  return slot.words();
}

/// Keeps a ring for the length of a call, during which the host may prepare others in its place.
template <class Ring>
struct Pinned {
  operator const Ring&() const { return ring; }

  const Ring& ring;
  std::shared_ptr<const nmod::Ring> owner;
};

inline Pinned<nmod::Ring> readRing(const Call& call, const Slot& slot) {
  auto owner = call.session.rings[readWord(slot)];
  return {*owner, std::move(owner)};
}

inline Pinned<nmod::Residues> readResidues(const Call& call, const Slot& slot) {
  auto owner = call.session.rings[readWord(slot)];
  require(owner->asResidues(), "expected the integers modulo n");
  return {*owner->asResidues(), std::move(owner)};
}

inline Out wholeElements(const nmod::Ring& ring, Out array) {
  require(ring.limbs() == 1 || array.size() % ring.limbs() == 0, "an element is cut short");
  return array;
}

/// Whether a copy writes only within `room` items. The other arguments are counts.
inline bool gridFits(Word rows, Word cols, Word to, Word toStep, Word room) {
  if (rows == 0 || cols == 0 || (rows > 1 && toStep < cols)) return false;
  return to + (rows - 1) * toStep + cols <= room;
}

/// Whether each of so many items has a place within `room`.
inline bool placesFit(In places, size_t items, Word room) {
  return places.size() >= items &&
         std::ranges::all_of(places.first(items), [room](Word place) { return place < room; });
}

}  // namespace chert::kernels
