// Products in Q[x]/(m) by the plain method, which suits number fields of low degree.
#pragma once

#include <tuple>

#include "zz/list.hpp"

namespace chert::zz {

/// f·g/den modulo m, as numerators over the least positive denominator. f and g are shorter than m,
/// which leads with no zero, and den > 0.
std::tuple<Builder, Integer> multiplyModulo(const List& f, const List& g, Integer den,
                                            const List& m);

}  // namespace chert::zz
