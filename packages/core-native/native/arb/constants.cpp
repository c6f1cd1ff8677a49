#include "arb/constants.hpp"

#include "arb/splitting.hpp"
#include "arb/view.hpp"

namespace chert::arb {
namespace {

Ball productOf(std::initializer_list<Long> factors) {
  Word digits[8] = {1};
  size_t size = 1;
  bool negative = false;
  for (const Long factor : factors) {
    digits[size] = mpn_mul_1(digits, digits, size, std::abs(factor));
    if (digits[size] != 0) size++;
    negative ^= factor < 0;
  }
  return Ball(Out(digits, size), negative, 0, {}, exactly);
}

struct Term {
  /// The ratio of the next product to this one is p/q.
  Ball p;
  Ball q;
  Ball weight;
};

/// Σ weightₖ·∏ pⱼ/qⱼ over j < k, as a numerator and a denominator. Each |p/q| is at most
/// 2^−bitsPerTerm ≤ ½, and each |weightₖ| at most 2³²(k + 1)², so the terms from N on add up to at
/// most 2^(32 − N·bitsPerTerm)·(N + 1)²·Σ (i + 1)²/2ⁱ, where that sum is 12.
std::pair<Ball, Ball> sumOf(size_t prec, double bitsPerTerm, const auto& term) {
  const size_t count = size_t((prec + 100) / bitsPerTerm) + 1;
  const auto leaf = [&](size_t k) {
    Term t = term(Long(k));
    Ball weighted = mul(t.weight, t.q, exactly);
    return Run<Ball>{std::move(t.p), std::move(t.q), std::move(weighted)};
  };
  const Run<Ball> run = split<Ball>(0, count, prec, leaf, false);
  const Long tailBits = 36 + 2 * bitLength(count + 1) - Long(count * bitsPerTerm);
  return {Ball(run.T).widen(run.Q.upper().scaled(tailBits)), run.Q};
}

}  // namespace

Ball Constant::rounded(size_t prec) const {
  const View top(value_, limbsFor(prec) + 2);
  Buffer digits(top.digits.size());
  Buffer::copyWords(digits.data(), top.digits);
  return Ball(digits.span(), value_.hasNegativeMid(), value_.scale() + top.dropped, top.radius,
              prec);
}

/// The Chudnovskys' series.
Ball pi(size_t prec) {
  thread_local Constant cache;
  return cache.get(prec, [](size_t wp) {
    // The ratio is below 72/10939058860032000 = 2^−47.1104….
    constexpr double bitsPerTerm = 47.11;
    const auto [T, Q] = sumOf(wp, bitsPerTerm, [](Long k) {
      return Term{productOf({-(6 * k + 1), 2 * k + 1, 6 * k + 5}),
                  productOf({10939058860032000, k + 1, k + 1, k + 1}), 13591409 + 545140134 * k};
    });
    return div(mul(mul(Q, 426880, wp), sqrtOfMid(10005, wp), wp), T, wp);
  });
}

/// A series of Zuniga's, whose ratio is below 1/3888.
Ball log2(size_t prec) {
  thread_local Constant cache;
  return cache.get(prec, [](size_t wp) {
    // log₂ 3888 = 11.924…, rounded down.
    constexpr double bitsPerTerm = 11.92;
    const auto [T, Q] = sumOf(wp, bitsPerTerm, [](Long k) {
      return Term{productOf({k + 1, 2 * k + 1}), productOf({216, 6 * k + 7, 6 * k + 11}),
                  1497 + 1794 * k};
    });
    return div(T, mul(Q, 2160, wp), wp);
  });
}

/// A series of the Hessami Pilehroods', whose ratio is below 1/182.
Ball catalan(size_t prec) {
  thread_local Constant cache;
  return cache.get(prec, [](size_t wp) {
    // log₂ 182 = 7.507…, rounded down.
    constexpr double bitsPerTerm = 7.5;
    const auto [T, Q] = sumOf(wp, bitsPerTerm, [](Long k) {
      const Long j = k + 1;
      return Term{productOf({32 * j, j, j, 2 * j - 1}),
                  productOf({54 * j + 9, 6 * j + 1, 6 * j + 5, 6 * j + 5}),
                  add(productOf({j, 580 * j - 184}), 15, 256)};
    });
    return div(T, mul(Q, 450, wp), wp);
  });
}

}  // namespace chert::arb
