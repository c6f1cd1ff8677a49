// The quadratic sieve's parameters, measured on products of two primes of equal size.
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
      {leastBits, 80, 4096, 20, 10, 4},
      {100, 176, 8192, 30, 20, 6},
      {120, 320, 16384, 40, 30, 8},
      {140, 640, 32768, 50, 50, 10},
      {160, 1300, 32768, 60, 80, 13},
      {180, 2600, 32768, 80, 120, 16},
      {200, 5000, 65536, 100, 160, 18},
      {230, 14000, 131072, 120, 200, 20},
      {260, 32000, 262144, 150, 250, 22},
      {290, 60000, 393216, 200, 250, 23},
      {320, 100000, 524288, 250, 250, 24},
      {mostBits, 130000, 524288, 300, 250, 24},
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
