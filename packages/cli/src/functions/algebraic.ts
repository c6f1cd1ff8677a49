import { complexRoots, ExactComplex, QQbar, ZZi } from '@chert/algebraic';
import { QQ } from '@chert/integer';
import { polyRing } from '@chert/ring';
import { isScalar } from '../balls.js';
import { asMatrix, asPolys, isFieldElement } from '../values.js';
import { type Argument, define, type Definition } from './definition.js';

function minpoly(a: Argument): unknown {
  const value = a.value();
  if (isFieldElement(value)) return value.minpoly();
  if (isScalar(value) || ExactComplex.contains(value))
    return polyRing(QQ).from(a.within(QQbar).minpoly());
  return asMatrix(value).minpoly();
}

export const ALGEBRAIC_FUNCTIONS: Readonly<Record<string, Definition>> = {
  exact: define('z', (z) => z.within(ExactComplex)),
  isEqual: define('a, b', (a, b) => a.within(ExactComplex).equals(b.within(ExactComplex))),
  minpoly: define('number or element or [[rows]]', minpoly),
  complexRoots: define('f', (f) =>
    complexRoots(polyRing(QQ).from(asPolys([f.exact()], QQ)[0].coeffs()), { prec: f.prec() }),
  ),
  factorGaussian: define('z', (z) => z.within(ZZi).factor()),
};
