#include "binary/bits.hpp"
#include "binary/euclid.hpp"
#include "binary/multiply.hpp"
#include "boundary/arguments.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {
namespace {

using binary::wordsFor;

void bitsAdd(Out out, In a, In b) {
  copyPadded(out, a);
  binary::addWords(out, b);
}

void bitsMulMatrices(Out out, In A, In B, size_t rows, size_t inner, size_t cols) {
  if (!out.empty()) binary::multiplyMatrices(out, A, B, {rows, inner, cols});
}

}  // namespace
}  // namespace chert::kernels

#include "generated/binary.inc"
