#include "integer/radix.hpp"

#include <cmath>
#include <vector>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "integer/products.hpp"

namespace chert::integer {
namespace {

constexpr std::string_view alphabet = "0123456789abcdefghijklmnopqrstuvwxyz";
constexpr size_t parallelDigits = 50'000;

/// The powers at which a run of digits is halved: level i splits off `leaf`·2ⁱ digits. The base is
/// odd·2^twos, and only its odd part needs products; the rest is a shift.
struct Splitting {
  Splitting(unsigned base, size_t digits) : twos(std::countr_zero(base)), leaf(digits) {
    const double largest = 64 * cutoffs::radixConversion() / std::log2(base);
    size_t levels = 0;
    for (; leaf > largest && !std::has_single_bit(base); levels++) leaf = ceilDiv(leaf, 2);
    if (levels > 0) powers.push_back(power(base >> twos, leaf));
    while (powers.size() < levels) powers.push_back(multiply(powers.back(), powers.back()));
  }

  size_t twos;
  size_t leaf;
  std::vector<Integer> powers;
};

class Formatter {
 public:
  Formatter(unsigned base, size_t digits) : base_(base), splitting_(base, digits) {
    for (size_t level = 0; level < splitting_.powers.size(); level++) {
      const Integer& odd = splitting_.powers[level];
      const size_t bits = bitLength(odd) + (splitting_.leaf << level) * splitting_.twos + 1;
      // The top power divides only once, so a shorter reciprocal in two blocks is cheaper.
      divisors_.emplace_back(odd, level + 1 == splitting_.powers.size() ? bits / 2 + 1 : bits);
    }
  }

  /// Writes n, padded with zeros, to all of `out`.
  void write(std::span<char> out, const Integer& n) const { write(out, n, divisors_.size()); }

 private:
  void write(std::span<char> out, const Integer& n, size_t levels) const {
    if (levels == 0) return writeByGmp(out, n);
    const size_t lower = splitting_.leaf << (levels - 1);
    if (out.size() <= lower) return write(out, n, levels - 1);
    const size_t shift = lower * splitting_.twos;
    Division parts = divisors_[levels - 1].divide(n >> shift);
    parts.remainder = (parts.remainder << shift) + lowBits(n, shift);
    forEach(2, lower >= parallelDigits, [&](size_t i) {
      if (i == 0) {
        write(out.first(out.size() - lower), parts.quotient, levels - 1);
      } else {
        write(out.last(lower), parts.remainder, levels - 1);
      }
    });
  }

  void writeByGmp(std::span<char> out, const Integer& n) const {
    poll(16 * out.size());
    const std::string digits = n.get_str(base_);
    const auto start = std::fill_n(out.begin(), out.size() - digits.size(), '0');
    std::copy(digits.begin(), digits.end(), start);
  }

  unsigned base_;
  Splitting splitting_;
  std::vector<Divisor> divisors_;
};

Integer read(std::string_view digits, unsigned base, const Splitting& splitting, size_t levels) {
  pollIfLong(digits.size());
  if (levels == 0) return Integer(std::string(digits), base);
  const size_t lower = splitting.leaf << (levels - 1);
  if (digits.size() <= lower) return read(digits, base, splitting, levels - 1);
  const std::string_view halves[] = {digits.substr(0, digits.size() - lower),
                                     digits.substr(digits.size() - lower)};
  Integer values[2];
  forEach(2, lower >= parallelDigits,
          [&](size_t i) { values[i] = read(halves[i], base, splitting, levels - 1); });
  return (multiply(values[0], splitting.powers[levels - 1]) << lower * splitting.twos) + values[1];
}

}  // namespace

std::string format(const Integer& n, unsigned base) {
  pollIfLong(bitLength(n));
  if (limbsOf(n).size() < 2 * cutoffs::radixConversion()) return n.get_str(base);
  // GMP's count is exact or one too many.
  const size_t digits = mpz_sizeinbase(n.get_mpz_t(), base);
  const size_t start = n < 0;
  std::string text(start + digits, '-');
  Formatter(base, digits).write(std::span(text).subspan(start), abs(n));
  if (text[start] == '0') text.erase(start, 1);
  return text;
}

Integer parse(std::string_view digits, unsigned base) {
  const auto isDigit = [&](char c) {
    return c <= '9' ? c >= '0' && c <= alphabet[base - 1]
                    : c >= 'A' && (c | 32) >= 'a' && (c | 32) <= alphabet[base - 1];
  };
  require(!digits.empty() && std::ranges::all_of(digits, isDigit), "expected digits");
  const Splitting splitting(base, digits.size());
  return read(digits, base, splitting, splitting.powers.size());
}

}  // namespace chert::integer
