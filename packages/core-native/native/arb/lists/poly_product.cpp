// Products of polynomials by tiles: the midpoints as exact products of integers, and the radii in
// doubles or, for long tiles, as short integers that are rounded up.
#include "arb/cutoffs.hpp"
#include "arb/lists/dot.hpp"
#include "arb/lists/doubles.hpp"
#include "arb/lists/products.hpp"
#include "arb/lists/tiles.hpp"
#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "vector/dispatch.hpp"
#include "zz/multiply.hpp"

namespace chert::arb {
namespace {

/// The coefficients of a real polynomial.
struct Reals : RealStrip {
  size_t size() const { return count; }

  size_t count;
};

/// The window of a tile as integers, in the units of Tile::bottomOn. `pushA` and `pushB` append an
/// item in a given unit.
Integers integerProduct(const Tile& tile, bool isSquare, const auto& pushA, const auto& pushB) {
  const auto integersOf = [&](const Tile::Side& side, const auto& push) {
    zz::Builder list(side.size());
    for (size_t i = 0; i < side.size(); i++)
      push(list, side.first + i, side.bits.bottom + tile.slope * Long(i));
    return Integers(list);
  };
  const size_t from = tile.along(tile.window.first), to = tile.along(tile.window.end);
  const Integers a = integersOf(tile.a, pushA);
  if (isSquare) return Integers(zz::multiply(a.list(), a.list(), from, to));
  return Integers(zz::multiply(a.list(), integersOf(tile.b, pushB).list(), from, to));
}

/// About the nanoseconds of `integerProduct`, with the conversions.
double integerCost(const Tile& tile) {
  const double words = double(tile.height()) / 64;
  const double perItem = cutoffs::tileItem + words * cutoffs::tileWord();
  return cutoffs::tileSetUp + double(tile.a.size() + tile.b.size()) * perItem;
}

/// Whether its integers stay well within the limits on their sizes.
bool fitsMemory(const Tile& tile) {
  const double bits = double(tile.height()) + 128, count = double(tile.a.size() + tile.b.size());
  return bits < limits::integerBits && count * bits / 64 < limits::arrayWords / 2;
}

/// The product of two real polynomials' midpoints.
class MidpointProduct {
 public:
  MidpointProduct(Reals a, Reals b, bool negated, size_t prec, Route route)
      : a_(a), b_(b), negated_(negated), prec_(prec), route_(route) {}

  /// Adds it to one part of each sum. What is left out goes to the radii.
  void addTo(Values& sums, Ball Complex::* part, std::span<Magnitude> radii, Range window) const {
    const size_t widthA = a_.summary.width, widthB = b_.summary.width;
    const size_t wp = prec_ + partialSumBits, words = limbsFor(wp);
    const double termCost = cutoffs::dotTerm(std::min(widthA, words), std::min(widthB, words));
    const auto add = [&](size_t k, Ball term) {
      accumulate(sums[k - window.first].*part, std::move(term), wp);
    };
    const auto tryMultiply = [&](const Tile& tile) {
      const bool isFlat = tile.height() <= cutoffs::tileHeight(prec_) && fitsMemory(tile);
      const bool isForced = route_ == Route::blocks;
      if (isFlat && (isForced || integerCost(tile) < termCost * tile.terms())) {
        byIntegers(tile, wp, add);
        return true;
      }
      const size_t side = std::min(tile.a.size(), tile.b.size());
      if (!isFlat && side > (isForced ? 1 : cutoffs::leastTile)) return false;
      for (size_t k = tile.window.first; k < tile.window.end; k++) {
        const Range terms = termsOn(k, tile.a, tile.b);
        if (terms.isEmpty()) continue;
        const Terms run{a_.from(terms.first, 1), b_.from(k - terms.first, -1), terms.size(),
                        negated_};
        add(k, sumOfMidpoints(run, wp));
      }
      return true;
    };
    coverWithTiles(extentsOf(a_), extentsOf(b_), window, {Long(wp), tryMultiply, radii});
  }

 private:
  static std::vector<Extent> extentsOf(Reals f) {
    std::vector<Extent> extents(f.size());
    for (size_t i = 0; i < f.size(); i++) extents[i] = Extent::ofMidpoint(f[i]);
    return extents;
  }

