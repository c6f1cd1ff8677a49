#include "arb/lists/tiles.hpp"

#include "base/poll.hpp"

namespace chert::arb {
namespace {

using Extents = std::span<const Extent>;

Range withoutZeros(Extents f, Range range) {
  while (!range.isEmpty() && f[range.first].isEmpty()) range.first++;
  while (!range.isEmpty() && f[range.end - 1].isEmpty()) range.end--;
  return range;
}

Tile::Side sideOf(Extents f, Range range, Long slope) {
  Extent all;
  for (size_t i = range.first; i < range.end; i++) {
    if (f[i].isEmpty()) continue;
    const Long shift = slope * Long(i - range.first);
    all = all.joined({f[i].bottom - shift, f[i].top - shift});
  }
  return {range, all};
}

double slopeBetween(Extents f, size_t i, size_t j) {
  return double(f[j].top - f[i].top) / double(j - i);
}

/// The corners of Newton's polygon, which is the upper hull of the points (i, log |fᵢ|).
std::vector<size_t> cornersOf(Extents f) {
  std::vector<size_t> corners;
  for (size_t i = 0; i < f.size(); i++) {
    if (f[i].isEmpty()) continue;
    while (corners.size() >= 2 && slopeBetween(f, corners.end()[-2], corners.back()) <
                                      slopeBetween(f, corners.back(), i)) {
      corners.pop_back();
    }
    corners.push_back(i);
  }
  return corners;
}

/// For each coefficient of the window, the sum of the tops of one of its terms. The largest terms
/// lie along the path that takes the edges of both polygons in order of falling slope.
std::vector<Long> largeTerms(Extents a, Extents b, Range window) {
  std::vector<Long> tops(window.size(), -Extent::far);
  const auto consider = [&](size_t i, size_t j) {
    if (i + j < window.first || i + j >= window.end || a[i].isEmpty() || b[j].isEmpty()) return;
    Long& top = tops[i + j - window.first];
    top = std::max(top, a[i].top + b[j].top);
  };
  const std::vector<size_t> p = cornersOf(a), q = cornersOf(b);
  size_t s = 0, t = 0;
  consider(p[0], q[0]);
  while (s + 1 < p.size() || t + 1 < q.size()) {
    const bool stepsInA =
        t + 1 == q.size() ||
        (s + 1 < p.size() && slopeBetween(a, p[s], p[s + 1]) > slopeBetween(b, q[t], q[t + 1]));
    if (stepsInA) {
      for (size_t i = p[s++]; i < p[s];) consider(++i, q[t]);
    } else {
      for (size_t j = q[t++]; j < q[t];) consider(p[s], ++j);
    }
  }
  return tops;
}

class Tiler {
 public:
  Tiler(Extents a, Extents b, Range window, const Tiling& tiling)
      : a_(a), b_(b), window_(window), tiling_(tiling) {}

  void cover(Range a, Range b) {
    a = withoutZeros(a_, reaching(a, b));
    if (a.isEmpty()) return;
    b = withoutZeros(b_, reaching(b, a));
    if (b.isEmpty()) return;
    const Tile tile = flattest(a, b);
    poll(16 * (a.size() + b.size()));
    if (tile.window.isEmpty()) return;
    if (!largeTerms_.empty() && isNegligible(tile)) return bound(tile);
    if (tiling_.tryMultiply(tile)) return;

    if (largeTerms_.empty()) largeTerms_ = largeTerms(a_, b_, window_);
    if (a.size() >= b.size()) {
      const size_t middle = a.first + a.size() / 2;
      cover({a.first, middle}, b);
      cover({middle, a.end}, b);
    } else {
      const size_t middle = b.first + b.size() / 2;
      cover(a, {b.first, middle});
      cover(a, {middle, b.end});
    }
  }

 private:
  /// The indices of one side that meet the window with some index of the other.
  Range reaching(Range side, Range other) const {
    return {termsOn(window_.first, side, other).first, termsOn(window_.end - 1, side, other).end};
  }

  /// The slope is that between the ends of the sides, or 0. Times the length of either side, it is
  /// then at most the two rises together and that length, so no exponent overflows.
  Tile flattest(Range a, Range b) const {
    const Range window{std::max(window_.first, a.first + b.first),
                       std::min(window_.end, a.end + b.end - 1)};
    const auto sloped = [&](Long slope) {
      return Tile{sideOf(a_, a, slope), sideOf(b_, b, slope), slope, window};
    };
    const Long rise = a_[a.end - 1].top - a_[a.first].top + b_[b.end - 1].top - b_[b.first].top;
    const size_t run = std::max<size_t>(a.size() + b.size() - 2, 1);
    const Long slope = std::llround(double(rise) / double(run));
    const Tile level = sloped(0);
    if (slope == 0) return level;
    const Tile tilted = sloped(slope);
    return tilted.height() < level.height() ? tilted : level;
  }

  bool isNegligible(const Tile& tile) const {
    for (size_t k = tile.window.first; k < tile.window.end; k++) {
      const Long large = largeTerms_[k - window_.first];
      if (large == -Extent::far ? hasTerm(tile, k) : tile.topOn(k) + tiling_.negligibleBits > large)
        return false;
    }
    return true;
  }

  /// Whether a term of coefficient k may be other than 0. Series of even or odd functions have none
  /// on every second diagonal, which the parities of their indices show.
  bool hasTerm(const Tile& tile, size_t k) const {
    return !(hasOneParity_ && tile.along(k) % 2 != 0);
  }

  static bool hasOneParity(Extents f) {
    bool seen[2] = {};
    for (size_t i = 0; i < f.size(); i++) seen[i % 2] |= !f[i].isEmpty();
    return !(seen[0] && seen[1]);
  }

  /// Each term of coefficient k is below 2^topOn(k).
  void bound(const Tile& tile) const {
    const double terms = double(std::min(tile.a.size(), tile.b.size()));
    for (size_t k = tile.window.first; k < tile.window.end; k++) {
      if (hasTerm(tile, k)) tiling_.errors[k - window_.first] += Magnitude(terms, tile.topOn(k));
    }
  }

  Extents a_, b_;
  Range window_;
  const Tiling& tiling_;
  bool hasOneParity_ = hasOneParity(a_) && hasOneParity(b_);
  /// It is worked out once a tile has to be halved.
  std::vector<Long> largeTerms_;
};

}  // namespace

double Tile::terms() const {
  const auto on = [&](size_t k) { return double(termsOn(k, a, b).size()); };
  const double middle = on(window.first + window.size() / 2);
  return double(window.size()) * (on(window.first) + 2 * middle + on(window.end - 1)) / 4;
}

void coverWithTiles(Extents a, Extents b, Range window, const Tiling& tiling) {
  if (!window.isEmpty()) Tiler(a, b, window, tiling).cover({0, a.size()}, {0, b.size()});
}

}  // namespace chert::arb
