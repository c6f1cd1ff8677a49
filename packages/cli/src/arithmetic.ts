// Arithmetic on values of different domains.
import { type Domain, fractionField } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { unlessRefused } from '@chert/ring/internal/domains';
import { Matrix, Vector } from '@chert/ring/internal/matrices';
import { alike, domainOf } from './domains.js';
import { isPoly, isSparse, type Operand } from './values.js';

export type Operation = 'add' | 'mul' | 'div';

/** A quotient of polynomials that is not exact is a rational function. */
export function combine(operation: Operation, x: Operand, y: Operand): Operand {
  const [a, b] = alike(x, y);
  if (operation === 'mul' && a instanceof Matrix) return a.mul(b) as Operand;
  if (operation === 'mul' && b instanceof Matrix && !(a instanceof Vector))
    return b.mul(a) as Operand;
  if (operation === 'div' && a instanceof Matrix) return a.div(b) as Operand;
  const inside = (R: Domain<Operand>): Operand => R[operation](R.from(a), R.from(b));
  const R = during(operation, () => domainOf([a, b]));
  if (operation !== 'div' || !(isPoly(b) || isSparse(b)) || !R.is('integralDomain'))
    return inside(R);
  return unlessRefused(['DOMAIN'], () => inside(R)) ?? inside(fractionField(R));
}

export function power(x: Operand, e: bigint): Operand {
  if (e < 0n && (isPoly(x) || isSparse(x))) return combine('div', x.parent.one, power(x, -e));
  return x.parent.pow(x, e) as Operand;
}
