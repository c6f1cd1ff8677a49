// Operations on lists of integers, item by item.
#pragma once

#include <optional>

#include "base/grid.hpp"
#include "zz/list.hpp"

namespace chert::zz {

Builder add(const List& a, const List& b);
Builder sub(const List& a, const List& b);
Builder scale(const List& a, const Integer& c);
Builder mulEach(const List& a, const List& b);
Integer dot(const List& a, const List& b);

/// a/c for c ≠ 0, if c divides every item.
std::optional<Builder> unscale(const List& a, const Integer& c);

/// The gcd of `start` and all the items.
Integer content(const List& a, Integer start);

/// The items modulo m > 0, in (−m/2, m/2].
Builder centre(const List& a, const Integer& m);

/// Item i times first + i.
Builder scaleByIndex(const List& a, size_t first);

/// The least common denominator of the aᵢ/(first + i), for first ≥ 1.
Integer denominatorByIndex(const List& a, size_t first);

/// The aᵢ·multiple/(first + i), which are integers.
Builder divideByIndex(const List& a, size_t first, const Integer& multiple);

/// `zeros` zeros, and then the items of a.
Builder shifted(const List& a, size_t zeros);

/// The first `count` items in reverse order.
Builder reversed(const List& a, size_t count);

Builder select(const List& a, In indices);

/// Item i is added to place places[i] of a list of `count` zeros. There is a place for each item.
Builder scatter(const List& a, In places, size_t count);

/// The list of `count` items that the copies fill, with zeros elsewhere.
Builder gather(size_t count, std::span<const List> sources, std::span<const Copy> copies);

}  // namespace chert::zz
