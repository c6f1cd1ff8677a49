// Products of polynomials over Z.
#pragma once

#include "generated/enumerations.hpp"
#include "zz/list.hpp"

namespace chert::zz {

using Method = ProductMethod;

/// The coefficients [from, to) of a·b.
Builder multiply(List a, List b, size_t from, size_t to, Method method = Method::fastest);

}  // namespace chert::zz
