// Long division and Euclid's algorithm: the base cases of Newton division and of the half-gcd.
#pragma once

#include "nmod/ring.hpp"

namespace chert::nmod {

/// The |a| − |b| + 1 ≥ 1 coefficients of the quotient. b is not empty.
void longQuotient(const Ring& ring, Out out, In a, In b);

/// Divides until the remainder's degree is more than `drop` below that of a, for |a| ≥ |b|.
///
/// `leads` has drop + 1 places: place i gets the leading coefficient of the divisor of degree
/// deg a − i, or 0 if there was none. `matrix` is empty, or gets the four entries, of that same
/// length, that take (a, b) to the last two remainders. `remainder` is as long as a, and gets the
/// first of these if drop ≥ deg a.
void euclid(const Ring& ring, Out remainder, Out leads, Out matrix, In a, In b, size_t drop);

}  // namespace chert::nmod
