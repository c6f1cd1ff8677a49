#include "primes/sieve.hpp"

#include <cmath>
#include <vector>

#include "base/poll.hpp"
#include "primes/primality.hpp"

namespace chert::primes {
namespace {

using Table = std::vector<std::uint32_t>;

/// Flag i says whether first + 2i has no factor among the odd primes given, other than itself.
/// `first` is odd.
std::vector<char> sieveOdd(const Integer& first, size_t count,
                           std::span<const std::uint32_t> primes) {
  std::vector<char> flags(count, true);
  const bool isWord = bitLength(first) <= 64;
  const Word start = lowWord(first);
  for (const Word p : primes) {
    if (p == 2) continue;
    Word i;
    if (isWord && start <= p * p) {
      i = (p * p - start) / 2;
    } else {
      // The tables are made inside static initialisers, which must not poll. They start at 1.
      if (!isWord) poll(limbsOf(first).size() + 16);
      const Word r = isWord ? start % p : remainder(first, p);
      i = r == 0 ? 0 : r % 2 == 1 ? (p - r) / 2 : p - r / 2;
    }
    for (; i < count; i += p) flags[i] = false;
  }
  if (first == 1 && count > 0) flags[0] = false;
  return flags;
}

template <size_t bits>
const Table& tableBelowPowerOfTwo() {
  // Never destroyed: a job may still be running while the process exits.
  static const Table& table = *new Table([] {
    if constexpr (bits <= 2) {
      return Table{2, 3};
    } else {
      const auto flags =
          sieveOdd(1, size_t(1) << (bits - 1), tableBelowPowerOfTwo<(bits + 1) / 2>());
      Table primes{2};
      for (size_t i = 0; i < flags.size(); i++) {
        if (flags[i]) primes.push_back(2 * i + 1);
      }
      return primes;
    }
  }());
  return table;
}

/// How far to sieve: to the square root, unless testing what survives a shorter sieve is cheaper.
/// A test costs about bits³ and a sieving prime about bits.
size_t sieveBound(const Integer& end, size_t length) {
  const size_t bits = bitLength(end);
  const double worthwhile = std::max(double(length), 16.0) * std::max(bits / 4.0, 16.0);
  const double root = bits > 64 ? worthwhile : std::sqrt(double(lowWord(end))) + 2;
  return size_t(std::min({root, worthwhile, double(smallPrimeLimit)}));
}

}  // namespace

std::span<const std::uint32_t> smallPrimes(size_t bound) {
  const Table& table = bound <= 1 << 12   ? tableBelowPowerOfTwo<12>()
                       : bound <= 1 << 16 ? tableBelowPowerOfTwo<16>()
                       : bound <= 1 << 20 ? tableBelowPowerOfTwo<20>()
                                          : tableBelowPowerOfTwo<24>();
  return {table.begin(), std::lower_bound(table.begin(), table.end(), bound)};
}

size_t findPrimes(Out out, const Integer& start, size_t length) {
  const Integer end = start + integerFrom(length);
  size_t found = 0;
  if (start <= 2 && end > 2 && !out.empty()) out[found++] = 2 - lowWord(start);
  const size_t skip = !testBit(start, 0);
  const size_t bound = sieveBound(end, length);
  const bool complete = integerFrom(bound * bound) >= end;
  const auto flags =
      sieveOdd(start + integerFrom(skip), (length + 1 - skip) / 2, smallPrimes(bound));
  const bool inWords = bitLength(end) <= 64;
  for (size_t i = 0; i < flags.size() && found < out.size(); i++) {
    const size_t offset = skip + 2 * i;
    out[found] = offset;
    if (complete) {
      found += flags[i];
    } else if (flags[i]) {
      poll(256);
      found += inWords ? isPrime(lowWord(start) + offset)
                       : passesBailliePsw(start + integerFrom(offset));
    }
  }
  return found;
}

void forEachPrime(Word from, Word to, FunctionRef<void(Word)> visit) {
  constexpr size_t segment = 1 << 17;
  if (to <= 1 << 16) {
    const auto table = smallPrimes(to);
    std::for_each(std::lower_bound(table.begin(), table.end(), from), table.end(), visit);
    return;
  }
  std::vector<Word> offsets(segment / 2);
  for (Word start = from; start < to; start += segment) {
    checkStopped();
    const size_t count =
        findPrimes(offsets, integerFrom(start), std::min<Word>(segment, to - start));
    for (size_t i = 0; i < count; i++) visit(start + offsets[i]);
  }
}

}  // namespace chert::primes
