#include "zz/multiply.hpp"

#include <cmath>

#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "integer/multiply.hpp"
#include "nmod/ring.hpp"
#include "zz/convolve.hpp"
#include "zz/cutoffs.hpp"
#include "zz/kronecker.hpp"

namespace chert::zz {
namespace {

/// What the cost of a product depends on.
struct Profile {
  explicit Profile(const List& f) : length(f.size()), bits(f.bits()) {
    if (f.isSmall()) {
      for (size_t i = 0; i < length; i++) terms += f.small(i) != 0;
      limbs = terms;
      return;
    }
    for (size_t i = 0; i < length; i++) {
      terms += !f[i].isZero();
      limbs += f[i].magnitude().size();
    }
  }

  size_t length;
  size_t bits;
  size_t terms = 0;
  size_t limbs = 0;
};

/// For sums that fit 127 bits.
Builder multiplySmall(const List& a, const List& b, size_t from, size_t to) {
  Builder product(to - from);
  forEachPolling(to - from, std::min(a.size(), b.size()) + 8, [&](size_t done) {
    const size_t k = from + done;
    const nmod::Terms terms(a.size(), b.size(), k);
    Wide sum = 0;
    for (size_t i = terms.first; i < terms.end; i++) sum += Wide(a.small(i)) * b.small(k - i);
    product.push(sum);
  });
  return product;
}

std::vector<size_t> support(const List& f) {
  std::vector<size_t> exponents;
  for (size_t i = 0; i < f.size(); i++) {
    if (!f[i].isZero()) exponents.push_back(i);
  }
  return exponents;
}

/// The cost follows the number and the sizes of the terms, however uneven they are.
Builder multiplyTerms(const List& a, const List& b, size_t from, size_t to) {
  std::vector<Integer> sums(to - from);
  const std::vector<size_t> others = support(b);
  for (const size_t i : support(a)) {
    const Entry x = a[i];
    auto j = std::ranges::lower_bound(others, from - std::min(from, i));
    for (; j != others.end() && i + *j < to; j++) addProduct(sums[i + *j - from], x, b[*j]);
  }
  return packed(sums);
}

Builder multiplyByKronecker(const List& a, const List& b, size_t slot, size_t from, size_t to) {
  const Integer x = valueAtPowerOfTwo(a, slot);
  const Integer product =
      a.isSameAs(b) ? integer::multiply(x, x) : integer::multiply(x, valueAtPowerOfTwo(b, slot));
  return balancedDigits(product, slot, from, to);
}

/// About the nanoseconds of a product of integers of these limbs.
double integerCost(double x, double y) {
  const auto [shorter, longer] = std::minmax(x, y);
  return longer * std::min({0.4 * shorter, 2.2 * std::sqrt(shorter), cutoffs::limbByTransform()});
}

}  // namespace

Builder multiply(List a, List b, size_t from, size_t to, Method method) {
  a = a.slice(0, to);
  b = b.slice(0, to);
  const Profile p(a), q(b);
  to = std::min(to, a.size() + b.size() - 1);
  if (p.terms == 0 || q.terms == 0 || from >= to) return Builder();
  // Each coefficient is below 2^bits in size.
  const size_t bits = p.bits + q.bits + ceilLog2(std::min(p.terms, q.terms));
  requireWithinLimit(p.bits + q.bits <= limits::integerBits,
                     "an integer would have more than 2^30 bits");
  const size_t spreadLimbs = (p.limbs - p.terms) * q.terms + (q.limbs - q.terms) * p.terms;
  Builder::requireRoom(to - from + std::min<Word>(Word(to - from) * (bits / 64), spreadLimbs));

  const auto pairs = [&](size_t m, size_t n) {
    return double(std::min(m * n, (to - from) * std::min(m, n)));
  };
  const double length = a.size() + b.size(), slotLimbs = (bits + 1) / 64.0;
  const double bySmall = a.isSmall() && b.isSmall() && bits < 127
                             ? cutoffs::smallTerm * pairs(a.size(), b.size())
                             : INFINITY;
  const double termCost = integerCost(double(p.limbs) / p.terms, double(q.limbs) / q.terms);
  const double byTerms =
      pairs(p.terms, q.terms) * (cutoffs::largeTerm + termCost) + cutoffs::largeTerm * length;
  const double byKronecker = cutoffs::kroneckerSetUp +
                             length * (cutoffs::kroneckerItem + 3 * slotLimbs) +
                             integerCost(a.size() * slotLimbs, b.size() * slotLimbs);
  const double byTransform = convolutionCost(bits, length);
  if (method == Method::fastest) {
    method = std::min(bySmall, byTerms) <= std::min(byKronecker, byTransform) ? Method::schoolbook
             : byKronecker < byTransform                                      ? Method::kronecker
                                                                              : Method::transform;
  }
  if (method == Method::kronecker) return multiplyByKronecker(a, b, bits + 1, from, to);
  if (method == Method::transform) return convolve(a, b, bits, from, to);
  return (bySmall < byTerms ? multiplySmall : multiplyTerms)(a, b, from, to);
}

}  // namespace chert::zz
