import { ChertError } from '../errors.js';
import type { PolyOps } from './ops.js';

/** The q and r with f = q·g + r and deg r < deg g. */
export function divrem<E, S>(ops: PolyOps<E, S>, f: S, g: S): [quotient: S, remainder: S] {
  const { base } = ops;
  if (ops.isZero(g) && !base.is('zeroRing'))
    throw new ChertError('DOMAIN', 'div: division by zero');
  if (ops.isZero(g)) return [g, g];
  const lead = ops.lead(g);
  if (!base.is('finite') && !base.is('field'))
    return ops.longDivision(f, g, (c) => base.div(c, lead));
  const inverse = base.inv(lead);
  return ops.longDivision(f, g, (c) => base.mul(c, inverse));
}

/** f/g, where that leaves no remainder. */
export function divideExactly<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const [q, r] = divrem(ops, f, g);
  if (!ops.isZero(r)) throw new ChertError('DOMAIN', 'div: the division leaves a remainder');
  return q;
}
