import { deflate, deflation, quotient } from '@chert/ring/internal/polynomials';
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

  const isUnitBinomial = k === ops.degree(f) && ops.lead(f) === 1n && ops.coeff(f, 0) ** 2n === 1n;
  if (isUnitBinomial) return cyclotomicFactors(ops, deflate(ops, f, k), k);

  // The factors of g split g(xᵖ) part of the way, at a fraction of the cost.
  let p = 2;
  while (k % p !== 0) p++;
  return split(ops, deflate(ops, f, p)).flatMap((g) => splitLocally(ops, ops.spread(g, p)));
}

/** The factors of g(xⁿ), for g = x ∓ 1. Φₘ(xᵖ) is Φₘₚ if p divides m, and else Φₘ·Φₘₚ. */
function cyclotomicFactors(ops: IntegerPolyOps, g: Integers, n: number): Integers[] {
  let factors: [order: number, factor: Integers][] = [[ops.coeff(g, 0) === 1n ? 2 : 1, g]];
  for (let p = 2, rest = n; rest > 1; p++) {
    for (; rest % p === 0; rest /= p) {
      factors = factors.flatMap(([m, h]): typeof factors => {
        const spread = ops.spread(h, p);
        if (m % p === 0) return [[m * p, spread]];
        return [
          [m, h],
          [m * p, quotient(ops, spread, h)],
        ];
      });
    }
  }
  return factors.map(([, h]) => h);
}

function splitLocally(ops: IntegerPolyOps, f: Integers): Integers[] {
  const local = localFactors(ops, f);
  if (!local) return [f];
  const lifting = new Lifting(ops, f, local.image, local.factors);
  const isFew = local.factors.length <= MOST_FOR_TRIAL;
  return isFew ? recombineByTrial(lifting, local.degrees) : recombineByLattice(lifting);
}
