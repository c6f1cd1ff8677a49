import { Num } from '@chert/arb/internal';
import { QQ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { polyRing } from '@chert/ring';
import { primitive } from '../roots/polynomials.js';
import { type AlgebraicLimits, atRisingPrecision, checkLimits, Root } from './root.js';

/**
 * The roots of a monic, square-free polynomial with algebraic coefficients. Resultants with their minimal polynomials
 * give a multiple over Q. Balls then rule out its other roots, until as many are left as the degree.
 */
export function rootsOfAlgebraic(limits: AlgebraicLimits, coefficients: readonly Root[]): Root[] {
  const degree = coefficients.length - 1;
  const irrational = coefficients.filter(
    (c, k) => !c.value && coefficients.findIndex((d) => d.equals(c)) === k,
  );
  checkLimits(
    limits,
    irrational.reduce((product, c) => product * c.degree, degree),
    0,
  );
  const R = mpolyRing(QQ, ['x', ['c', irrational.length]]);
  const [x, ...variables] = R.gens;
  const valueOf = (c: Root): typeof x =>
    c.value ? R.from(c.value) : variables[irrational.findIndex((d) => d.equals(c))];
  let multiple = coefficients.reduceRight((sum, c) => sum.mul(x).add(valueOf(c)), R.zero);
  for (const [j, c] of irrational.entries()) {
    multiple = multiple.resultant(R.from(c.minpoly.evaluate(variables[j])), variables[j]);
  }

  let candidates = primitive(polyRing(QQ).from(multiple))
    .factor()
    .factors.flatMap(([f]) => Root.allOf(f));
  return atRisingPrecision((prec) => {
    const balls = coefficients.map((c) => c.at(prec));
    const valueAt = (z: Num): Num =>
      balls.reduceRight((sum, c) => sum.mul(z).add(c), Num.of(0, prec));
    if (candidates.length > degree)
      candidates = candidates.filter((a) => valueAt(a.at(prec)).mayBeZero);
    return candidates.length === degree ? candidates : undefined;
  });
}
