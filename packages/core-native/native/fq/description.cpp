#include "fq/description.hpp"

#include "base/error.hpp"
#include "binary/bits.hpp"
#include "fq/binary_field.hpp"
#include "fq/extension.hpp"
#include "fq/zech.hpp"
#include "generated/enumerations.hpp"

namespace chert::fq {
namespace {

void check(bool condition) { require(condition, "a ring's description is damaged"); }

class Reader {
 public:
  explicit Reader(In words) : rest_(words) {}

  In take(size_t count) {
    check(count <= rest_.size());
    return std::exchange(rest_, rest_.subspan(count)).first(count);
  }

  /// A size, which is small enough for products of three.
  size_t size() {
    const Word value = take(1)[0];
    check(value >= 1 && value <= 1 << 20);
    return value;
  }

  RingKind kind() {
    const Word value = take(1)[0];
    check(value < memberCount<RingKind>);
    return RingKind(value);
  }

  In rest() const { return rest_; }

 private:
  In rest_;
};

std::unique_ptr<const nmod::Ring> readResidues(In n) {
  check(!n.empty() && n.back() != 0);
  if (n.size() == 1) return std::make_unique<nmod::WordRing>(n[0]);
  return std::make_unique<nmod::WideRing>(n);
}

std::unique_ptr<const nmod::Ring> readBinary(Reader reader) {
  const size_t degree = reader.size(), limbs = binary::wordsFor(degree);
  const In tails = reader.take(2 * limbs);
  return std::make_unique<BinaryField>(binary::Field{degree, limbs, &tails[0], &tails[limbs]});
}

std::unique_ptr<const nmod::Ring> readExtension(Reader reader) {
  const size_t degree = reader.size();
  const In p = reader.take(reader.size());
  const In modulus = reader.take((degree + 1) * p.size());
  const In reciprocal = reader.take(degree * p.size());
  check(p.back() != 0 &&
        (reader.rest().empty() || reader.rest().size() == (degree - 1) * reciprocal.size()));
  return std::make_unique<Extension>(p, modulus, reciprocal, reader.rest());
}

std::unique_ptr<const nmod::Ring> readZech(Reader reader) {
  const size_t p = reader.size(), degree = reader.size(), order = reader.size();
  check(order >= 2);
  const In tables = reader.take(3 * std::bit_ceil(order) / 2);
  const bool isBinary = reader.kind() == RingKind::binary;
  auto inner = isBinary ? readBinary(reader) : readExtension(reader);
  check(inner->limbs() == (isBinary ? 1 : degree));
  return std::make_unique<ZechField>(p, order, tables, std::move(inner), isBinary);
}

}  // namespace

std::unique_ptr<const nmod::Ring> describedBy(In words) {
  Reader reader(words);
  const RingKind kind = reader.kind();
  if (kind == RingKind::residues) return readResidues(reader.rest());
  if (kind == RingKind::binary) return readBinary(reader);
  if (kind == RingKind::extension) return readExtension(reader);
  return readZech(reader);
}

}  // namespace chert::fq
