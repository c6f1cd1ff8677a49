// Between polynomials over Z and their values at a power of two.
#pragma once

#include "zz/list.hpp"

namespace chert::zz {

/// f(2^slot), for items of at most `slot` bits.
Integer valueAtPowerOfTwo(const List& f, size_t slot);

/// Digits [from, to) of x in base 2^slot, for slot ≥ 2. They are those of |x| in [−2^(slot−1),
/// 2^(slot−1)), times the sign of x. If from > 0, no lower digit may be at the end of that range.
Builder balancedDigits(const Integer& x, size_t slot, size_t from, size_t to);

/// All the digits of |x| in [0, 2^slot).
Builder naturalDigits(const Integer& x, size_t slot);

}  // namespace chert::zz
