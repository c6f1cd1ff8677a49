// Rectangular splitting, with divisions put off while their product fits a word: Johansson,
// "Efficient implementation of elementary functions in the medium-precision range" (2015).
#include "arb/taylor.hpp"

#include <utility>

#include "arb/fixed.hpp"
#include "base/poll.hpp"

namespace chert::arb {

/// Errors, in units of the last word: a power of y has at most 2, and 1 more where its low words
/// are left out; a division adds 1, and a product by yᵐ at most 5. A block leaves out only words
/// that the factor in front of it makes worth less than a unit. The terms left over add at most 2.
/// In all, under 16 a term.
Ball taylorSum(const Ball& y, bool alternating, size_t parity, size_t prec) {
  const auto divisor = [&](size_t k) { return Word(2 * k + parity - 1) * (2 * k + parity); };
  const size_t n = limbsFor(prec + bitLength(prec) + 2),
               gain = std::min<Long>(-y.exponent(), 64 * n);
  const auto gainAt = [&](size_t k) { return gain + bitLength(divisor(k)) - 1; };
  // Term k is below 2^−smallness.
  size_t count = 0, smallness = 0;
  for (; smallness < 64 * n; count += 2) smallness += gainAt(count + 1) + gainAt(count + 2);

  const size_t m = std::min<size_t>(count, 2 * (size_t(std::sqrt(count / 8.0)) + 1));
  Buffer table((m + 2) * n + 1), spare(2 * n + 1);
  const auto powerOf = [&](size_t j) { return table.span().subspan((j - 1) * n, n); };
  const Out total = table.span().subspan(m * n, n + 1);
  toFixed(powerOf(1), y, n);
  for (size_t j = 2; j <= std::min(m, count - 1); j++)
    multiplyFixed(powerOf(j), powerOf(j / 2), powerOf(j - j / 2), spare.span());

  // The terms from k on, over the first of them and times y^(k mod m), are total/scale.
  clear(total);
  Word scale = 1;
  for (size_t end = count; end > 0;) {
    const size_t start = (end - 1) / m * m;
    for (size_t k = end; k > start; k--) smallness -= gainAt(k);
    const size_t skipped = std::min(smallness / 64, n - 1), size = n - skipped;
    const Out sum = total.subspan(skipped);
    if (end < count) multiplyFixed(sum, sum, powerOf(m).subspan(skipped), spare.span());
    for (size_t k = end; k > start; k -= 2) {
      const Word first = k < count ? divisor(k) : 1, second = divisor(k - 1);
      if (bitLength(scale) + bitLength(first) + bitLength(second) > 62) {
        mpn_divrem_1(sum.data(), 0, sum.data(), sum.size(), std::exchange(scale, 1));
      }
      pollIfLong(size);
      const size_t j = k - 2 - start;
      scale *= first;
      const Word carry = (alternating ? mpn_submul_1 : mpn_addmul_1)(
          sum.data(), &powerOf(j + 1)[skipped], size, scale);
      sum[size] += alternating ? -carry : carry;
      scale *= second;
      sum[size] += j == 0 ? scale : mpn_addmul_1(sum.data(), &powerOf(j)[skipped], size, scale);
    }
    end = start;
  }
  mpn_divrem_1(total.data(), 0, total.data(), total.size(), scale);
  // The derivative in y is below 1.
  const Magnitude error = Magnitude(16.0 * count) + y.error().scaled(64 * n);
  return Ball(total, false, -Long(n), error, exactly);
}

}  // namespace chert::arb
