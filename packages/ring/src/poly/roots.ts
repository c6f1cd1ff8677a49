import { ChertError } from '../errors.js';
import type { PolyOps } from '../storage/poly-ops.js';
import * as factoring from './factor/factor.js';

/** The roots in the base, ascending. They come from the linear factors, unless the base has zero divisors. */
export function roots<E, S>(ops: PolyOps<E, S>, f: S): [root: E, multiplicity: number][] {
  const { base } = ops;
  if (!base.findRoots || base.is('field')) return factoring.roots(ops, f);
  if (ops.isZero(f)) throw new ChertError('DOMAIN', 'roots: every element is a root of 0');
  return base.findRoots(ops.unpack(f));
}
