import { dividesByInverting, requireCommutative } from '../domain/capabilities.js';
import { unlessRefused } from '../domain/refusals.js';
import { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
import { berkowitz } from './berkowitz.js';
import type { Dense } from './dense.js';
import { decompose, forward, type LU } from './lu.js';

export function isOddPermutation(order: readonly number[]): boolean {
  const seen = new Set<number>();
  let cycles = 0;
  for (let start = 0; start < order.length; start++) {
    if (!seen.has(start)) cycles++;
    for (let i = start; !seen.has(i); i = order[i]) seen.add(i);
  }
  return (order.length - cycles) % 2 === 1;
}

/** The signed product of the pivots, or 0 if a column has none. */
export function pivotProduct<E, S>({ order, pivots, packed }: LU<E, S>): E {
  const { base } = packed.ops;
  if (pivots.length < packed.cols) return base.zero;
  const product = pivots.reduce((p, i) => base.mul(p, packed.get(i, i)), base.one);
  return isOddPermutation(order) ? base.neg(product) : product;
}

/** The decomposition, unless a column offers only zero divisors, or balls that cannot be told from 0. */
function withUnitPivots<E, S>(A: Dense<E, S>): LU<E, S> | undefined {
  const attempt = (): LU<E, S> | ZeroDivisor => orZeroDivisor(() => decompose(A));
  const lu = A.ops.base.magnitude ? unlessRefused(['UNABLE'], attempt) : attempt();
  return lu instanceof ZeroDivisor ? undefined : lu;
}

/**
 * The determinant of a square matrix over any commutative ring. Elimination takes as many columns as
 * have units for pivots, which in a field is all. Berkowitz's method takes what is left.
 */
export function determinant<E, S>(A: Dense<E, S>): E {
  const { base } = A.ops;
  requireCommutative(base);
  for (let k = dividesByInverting(base) ? A.cols : 0; k > 0; k = Math.floor(k / 2)) {
    const lu = withUnitPivots(A.colRange(0, k));
    if (!lu) continue;
    const product = pivotProduct(lu);
    if (k === A.cols || base.isZero(product)) return product;
    return base.mul(product, determinant(forward(lu, A.colRange(k)).rest));
  }
  const [constant] = berkowitz(A);
  return A.rows % 2 === 0 ? constant : base.neg(constant);
}
