// Conversion between integers and digits, by divide and conquer.
#pragma once

#include <string>
#include <string_view>

#include "base/integer.hpp"

namespace chert::integer {

/// The digits of n in a base from 2 to 36, in lower case, after a minus sign if n is negative.
std::string format(const Integer& n, unsigned base);

/// The value of one or more digits, in either case. Throws if one is not a digit of the base.
Integer parse(std::string_view digits, unsigned base);

}  // namespace chert::integer
