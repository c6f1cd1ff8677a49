// The exception that kernels throw. An adapter turns it into a ChertError with the same code.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "base/word.hpp"

namespace chert {

struct Error : std::runtime_error {
  Error(const char* code, const std::string& message, In factor = {})
      : std::runtime_error(message), code(code), factor(factor.begin(), factor.end()) {}

  const char* code;
  /// The divisor of the modulus that a failed inversion met, if any.
  std::vector<Word> factor;
};

inline void require(bool condition, const char* message) {
  if (!condition) [[unlikely]] {
    throw Error("DOMAIN", message);
  }
}

inline void requireWithinLimit(bool condition, const char* message) {
  if (!condition) [[unlikely]] {
    throw Error("LIMIT", message);
  }
}

}  // namespace chert