  void byIntegers(const Tile& tile, size_t wp, const auto& add) const {
    const auto pusher = [](Reals f) {
      return [f](zz::Builder& list, size_t i, Long unit) { pushMidpoint(list, f[i], unit); };
    };
    const bool isSquare = &a_[tile.a.first] == &b_[tile.b.first] && tile.a.size() == tile.b.size();
    const Integers product = integerProduct(tile, isSquare, pusher(a_), pusher(b_));
    const zz::List items = product.list();
    for (size_t i = 0; i < items.size(); i++) {
      const size_t k = tile.window.first + i;
      const zz::Entry x = items[i];
      if (x.isZero()) continue;
      add(k, ballOf(x.magnitude(), x.negative() != negated_, tile.bottomOn(k), wp));
      poll(32 + x.magnitude().size());
    }
  }

  Reals a_, b_;
  bool negated_;
  size_t prec_;
  Route route_;
};

/// One bound of each coefficient, rounded up to a few bits.
struct ShortBounds {
  static constexpr Long bits = 20;

  ShortBounds(Reals f, Magnitude Factor::* bound) : mantissas(f.size()), extents(f.size()) {
    for (size_t i = 0; i < f.size(); i++) {
      const Magnitude x = f[i].*bound;
      if (x.isZero()) continue;
      isZero = false;
      // The mantissa is below 2, so this is at most 2^bits, and takes one bit more.
      mantissas[i] = std::uint32_t(x.mantissa() * (1 << (bits - 1))) + 1;
      // To raise an exponent that only a radius can have keeps the sums of the tiles in range.
      const Long bottom = std::max(x.bits(), -128 * Factor::scaleLimit) - bits;
      extents[i] = {bottom, bottom + bits + 1};
    }
  }

  Magnitude operator[](size_t i) const { return Magnitude(mantissas[i], extents[i].bottom); }

  /// Appends item i over 2^unit, which is an integer.
  void push(zz::Builder& list, size_t i, Long unit) const {
    if (mantissas[i] == 0) return list.push(zz::Wide(0));
    const size_t shift = extents[i].bottom - unit;
    const DoubleWord shifted = DoubleWord(mantissas[i]) << shift % 64;
    Buffer words(shift / 64 + 2);
    clear(words.span());
    words.data()[shift / 64] = low(shifted);
    words.data()[shift / 64 + 1] = high(shifted);
    list.push(words.span(), false);
  }

  std::vector<std::uint32_t> mantissas;
  std::vector<Extent> extents;
  bool isZero = true;
};

/// The product of two polynomials of bounds, which is added to radii.
class BoundProduct {
 public:
  BoundProduct(const ShortBounds& a, const ShortBounds& b, std::span<Magnitude> radii, Range window)
      : a_(a), b_(b), radii_(radii), window_(window) {}

  void add(Route route) const {
    if (a_.isZero || b_.isZero) return;
    const auto tryMultiply = [&](const Tile& tile) {
      const bool isForced = route == Route::blocks;
      const size_t side = std::min(tile.a.size(), tile.b.size());
      if (tile.height() > tallest || !fitsMemory(tile)) {
        if (side > (isForced ? 1 : cutoffs::leastBoundTile)) return false;
        byTerms(tile);
      } else if (isForced ? side > 8 : integerCost(tile) < cutoffs::doubleTerm() * tile.terms()) {
        byIntegers(tile);
      } else {
        byDoubles(tile);
      }
      return true;
    };
    coverWithTiles(a_.extents, b_.extents, window_, {negligibleBits, tryMultiply, radii_});
  }

 private:
  /// A sum of 2³² integers of this many bits is within the range of doubles.
  static constexpr Long tallest = 980;
  /// Even 2³² such terms add little to a radius.
  static constexpr Long negligibleBits = 48;

  Magnitude& radius(size_t k) const { return radii_[k - window_.first]; }

  void byTerms(const Tile& tile) const {
    for (size_t k = tile.window.first; k < tile.window.end; k++) {
      const Range terms = termsOn(k, tile.a, tile.b);
      for (size_t i = terms.first; i < terms.end; i++) radius(k) += a_[i] * b_[k - i];
      poll(8 * terms.size());
    }
  }

  /// The doubles are integers, so nothing underflows.
  void byDoubles(const Tile& tile) const {
    const auto doublesOf = [&](const ShortBounds& f, const Tile::Side& side) {
      std::vector<double> items(side.size() + doubleLanes);
      for (size_t i = 0; i < side.size(); i++)
        items[i] = inUnits(f[side.first + i], side.bits.bottom + tile.slope * Long(i), 0);
      return items;
    };
    const std::vector<double> a = doublesOf(a_, tile.a);
    std::vector<double> b = doublesOf(b_, tile.b);
    std::reverse(b.begin(), b.begin() + tile.b.size());
    const auto dot = vectorKernels().lattice.dot;
    for (size_t k = tile.window.first; k < tile.window.end; k++) {
      // The terms end with one of the sides, so whatever the loop reads past them meets zeros.
      const Range terms = termsOn(k, tile.a, tile.b);
      const double sum =
          dot(&a[terms.first - tile.a.first], &b[tile.b.end - 1 - (k - terms.first)], terms.size());
      radius(k) += Magnitude(sum * (1 + roundingOfSum(terms.size())), tile.bottomOn(k));
      poll(terms.size());
    }
  }

