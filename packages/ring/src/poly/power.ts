import { bitLength } from '../bits.js';
import type { Domain } from '../domain/domain.js';
import { power } from '../domain/power.js';
import { ChertError } from '../errors.js';
import { invertSeries } from '../series/inverse.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { checkGrowth, watchedSeries } from './growth.js';

/** fᵉ for e ≥ 1. */
export function powerOf<E, S>(ops: PolyOps<E, S>, f: S, e: bigint): S {
  if (ops.isZero(f)) return f;
  ops.checkLength('pow', BigInt(ops.length(f) - 1) * e + 1n);
  ops.polyAlgorithms?.checkPower(f, e);
  const v = ops.valuation(f);
  const g = ops.shift(f, -v);
  const raised = (k: bigint): S => power(g, k, (a, b) => ops.mul(a, b));
  if (ops.length(g) > 1 && !ops.polyAlgorithms)
    checkGrowth(ops, Number(e), [g], (k) => raised(BigInt(k)));
  const result = ops.length(g) === 1 ? ops.pack([ops.base.pow(ops.lead(g), e)]) : raised(e);
  return v === 0 ? result : ops.shift(result, v * Number(e));
}

/** fᵉ modulo xⁿ, for any e. */
export function truncatedPower<E, S>(ops: PolyOps<E, S>, f: S, e: bigint, n: number): S {
  if (e === 0n) return ops.truncate(ops.one, n);
  if (e < 0n) {
    if (ops.length(f) > 1) ops.checkLength('pow', n);
    const terms = ops.length(f) > 1 ? n : Math.min(n, 1);
    const inverse = watchedSeries(ops, terms, [f], (count) => invertSeries(ops, f, count));
    return truncatedPower(ops, inverse, -e, n);
  }
  const g = ops.truncate(f, n);
  if (ops.isZero(g) || BigInt(ops.valuation(g)) * e >= n) return ops.zero;
  if (BigInt(ops.degree(g)) * e < n) return powerOf(ops, g, e);
  ops.checkLength('pow', n);
  ops.polyAlgorithms?.checkPower(ops.truncate(g, 1), e);
  // The power of the constant term is refused sooner on its own.
  if (ops.canGrow && !ops.polyAlgorithms && e > n) ops.base.pow(ops.coeff(g, 0), e);
  const raised = (terms: number): S =>
    power(ops.truncate(g, terms), e, (a, b) => ops.mulLow(a, b, terms));
  // Past the e-th term, the binomial coefficients grow no further.
  checkGrowth(ops, Math.min(n, Number(e)), [g], raised);
  return raised(n);
}

/**
 * 1/f. Over a commutative ring, f is a unit exactly when its constant term is a unit and its other
 * coefficients are nilpotent. Then f = c·(1 − h), and 1/f = (1 + h)(1 + h²)(1 + h⁴)⋯/c.
 */
export function inverseOf<E, S>(ops: PolyOps<E, S>, f: S): S {
  const { base } = ops;
  if (ops.isZero(f) && !ops.isZero(ops.one))
    throw new ChertError('DOMAIN', 'inv: division by zero');
  if (ops.length(f) > 1 && !hasNilpotentTail(ops, f)) {
    const certain = base.is('integralDomain') === true || nilpotencyBound(base) !== undefined;
    throw certain
      ? new ChertError('DOMAIN', 'inv: a polynomial of positive degree has no inverse')
      : new ChertError(
          'UNABLE',
          `inv: cannot tell the units among polynomials over ${base.label()}`,
        );
  }
  const c = base.inv(ops.coeff(f, 0));
  let inverse = ops.pack([c]);
  for (let h = ops.shift(ops.scale(ops.shift(f, -1), base.neg(c)), 1); !ops.isZero(h);) {
    inverse = ops.add(inverse, ops.mul(inverse, h));
    h = ops.mul(h, h);
  }
  return inverse;
}

/** A power by which every nilpotent element vanishes, where one is known: log₂ n for Z/n. */
export function nilpotencyBound(R: Domain<unknown>): number | undefined {
  const size = R.cardinality?.();
  return size !== undefined && size === R.characteristic() ? bitLength(size) : undefined;
}

function hasNilpotentTail<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  const { base } = ops;
  const index = nilpotencyBound(base);
  if (index === undefined) return false;
  for (let i = ops.length(f) - 1; i > 0; i--) {
    if (!base.isZero(base.pow(ops.coeff(f, i), index))) return false;
  }
  return true;
}
