// Products of integers of any size. `multiply` polls, and so does any loop that calls it.
#pragma once

#include "base/integer.hpp"

namespace chert::integer {

/// out = a·b. `out` has |a| + |b| words and overlaps neither; a and b are not empty.
void multiply(Out out, In a, In b);
void multiplyByGmp(Out out, In a, In b);
void multiplyByTransform(Out out, In a, In b);

Integer multiply(const Integer& a, const Integer& b);

/// c − a·b for a, b, c ≥ 0, where the caller knows that it is below 2^bits in size.
Integer subtractProduct(const Integer& c, const Integer& a, const Integer& b, size_t bits);

}  // namespace chert::integer
