#include "arb/roots.hpp"

#include <numeric>

#include "arb/cutoffs.hpp"
#include "arb/elementary.hpp"

namespace chert::arb {
namespace {

/// Each refinement multiplies the right bits by this.
constexpr size_t order = 4;

size_t guessPrecision(size_t prec, size_t k) { return prec / order + 2 * bitLength(k) + 16; }

/// The k-th root of `target` that lies in `guess`. With y its midpoint and yᵏ = target·(1 + ε), the
/// root is y·(1 + ε)^(−1/k). That is the principal power, because y is within 1/4k of the root in
/// ratio. No coefficient of its binomial series exceeds 1 in size, so for |ε| ≤ ½ the terms from εʳ
/// on add up to at most 2|ε|ʳ.
Complex refinedRoot(const Complex& guess, const Complex& target, size_t k, size_t prec) {
  if (accuracy(guess) < Long(bitLength(k)) + 8) return guess;
  const size_t wp = prec + 2 * bitLength(k) + 8;
  const size_t gain = prec / order;
  const Complex y = guess.mid();
  const Complex epsilon = div(sub(power(y, integerFrom(k), wp), target, wp), target, wp - gain);

  Complex sum;
  for (size_t j = order - 1; j > 0; j--) {
    const size_t bits = wp - j * gain;
    const Complex term = mul(round(epsilon, bits), add(sum, 1, bits), bits);
    sum = div(mul(term, -Long(1 + (j - 1) * k), bits), Long(j * k), bits);
  }
  sum.widen(epsilon.upper().power(order).scaled(1), epsilon.isReal());
  return add(y, mul(y, sum, wp - gain), prec);
}

/// e^(iπ·a/b).
Complex rootOfUnity(Word a, Word b, size_t prec) {
  if (prec < cutoffs::rootByRefinement) return cisPi(div(Ball(Long(a)), Long(b), prec + 4), prec);
  return refinedRoot(rootOfUnity(a, b, guessPrecision(prec, b)), a % 2 ? -1 : 1, b, prec);
}

constexpr size_t wordCosineBits = 58;

/// cos(π·a/b) for 0 ≤ 2a < b < 2⁵⁶, as c₁, where cⱼ = 1 − cⱼ₊₁·y·2/(j·(2j − 1)) and y = (π·a/2b)² <
/// 0.62. In units of 2⁻⁶³, y is off by at most 2 and y·cⱼ₊₁ by 3 more than 0.62 times the error e
/// of cⱼ₊₁. So e ≤ (3 + 0.62e)/3 + 1 stays below 3 until the last step makes it 11. The series adds
/// 1, and dropping two bits 3. The cosine exceeds 2⁻⁵⁶, so c never wraps.
Ball wordCosine(Word a, Word b) {
  constexpr Word piSquaredOver16 = 0x9de9e64df22ef2d2;
  constexpr Word one = Word(1) << 63;
  const Word t = low(join(2 * a, 0) / b);
  const Word y = mulHigh(mulHigh(t, t), piSquaredOver16);
  Word c = one;
#pragma GCC unroll 11
  for (Word j = 11; j > 0; j--) c = one - 2 * mulHigh(y, c) / (j * (2 * j - 1));
  return ldexp(Ball(Long(c / 4)), -61).widen(Magnitude(0x1p-59));
}

}  // namespace

Ball expOfQuotient(const Ball& x, const Ball& expX, size_t k, size_t prec) {
  if (k == 1) return round(expX, prec);
  if (prec < cutoffs::rootByRefinement) {
    const size_t wp = prec + std::max<Long>(x.exponent(), 0);
    return exp(div(round(x, wp), Long(k), wp), prec);
  }
  const Ball target = round(expX, prec + 2 * bitLength(k) + 8);
  return refinedRoot(expOfQuotient(x, target, k, guessPrecision(prec, k)), target, k, prec).re;
}

Ball cosPiOfRatio(Word a, Word b, size_t prec) {
  const Word common = std::gcd(a, b);
  b /= common;
  a = a / common % (2 * b);
  if (a > b) a = 2 * b - a;
  if (2 * a > b) return -cosPiOfRatio(b - a, b, prec);
  switch (b) {
    case 1:
      return 1;
    case 2:
      return {};
    case 3:
      return Ball::twoTo(-1);
    case 4:
    case 6:
      return ldexp(sqrtOfMid(Long(b / 2), prec), -1);
    default:
      return prec <= wordCosineBits && b >> 56 == 0 ? wordCosine(a, b) : rootOfUnity(a, b, prec).re;
  }
}

}  // namespace chert::arb