  void byIntegers(const Tile& tile) const {
    const auto pusher = [](const ShortBounds& f) {
      return [&f](zz::Builder& list, size_t i, Long unit) { f.push(list, i, unit); };
    };
    const Integers product = integerProduct(tile, false, pusher(a_), pusher(b_));
    const zz::List items = product.list();
    for (size_t i = 0; i < items.size(); i++) {
      const size_t k = tile.window.first + i;
      radius(k) += Magnitude::of(items[i].magnitude()).scaled(tile.bottomOn(k));
    }
  }

  const ShortBounds &a_, &b_;
  std::span<Magnitude> radii_;
  Range window_;
};

/// A coefficient that is not finite spoils all that it reaches.
void markUnknown(Values& product, Range window, Coefficients f, size_t otherCount, bool isReal) {
  size_t k = window.first;
  for (size_t i = 0; i < f.count; i++) {
    if (oddityOf(f.items.from(i), 1) == 0) continue;
    for (k = std::max(k, i); k < std::min(i + otherCount, window.end); k++)
      product[k - window.first] = isReal ? Complex(Ball::unknown()) : Complex::unknown();
  }
}

Values multiplyByTiles(Coefficients a, Coefficients b, Range window, size_t prec, Route route) {
  const size_t count = window.size();
  Values sums(count);
  std::vector<Magnitude> radii[2] = {std::vector<Magnitude>(count), std::vector<Magnitude>(count)};
  const auto addProduct = [&](RealStrip x, RealStrip y, bool isImaginary, bool negated) {
    const Reals f{x, a.count}, g{y, b.count};
    const std::span<Magnitude> errors = radii[isImaginary];
    MidpointProduct(f, g, negated, prec, route)
        .addTo(sums, isImaginary ? &Complex::im : &Complex::re, errors, window);
    // |(a + r)(b + s) − ab| ≤ |a|·s + r·(|b| + s).
    BoundProduct({f, &Factor::size}, {g, &Factor::radius}, errors, window).add(route);
    BoundProduct({f, &Factor::radius}, {g, &Factor::reach}, errors, window).add(route);
  };
  forEachRealProduct(a.items, b.items, addProduct);
  for (size_t i = 0; i < count; i++) {
    sums[i].re = round(sums[i].re.widen(radii[0][i]), prec);
    if (!sums[i].im.widen(radii[1][i]).isZero()) sums[i].im = round(sums[i].im, prec);
  }
  return sums;
}

Values multiplyByDots(Coefficients a, Coefficients b, Range window, size_t prec) {
  Values product(window.size());
  const size_t grain = ceilDiv(cutoffs::parallelTerms, std::min(a.count, b.count));
  forRanges(window.first, window.end, grain, [&](size_t begin, size_t end) {
    for (size_t k = begin; k < end; k++) {
      const Range terms = termsOn(k, {0, a.count}, {0, b.count});
      if (terms.isEmpty()) continue;
      Strip falling = b.items.from(k - terms.first);
      falling.step = -1;
      product[k - window.first] = dot(a.items.from(terms.first), falling, terms.size(), prec);
    }
  });
  return product;
}

}  // namespace

Values multiply(Coefficients a, Coefficients b, size_t from, size_t to, size_t prec, Route route) {
  a.count = std::min(a.count, to);
  b.count = std::min(b.count, to);
  if (a.count == 0 || b.count == 0 || from == to) return Values(to - from);
  const Range window{from, to};
  const size_t words = std::min(a.items.summary.width, b.items.summary.width);
  const bool isLong = std::min({a.count, b.count, window.size()}) >= cutoffs::polyByTiles(words);
  if (route == Route::blocks || (route == Route::fastest && isLong)) {
    const unsigned oddity = oddityOf(a.items, a.count) | oddityOf(b.items, b.count);
    if (!(oddity & Factor::remote)) {
      Values product = multiplyByTiles(a, b, window, prec, route);
      if (oddity == 0) return product;
      const bool isReal = !a.items.im && !b.items.im;
      markUnknown(product, window, a, b.count, isReal);
      markUnknown(product, window, b, a.count, isReal);
      return product;
    }
  }
  return multiplyByDots(a, b, window, prec);
}

}  // namespace chert::arb
