#include "fq/conway.hpp"

namespace chert::fq {
namespace {

constexpr unsigned char table[] = {
#include "conway.inc"
};

using Cursor = const unsigned char*;

size_t readNumber(Cursor& at) {
  size_t value = 0;
  for (size_t shift = 0;; shift += 7) {
    value |= size_t(*at & 127) << shift;
    if (*at++ < 128) return value;
  }
}

}  // namespace

std::vector<size_t> conwayPolynomial(size_t p, size_t degree) {
  size_t prime = 0;
  for (Cursor at = table; at < std::end(table) && prime < p;) {
    prime += readNumber(at);
    const size_t bytes = readNumber(at);
    const Cursor end = at + bytes;
    while (prime == p && at < end) {
      std::vector<size_t> coefficients(readNumber(at) + 1);
      for (size_t i = 0, count = readNumber(at); i < count; i++) coefficients[i] = readNumber(at);
      coefficients.back() = 1;
      if (coefficients.size() == degree + 1) return coefficients;
    }
    at = end;
  }
  return {};
}

}  // namespace chert::fq
