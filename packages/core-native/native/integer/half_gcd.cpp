#include "integer/half_gcd.hpp"

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"

namespace chert::integer {
namespace {

/// Leading parts of this many bits give matrices whose entries fit GMP's `unsigned long`.
constexpr size_t wordStepBits = 2 * 8 * sizeof(unsigned long) - 1;

size_t sizeOf(const Pair& x) { return std::max(bitLength(x[0]), bitLength(x[1])); }

class Reducer {
 public:
  Reducer(Pair& x, Reduction* reduction, Quotients* quotients)
      : x_(x), reduction_(reduction), quotients_(quotients) {}

  /// Reducing the leading n − p bits to about half leaves a matrix that is smaller than the reduced
  /// parts. The whole numbers then stay above 2^(p + (n − p)/2), so p ≥ 2s − n + 1 is safe.
  bool run(size_t s) {
    const size_t span = sizeOf(x_) - std::min(sizeOf(x_), s);
    bool moved = false;
    while (std::min(bitLength(x_[0]), bitLength(x_[1])) > s) {
      const size_t n = sizeOf(x_);
      poll(n / 8 + 256);
      const size_t safe = std::min(2 * (n - s) - 1, n);
      const bool byWords = n - s <= cutoffs::lehmerBits;
      const bool stepped = byWords ? stepByWords(n - std::min(safe, wordStepBits))
                                   : stepByHalves(n - std::min(safe, span + 128));
      if (!stepped && !stepByDivision(s)) break;
      moved = true;
    }
    return moved;
  }

 private:
  bool stepByDivision(size_t s) {
    const size_t side = x_[0] < x_[1];
    const Integer& other = x_[1 - side];
    const Integer floor = powerOfTwo(s) + 1;
    if (other < floor || x_[side] - other < floor) return false;
    const auto [q, r] = divide(x_[side] - floor, other);
    x_[side] = r + floor;
    if (quotients_) quotients_->add(side, q);
    if (reduction_) {
      for (Pair& row : reduction_->rows) row[1 - side] += multiply(q, row[side]);
    }
    return true;
  }

  /// Lehmer's step: the same algorithm on the bits from p up, which fit two words.
  bool stepByWords(size_t p) {
    DoubleWord top[2];
    for (size_t i = 0; i < 2; i++) {
      top[i] = join(wordAt(limbsOf(x_[i]), p + 64), wordAt(limbsOf(x_[i]), p));
    }
    const DoubleWord floor = (DoubleWord(1) << ((sizeOf(x_) - p) / 2 + 1)) + 1;
    size_t side = top[0] < top[1];
    DoubleWord larger = top[side], smaller = top[1 - side];
    if (smaller < floor || larger - smaller < floor) return false;
    unsigned long m[2][2] = {{1, 0}, {0, 1}};
    for (; larger >= smaller + floor; side = 1 - side, std::swap(larger, smaller)) {
      const unsigned long q = quotientBelow(larger - floor, smaller);
      larger -= q * smaller;
      for (auto& row : m) row[1 - side] += q * row[side];
      if (quotients_) quotients_->add(side, spare_ = q);
    }
    combine(x_, m[1][1], m[0][1], m[1][0], m[0][0], mpz_submul_ui);
    if (reduction_) {
      for (Pair& row : reduction_->rows)
        combine(row, m[0][0], m[1][0], m[0][1], m[1][1], mpz_addmul_ui);
    }
    return true;
  }

  /// ⌊a/b⌋ or a little less, but at least 1, for a ≥ b. Any smaller multiple is a valid step too.
  static unsigned long quotientBelow(DoubleWord a, DoubleWord b) {
    const size_t shift = bitLength(high(a));
    const Word divisor = low(b >> shift);
    if (divisor >> 32 == 0) return static_cast<unsigned long>(a / b);
    return std::max<Word>(low(a >> shift) / (divisor + (divisor != ~Word(0))), 1);
  }

  /// (u, v) → (a·u ± b·v, d·v ± c·u).
  void combine(Pair& x, unsigned long a, unsigned long b, unsigned long c, unsigned long d,
               void (*accumulate)(mpz_ptr, mpz_srcptr, unsigned long)) {
    mpz_mul_ui(spare_.get_mpz_t(), x[0].get_mpz_t(), a);
    accumulate(spare_.get_mpz_t(), x[1].get_mpz_t(), b);
    x[1] *= d;
    accumulate(x[1].get_mpz_t(), x[0].get_mpz_t(), c);
    x[0].swap(spare_);
  }

  bool stepByHalves(size_t p) {
    Pair top{x_[0] >> p, x_[1] >> p};
    Reduction step;
    if (!reduce(top, sizeOf(top) / 2 + 1, &step, quotients_)) return false;
    const auto& m = step.rows;
    const Pair rest{lowBits(x_[0], p), lowBits(x_[1], p)};
    x_[0] = (top[0] << p) + multiply(m[1][1], rest[0]) - multiply(m[0][1], rest[1]);
    x_[1] = (top[1] << p) + multiply(m[0][0], rest[1]) - multiply(m[1][0], rest[0]);
    if (reduction_) {
      for (Pair& row : reduction_->rows) {
        row = {multiply(row[0], m[0][0]) + multiply(row[1], m[1][0]),
               multiply(row[0], m[0][1]) + multiply(row[1], m[1][1])};
      }
    }
    return true;
  }

  Pair& x_;
  Reduction* reduction_;
  Quotients* quotients_;
  Integer spare_;
};

}  // namespace

bool reduce(Pair& x, size_t s, Reduction* reduction, Quotients* quotients) {
  return Reducer(x, reduction, quotients).run(s);
}

}  // namespace chert::integer
