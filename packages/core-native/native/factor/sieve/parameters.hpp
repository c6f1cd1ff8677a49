// The quadratic sieve's parameters. `npm run tune` measures the rows from 100 to 230 bits, on
// products of two primes of equal size; the others are extrapolated.
#pragma once

#include <array>

#include "base/word.hpp"

namespace chert::factor::sieve {

struct Parameters {
  /// The size of the number that this row is for. Others are interpolated.
  double bits;
  double primes;
  /// The positions that each polynomial is sieved over.
  double length;
  /// A relation may keep one prime up to this many times the largest of the base.
  double largeMultiplier;
  /// Primes below this are too costly to sieve with.
  double leastSieved;
  /// How many bits the unsieved primes are hoped to supply.
  double slack;
};

constexpr size_t leastBits = 64;
constexpr size_t mostBits = 340;

inline Parameters parametersFor(size_t bits) {
  constexpr std::array<Parameters, 12> table{{
      {leastBits, 80, 4096, 20, 10, 6},
      {100, 176, 8192, 30, 20, 11},
      {120, 320, 16384, 40, 30, 13},
      {140, 670, 32768, 50, 50, 14},
      {160, 1600, 32768, 60, 80, 17},
      {180, 2700, 32768, 80, 120, 21},
      {200, 6500, 65536, 100, 160, 25},
      {230, 14000, 73728, 120, 270, 34},
      {260, 32000, 163840, 150, 270, 35},
      {290, 60000, 294912, 200, 270, 36},
      {320, 100000, 393216, 250, 270, 36},
      {mostBits, 130000, 524288, 300, 270, 36},
  }};
  const auto above = std::find_if(table.begin() + 1, table.end() - 1,
                                  [&](const Parameters& row) { return row.bits >= bits; });
  const Parameters& below = above[-1];
  const double t = (bits - below.bits) / (above->bits - below.bits);
  const auto mix = [&](double Parameters::* field) {
    return below.*field + t * ((*above).*field - below.*field);
  };
  return {double(bits),
          mix(&Parameters::primes),
          mix(&Parameters::length),
          mix(&Parameters::largeMultiplier),
          mix(&Parameters::leastSieved),
          mix(&Parameters::slack)};
}

}  // namespace chert::factor::sieve
