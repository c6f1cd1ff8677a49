// Lists, polynomials and matrices over Z, and lattices. A kernel allocates the list that it
// returns.
#include "base/parallel.hpp"
#include "bindings/checks.hpp"
#include "lattice/lll.hpp"
#include "zz/divide.hpp"
#include "zz/items.hpp"
#include "zz/kronecker.hpp"
#include "zz/matrix.hpp"
#include "zz/multimodular.hpp"
#include "zz/multiply.hpp"

namespace chert::bindings {
namespace {

using zz::Builder;
using zz::List;

List unpack(const List& a) { return a; }

size_t bitsOf(const List& a) { return a.bits(); }

std::optional<Builder> unscale(const List& a, const Integer& c) {
  require(c != 0, "division by zero");
  return zz::unscale(a, c);
}

Builder centre(const List& a, const Integer& m) {
  require(m > 0, "the modulus must be positive");
  return zz::centre(a, m);
}

Builder scaleByIndex(const List& a, size_t first) {
  requireCounts({first});
  return zz::scaleByIndex(a, first);
}

Integer denominatorByIndex(const List& a, size_t first) {
  requireCounts({first, first - 1});
  return zz::denominatorByIndex(a, first);
}

Builder divideByIndex(const List& a, size_t first, const Integer& multiple) {
  requireCounts({first, first - 1});
  require(multiple > 0, "the multiple must be positive");
  return zz::divideByIndex(a, first, multiple);
}

Builder slice(const List& a, size_t from, size_t to, size_t zeros) {
  return zz::shifted(a.slice(from, to), zeros);
}

/// `words` holds the sources one after another, and `sizes` says how long each is. A copy is eight
/// words of `table`: the number of its source, and its grid.
Builder gather(size_t count, In words, In sizes, In table) {
  std::vector<List> sources;
  for (const size_t size : sizes) {
    requireLengths(size <= words.size());
    sources.emplace_back(words.first(size));
    words = words.subspan(size);
  }
  std::vector<zz::Copy> copies;
  for (; table.size() >= 8; table = table.subspan(8)) {
    copies.push_back(
        {table[0], {table[1], table[2], table[3], table[4], table[5], table[6], table[7]}});
    requireLengths(table[0] < sources.size());
    requireGrid(copies.back().grid, count);
  }
  return zz::gather(count, sources, copies);
}

Builder scatter(const List& a, In places, size_t count) {
  requirePlaces(places, a.size(), count);
  return zz::scatter(a, places, count);
}

Builder multiply(const List& a, const List& b, size_t from, size_t to, size_t method) {
  require(method <= size_t(zz::Method::transform), "unknown method");
  return zz::multiply(a, b, from, to, zz::Method(method));
}

template <auto kernel>
std::optional<Builder> quotient(const List& a, const List& b) {
  requireLengths(a.size() >= b.size() && !b[b.size() - 1].isZero());
  return kernel(a, b);
}

Integer packBits(const List& f, size_t slot) {
  requireCounts({slot / 2});
  require(f.bits() <= slot, "a coefficient is too large");
  return zz::valueAtPowerOfTwo(f, slot);
}

Builder unpackBits(const Integer& x, size_t slot, size_t balanced) {
  requireCounts({slot / 2});
  requireLengths(slot >= (balanced ? 2 : 1));
  return balanced ? zz::balancedDigits(x, slot, 0, bitLength(x) / slot + 2)
                  : zz::naturalDigits(x, slot);
}

size_t toResidues(const nmod::Residues& ring, Out out, const List& a) {
  requireLengths(out.size() == a.size() * ring.limbs());
  zz::reduce(ring, out, a);
  return lengthOf(ring, out);
}

Builder fromResidues(const nmod::Residues& ring, In residues) {
  requireResidues(ring, {residues});
  Builder list(ring.length(residues));
  for (size_t i = 0; i < ring.length(residues); i++) list.push(ring.at(residues, i), false);
  return list;
}

void wordPrimes(Out out) { copyPadded(out, zz::wordPrimes(out.size())); }

zz::RemainderTree treeOver(In moduli) {
  require(!moduli.empty() && std::ranges::min(moduli) >= 2, "the moduli must be at least 2");
  return zz::RemainderTree(moduli);
}

void toManyResidues(Out out, const List& a, In moduli) {
  requireLengths(out.size() == a.size() * moduli.size());
  const zz::RemainderTree tree = treeOver(moduli);
  for (size_t i = 0; i < a.size(); i++) tree.reduce(&out[i], a.size(), a[i]);
}

Builder fromManyResidues(In residues, In moduli) {
  const zz::RemainderTree tree = treeOver(moduli);
  const size_t count = residues.size() / moduli.size();
  Builder list(count);
  constexpr size_t parallelFrom = 1 << 14;  // residues to a batch
  std::vector<Integer> batch(std::min<size_t>(count, 256));
  for (size_t first = 0; first < count; first += batch.size()) {
    const size_t size = std::min(batch.size(), count - first);
    forEach(size, size * moduli.size() >= parallelFrom,
            [&](size_t i) { tree.combine(batch[i], &residues[first + i], count); });
    for (size_t i = 0; i < size; i++) list.push(batch[i]);
  }
  return list;
}

void requireMatrix(size_t rows, size_t cols) {
  requireCounts({rows, cols});
  Builder::requireRoom(rows * cols);
}

Builder multiplyMatrices(const List& A, const List& B, size_t rows, size_t inner, size_t cols) {
  requireMatrix(rows, inner);
  requireMatrix(inner, cols);
  return zz::multiplyMatrices(A, B, {rows, inner, cols});
}

Integer determinant(const List& A, size_t size) {
  requireMatrix(size, size);
  requireWithinLimit(size <= 64 && size * A.bits() <= limits::integerBits,
                     "the matrix is too large");
  return zz::determinant(A, size);
}

Builder squaredNorms(const List& A, size_t rows, size_t cols) {
  requireMatrix(rows, cols);
  return zz::squaredNorms(A, rows, cols);
}

Builder hermiteModulo(const List& A, size_t rows, size_t cols, const Integer& D) {
  requireMatrix(rows, cols);
  requireLengths(rows >= cols && D > 0);
  return zz::hermiteModulo(A, rows, cols, D);
}

/// Runs a reduction on the rows, and returns those that it leaves.
Builder onRows(const List& A, size_t rows, size_t cols, const auto& reduction) {
  requireMatrix(rows, cols);
  requireWithinLimit(rows <= limits::latticeRows, "a lattice may have at most 4096 rows");
  lattice::Basis basis;
  for (size_t i = 0; i < rows; i++) basis.emplace_back(A.slice(i * cols, (i + 1) * cols), cols);
  reduction(basis);
  Builder list(basis.size() * cols);
  for (const lattice::Row& row : basis) {
    for (size_t j = 0; j < cols; j++) list.push(row[j]);
  }
  return list;
}

/// Delta and eta come times 2⁵⁴, which makes them integers.
Builder reduceLattice(const List& A, size_t rows, size_t cols, const Integer& delta,
                      const Integer& eta, size_t precision) {
  requireLengths(bitLength(delta) <= 54 && bitLength(eta) <= 54 && precision <= 1 << 16);
  const lattice::Quality quality{0x1p-54 * delta.get_d(), 0x1p-54 * eta.get_d()};
  require(quality.eta >= 0.5 && quality.eta * quality.eta < quality.delta, "bad parameters");
  return onRows(A, rows, cols, [&](auto& basis) { lattice::reduce(basis, quality, precision); });
}

Builder keepShortVectors(const List& A, size_t rows, size_t cols, const Integer& bound) {
  return onRows(A, rows, cols, [&](auto& basis) { lattice::keepShortVectors(basis, bound); });
}

}  // namespace

void defineIntegerLists(Napi::Object exports) {
  define<unpack>(exports, "zzUnpack");
  define<bitsOf>(exports, "zzBits");
  define<zz::add>(exports, "zzAdd");
  define<zz::sub>(exports, "zzSub");
  define<zz::scale>(exports, "zzScale");
  define<zz::mulEach>(exports, "zzMulEach");
  define<zz::dot>(exports, "zzDot");
  define<unscale>(exports, "zzUnscale");
  define<zz::content>(exports, "zzContent");
  define<centre>(exports, "zzCentre");
  define<scaleByIndex>(exports, "zzScaleByIndex");
  define<denominatorByIndex>(exports, "zzDenominatorByIndex");
  define<divideByIndex>(exports, "zzDivideByIndex");
  define<slice>(exports, "zzSlice");
  define<zz::reversed>(exports, "zzReverse");
  define<zz::select>(exports, "zzSelect");
  define<scatter>(exports, "zzScatter");
  define<gather>(exports, "zzGather");
  define<multiply>(exports, "zzMul");
  define<quotient<zz::longQuotient>>(exports, "zzLongQuotient");
  define<quotient<zz::exactQuotient>>(exports, "zzExactQuotient");
  define<zz::evaluate>(exports, "zzEvaluate");
  define<packBits>(exports, "zzPackBits");
  define<unpackBits>(exports, "zzUnpackBits");
  define<toResidues>(exports, "zzToResidues");
  define<fromResidues>(exports, "zzFromResidues");
  define<wordPrimes>(exports, "wordPrimes");
  define<toManyResidues>(exports, "zzToManyResidues");
  define<fromManyResidues>(exports, "zzFromManyResidues");
  define<multiplyMatrices>(exports, "zzMulMatrices");
  define<determinant>(exports, "zzDeterminant");
  define<squaredNorms>(exports, "zzSquaredNorms");
  define<hermiteModulo>(exports, "zzHermiteModulo");
  define<reduceLattice>(exports, "zzReduceLattice");
  define<keepShortVectors>(exports, "zzKeepShortVectors");
}

}  // namespace chert::bindings
