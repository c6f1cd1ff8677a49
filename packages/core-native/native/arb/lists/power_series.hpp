// The first n terms of series. Most come one by one from a linear recurrence, whose long sums are
// gathered by block products: that leaves the radii as they are, and takes O(M(n) log n).
#pragma once

#include "arb/lists/products.hpp"

namespace chert::arb {

/// f/g, where g has a constant term. It is exact as far as the recurrence is; past a short start
/// that is not, Newton's iteration takes over.
Values divideSeries(Coefficients f, Coefficients g, size_t n, size_t prec);
Values divideByRecurrence(Coefficients f, Coefficients g, size_t n, size_t prec);

/// The quotient of two polynomials, where f is at least as long as g, and g is not 0.
Values quotient(Factors f, Factors g, size_t prec);

Values expSeries(const List& f, size_t n, size_t prec);

/// c + ∫f′/f, where the constant term of f is not 0.
Values logSeries(const List& f, const Complex& c, size_t n, size_t prec);

enum class Curvature { circular, hyperbolic };

/// a·cos h + b·sin h. The constant term of h is taken to be 0.
Values waveSeries(const List& h, const Complex& a, const Complex& b, Curvature curvature, size_t n,
                  size_t prec);

/// The tangent of h, where t is that of its constant term.
Values tanSeries(const List& h, const Complex& t, Curvature curvature, size_t n, size_t prec);

/// The constant term of f is taken to be 1. These use Newton's iteration throughout, as their
/// recurrences would widen the radii faster.
Values sqrtSeries(const List& f, size_t n, size_t prec);
Values invSqrtSeries(const List& f, size_t n, size_t prec);

}  // namespace chert::arb
