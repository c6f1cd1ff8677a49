// Dot products in one fixed-point sum: Johansson, "Faster arbitrary-precision dot product and
// matrix multiplication" (2019).
#include "arb/complex.hpp"
#include "arb/view.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {
namespace {

/// A sum of products, whose last word is worth 2^(64·bottom).
class Accumulator {
 public:
  Accumulator(Long bottom, Long top)
      : bottom_(bottom), size_(top - bottom + 1), words_(4 * size_ + 4) {
    clear(words_.span().first(2 * size_));
  }

  /// The product must lie below the top.
  void add(const Ball& a, const Ball& b, bool negated) {
    const Long scale = a.scale().clamped() + b.scale().clamped() - bottom_;
    const size_t reach =
        std::clamp<Long>(scale + a.digits().size() + b.digits().size() + 1, 1, size_);
    const View u(a, reach), v(b, reach);
    const Long at = scale + u.dropped + v.dropped, size = u.digits.size() + v.digits.size();
    radius_ += radiusOfProduct(u, v).scaled(64 * at);
    if (u.digits.empty() || v.digits.empty()) return;
    if (at < 0) radius_ += Magnitude(1);
    if (at + size <= 0) return;
    const Out product = words_.span().subspan(2 * size_, size);
    integer::multiply(product, u.digits, v.digits);
    const In kept = product.subspan(std::max<Long>(-at, 0));
    const bool isNegative = negated != (a.hasNegativeMid() != b.hasNegativeMid());
    const Out sum =
        words_.span().subspan(isNegative ? size_ : 0, size_).subspan(std::max<Long>(at, 0));
    mpn_add(sum.data(), sum.data(), sum.size(), kept.data(), kept.size());
  }

  Ball finish(size_t prec) {
    Word* const sum = words_.data();
    const bool isNegative = mpn_sub_n(sum, sum, sum + size_, size_);
    if (isNegative) mpn_neg(sum, sum, size_);
    return Ball(Out(sum, size_), isNegative, bottom_, radius_, prec);
  }

 private:
  Long bottom_;
  size_t size_;
  /// The positive terms, the negative terms, and room for a product.
  Buffer words_;
  Magnitude radius_;
};

/// `forEachTerm` calls its argument with the two factors of each term, and whether that is
/// subtracted.
Ball sumOfProducts(const auto& forEachTerm, size_t prec) {
  Long top = -4 * Exponent::limit, bottom = -top;
  bool isOrdinary = true;
  forEachTerm([&](const Ball& a, const Ball& b, bool) {
    isOrdinary &= a.isFinite() && b.isFinite() && !a.scale().isHuge() && !b.scale().isHuge();
    if (a.digits().empty() || b.digits().empty()) return;
    const Long scale = a.scale().clamped() + b.scale().clamped();
    top = std::max<Long>(top, scale + a.digits().size() + b.digits().size());
    bottom = std::min(bottom, scale);
  });
  if (!isOrdinary || top < bottom) {
    Ball total;
    forEachTerm([&](const Ball& a, const Ball& b, bool negated) {
      total = add(total, mul(negated ? -a : a, b, prec + 64), prec + 64);
    });
    return round(total, prec);
  }
  // The top word of each factor may hold a single bit, and a third word takes the rounding.
  Accumulator total(std::max(bottom, top - Long(limbsFor(prec)) - 3), top);
  forEachTerm([&](const Ball& a, const Ball& b, bool negated) { total.add(a, b, negated); });
  return total.finish(prec);
}

}  // namespace

Complex dot(const Complex* a, Long stepA, const Complex* b, Long stepB, size_t count, size_t prec) {
  bool isReal = true;
  const auto forEachPair = [&](const auto& body) {
    for (Long i = 0; i < Long(count); i++) body(a[i * stepA], b[i * stepB]);
  };
  forEachPair([&](const Complex& x, const Complex& y) { isReal &= x.isReal() && y.isReal(); });
  const auto realTerms = [&](const auto& term) {
    forEachPair([&](const Complex& x, const Complex& y) {
      term(x.re, y.re, false);
      if (!isReal) term(x.im, y.im, true);
    });
  };
  const auto imaginaryTerms = [&](const auto& term) {
    forEachPair([&](const Complex& x, const Complex& y) {
      term(x.re, y.im, false);
      term(x.im, y.re, false);
    });
  };
  return {sumOfProducts(realTerms, prec), isReal ? Ball() : sumOfProducts(imaginaryTerms, prec)};
}

}  // namespace chert::arb
