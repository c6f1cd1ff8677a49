// Quotients and values of polynomials over Z.
#pragma once

#include <optional>

#include "zz/list.hpp"

namespace chert::zz {

/// The q with deg(a − q·b) < deg b, if it is integral. |a| ≥ |b|, and b leads with no zero.
std::optional<Builder> longQuotient(const List& a, const List& b);

/// a/b, if that is a polynomial over Z. The conditions are those of longQuotient.
std::optional<Builder> exactQuotient(const List& a, const List& b);

/// f(num/den)·den^(|f| − 1), by halves, so that the products are balanced.
Integer evaluate(const List& f, const Integer& num, const Integer& den);

}  // namespace chert::zz
