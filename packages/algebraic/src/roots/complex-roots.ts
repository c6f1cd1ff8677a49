import { type ComplexBall, ComplexField, type Precision } from '@chert/arb';
import { type Num, overlaps } from '@chert/arb/internal';
import { ChertError } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';
import { isolateRoots, rootOrder } from './isolate.js';
import { primitive, type RationalPolyLike, toRationalPoly } from './polynomials.js';

/** The time grows as the square of the degree. */
export const MAX_DEGREE = 2 ** 15;

/**
 * All the complex roots of f with their multiplicities, in disjoint balls that have at least `prec` accurate bits (53
 * by default). A real root has an imaginary part of exactly 0. The real roots come first, ascending, and then the
 * conjugate pairs. Where roots are too close for `prec` bits to part them, the balls have more.
 *
 * @throws `DOMAIN` if f is 0; `LIMIT` past the degree 2¹⁵.
 * @example
 * complexRoots('(x^2 - 2)^3 * x').map(([root, m]) => [root.re.toNumber(), m]); // [[-1.4142135623730951, 3], [0, 1], [1.4142135623730951, 3]]
 */
export function complexRoots(
  f: RationalPolyLike,
  precision: Precision = 53,
): [root: ComplexBall, multiplicity: number][] {
  return during('complexRoots', () => {
    const g = primitive(toRationalPoly(f, 'complexRoots'));
    if (g.isZero()) throw new ChertError('DOMAIN', 'every number is a root of 0');
    const { prec } = ComplexField(precision);
    const { factors } = g.factorSquarefree();
    for (const [part] of factors)
      checkSize('complexRoots', part.degree, MAX_DEGREE, 'distinct roots');
    for (let goal = prec + 8; ; goal *= 2) {
      const parts = factors.map(([part, m]) =>
        isolateRoots(part, goal).map((z): [Num, number] => [z, m]),
      );
      const meet = (i: number): boolean =>
        parts
          .slice(0, i)
          .flat()
          .some(([z]) => parts[i].some(([w]) => overlaps(z, w)));
      if (parts.some((_, i) => meet(i))) continue;
      const roots =
        parts.length > 1 ? parts.flat().sort(([z], [w]) => rootOrder(z, w)) : parts.flat();
      // The midpoints keep all their bits, since rounding could make two balls meet.
      return roots.map(([z, m]) => [ComplexField(prec).wrap(z), m]);
    }
  });
}
