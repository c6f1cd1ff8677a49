import { deflate, deflation } from '@chert/ring/internal';
import type { IntegerPolyOps, Integers } from '../../storage/integers.js';
import { Lifting } from './hensel.js';
import { localFactors } from './local.js';
import { recombineByLattice } from './van-hoeij.js';
import { recombineByTrial } from './zassenhaus.js';

/** Up to this many local factors, trying their products is faster than reducing a lattice. */
export const MOST_FOR_TRIAL = 8;

/** The irreducible factors of a square-free, primitive f that leads with a positive coefficient. */
export function split(ops: IntegerPolyOps, f: Integers): Integers[] {
  if (ops.degree(f) <= 1) return ops.degree(f) === 1 ? [f] : [];
  if (ops.coeff(f, 0) === 0n) return [ops.monomial(1), ...split(ops, ops.shift(f, -1))];
  const k = deflation(ops, f);
  if (k === 1) return splitLocally(ops, f);

  // The factors of g split g(xᵖ) part of the way, at a fraction of the cost.
  let p = 2;
  while (k % p !== 0) p++;
  return split(ops, deflate(ops, f, p)).flatMap((g) => splitLocally(ops, ops.spread(g, p)));
}

function splitLocally(ops: IntegerPolyOps, f: Integers): Integers[] {
  const local = localFactors(ops, f);
  if (!local) return [f];
  const lifting = new Lifting(ops, f, local.image, local.factors);
  const isFew = local.factors.length <= MOST_FOR_TRIAL;
  return isFew ? recombineByTrial(lifting, local.degrees) : recombineByLattice(lifting);
}
