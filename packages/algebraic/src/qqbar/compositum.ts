// Sums and products inside Q(a, b), whose degree can be far below the product of those of a and b. It is
// found by factoring the minimal polynomial of b over Q(a).
import { Num } from '@chert/arb/internal';
import { lcm, ZZ } from '@chert/integer';
import type { Fractions } from '@chert/integer/internal';
import { polyRing } from '@chert/ring';
import { Poly } from '@chert/ring/internal/polynomials';
import { numberField, type NumberFieldElement } from '../number-fields/field.js';
import { normOf } from '../number-fields/trager.js';
import { primitive, valuesAt } from '../roots/polynomials.js';
import { type AlgebraicLimits, atRisingPrecision, checkLimits, type Root } from './root.js';

/** Past these degrees of the field and of the polynomial, factoring would take long only to refuse. */
const MOST_FIELD_DEGREE = 64;
const MOST_FACTORED_DEGREE = 256;

/** Whether the degree of Q(a, b) may be within the limit, and is quick to find. */
export function suitsCompositum(limits: AlgebraicLimits, a: Root, b: Root): boolean {
  const [least, most] = [Math.min(a.degree, b.degree), Math.max(a.degree, b.degree)];
  return (
    least <= MOST_FIELD_DEGREE && most <= MOST_FACTORED_DEGREE && lcm(least, most) <= limits.degree
  );
}

/** The minimal polynomial of a + b or a·b, where neither is rational. */
export function minpolyInCompositum(
  limits: AlgebraicLimits,
  operation: 'add' | 'mul',
  a: Root,
  b: Root,
): Poly<bigint> {
  if (a.degree > b.degree) return minpolyInCompositum(limits, operation, b, a);
  const K = numberField(a.minpoly);
  const R = polyRing(K);
  let candidates = R.from(b.minpoly.coeffs())
    .factor()
    .factors.map(([g]) => g);
  const relative = atRisingPrecision((prec) => {
    candidates = candidates.filter((g) => valueAt(g, a.at(prec), b.at(prec), prec).mayBeZero);
    return candidates.length === 1 ? candidates[0] : undefined;
  });
  const { degree } = relative;
  checkLimits(limits, a.degree * degree, 0);
  const moved =
    operation === 'add'
      ? relative.taylorShift(K.gen.neg())
      : R.from(relative.coeffs().map((c, k) => c.mul(K.gen.pow(degree - k))));
  // The norm is a power of the minimal polynomial.
  const norm = normOf(K, moved);
  return primitive(norm.div(norm.gcd(norm.derivative())));
}

/** g at y, with x for the generator of its field. */
function valueAt(g: Poly<NumberFieldElement>, x: Num, y: Num, prec: number): Num {
  return g.coeffs().reduceRight(
    (sum, c) => {
      const { num, den } = c.poly.data as Fractions;
      const [value] = valuesAt(new Poly(polyRing(ZZ), num), [x], prec);
      return sum.mul(y).add(value.div(Num.of(den, prec)));
    },
    Num.of(0, prec),
  );
}
