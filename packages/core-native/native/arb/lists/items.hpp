// Operations on lists of balls, item by item. Each item is rounded as a single ball would be.
#pragma once

#include "arb/lists/list.hpp"
#include "base/grid.hpp"

namespace chert::arb {

GrowingWords add(const List& a, const List& b, size_t prec);
GrowingWords sub(const List& a, const List& b, size_t prec);
GrowingWords mulEach(const List& a, const List& b, size_t prec);
GrowingWords scale(const List& a, const Complex& c, size_t prec);
GrowingWords unscale(const List& a, const Complex& c, size_t prec);
GrowingWords round(const List& a, size_t prec);

/// Item i times first + i.
GrowingWords scaleByIndex(const List& a, size_t first, size_t prec);
/// Item i over first + i. Where it is 0, nothing is divided.
GrowingWords divideByIndex(const List& a, size_t first, size_t prec);

/// So many zeros, and then the items [from, to).
GrowingWords slice(const List& a, size_t from, size_t to, size_t zeros);

/// The list of `count` items that the copies fill, with zeros elsewhere.
GrowingWords gather(size_t count, std::span<const List> sources, std::span<const Copy> copies);

/// The first `count` items in reverse order.
GrowingWords reversed(const List& a, size_t count);

Values rounded(Values values, size_t prec);

bool isExact(const List& a);

/// Whether the largest radius is negligible at this precision beside the largest item.
bool isAccurate(std::span<const Complex> values, size_t prec);

}  // namespace chert::arb
