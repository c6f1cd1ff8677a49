#include "fq/binary_field.hpp"

#include "base/poll.hpp"
#include "binary/bits.hpp"
#include "binary/euclid.hpp"
#include "binary/multiply.hpp"
#include "fq/cutoffs.hpp"
#include "vector/dispatch.hpp"

namespace chert::fq {

BinaryField::BinaryField(const binary::Field& field)
    : Ring(field.limbs), field_(field), kernels_(vectorKernels().binary) {}

void BinaryField::setEach(Out out, In words) const {
  clear(out);
  for (size_t i = 0; i < words.size(); i++) out[i * limbs()] = words[i] % 2;
}

bool BinaryField::tryInvert(Out out, In a) const {
  if (bitLength(a) == 0 || bitLength(a) > field_.degree) return false;
  const size_t width = binary::wordsFor(field_.degree + 1);
  const Scratch memory(7 * width);
  const auto part = [&](size_t i, size_t count = 1) {
    return memory.span().subspan(i * width, count * width);
  };
  const Out modulus = part(0);
  clear(modulus);
  binary::addBits(modulus, 0, {field_.tail, limbs()}, 0, field_.degree);
  binary::flipBit(modulus, field_.degree);
  binary::euclid(part(1), part(2), part(3, 4), modulus, a, field_.degree);
  copyPadded(out, part(4).first(limbs()));
  return true;
}

void BinaryField::add(Out out, In a, In b) const {
  for (size_t i = 0; i < out.size(); i++) out[i] = a[i] ^ b[i];
}

void BinaryField::neg(Out out, In a) const {
  if (out.data() != a.data()) copyPadded(out, a);
}

void BinaryField::dot(Out out, In a, In b) const {
  kernels_.dot(field_, out.data(), a.data(), b.data(), length(a), 1);
}

void BinaryField::product(Out out, In a, In b, size_t from) const {
  if (std::min({length(a), length(b), length(out)}) < cutoffs::binaryKronecker) {
    forEachPolling(length(out), workOfProducts(a.size() < b.size() ? a : b), [&](size_t i) {
      const nmod::Terms terms(length(a), length(b), from + i);
      kernels_.dot(field_, at(out, i).data(), at(a, terms.first).data(),
                   at(b, from + i - terms.first).data(), terms.end - terms.first, -1);
    });
    return;
  }
  const size_t slot = 2 * field_.degree - 1;
  const auto packed = [&](In f) {
    Scratch bits(binary::wordsFor(length(f) * slot));
    clear(bits.span());
    binary::addGrid(bits.span(), f, {length(f), field_.degree, 0, 64 * limbs(), 1, 0, slot});
    return bits;
  };
  const bool square = a.data() == b.data() && a.size() == b.size();
  const Scratch x = packed(a), y = square ? Scratch() : packed(b);
  const Scratch z(x.size() + (square ? x : y).size());
  binary::multiply(z.span(), x.span(), (square ? x : y).span());
  kernels_.reduceEach(field_, out.data(), z.span(), from * slot, length(out));
}

}  // namespace chert::fq
