// What an algorithm may assume of a domain, and how it declines where it may not.
import { ChertError } from '../errors.js';
import type { ListOps } from '../storage/list-ops.js';
import type { Domain } from './domain.js';

function unable(need: string, R: Domain<unknown>): ChertError {
  return new ChertError('UNABLE', `needs ${need}, and ${R.label()} is not known to be one`);
}

/** Whether algorithms divide by inverting: in a field, or in a finite ring until that fails. */
export function dividesByInverting(R: Domain<unknown>): boolean {
  return R.is('finite') === true || R.is('field') === true || R.magnitude !== undefined;
}

let undecidedCount = 0;

/** How often an algorithm has given up on a number near 0. It tells of those errors that were caught, too. */
export function timesUndecided(): number {
  return undecidedCount;
}

export function undecided(): ChertError {
  undecidedCount++;
  return new ChertError('UNABLE', 'a number cannot be told from 0 at this precision');
}

/** Whether a list is 0, where a wrong "no" would be a wrong answer. */
export function vanishes<E, S>(ops: ListOps<E, S>, f: S): boolean {
  const { base } = ops;
  if (ops.isZero(f) || base.is('exact') !== false) return ops.isZero(f);
  if (ops.unpack(f).some((c) => !base.mayBeZero(c))) return false;
  throw undecided();
}

/** A pivot or a leading coefficient, unless it is a ball that may stand for 0. */
export function requireNonzero<E>(R: Domain<E>, c: E): E {
  if (R.is('exact') === false && !R.isZero(c) && R.mayBeZero(c)) throw undecided();
  return c;
}

/** Whether a and b are equal, or for balls, whether they may be. */
export function agree<E>(R: Domain<E>, a: E, b: E): boolean {
  return R.is('exact') === false ? R.mayBeZero(R.sub(a, b)) : R.equals(a, b);
}

export function requireCommutative(R: Domain<unknown>): void {
  if (!R.is('approximatelyCommutative')) throw unable('a commutative ring', R);
}

export function requireInverses(R: Domain<unknown>): void {
  if (!dividesByInverting(R)) throw unable('a field', R);
  requireCommutative(R);
}

export function requireField(R: Domain<unknown>): void {
  if (R.is('field')) return;
  throw R.is('finite') && R.cardinality?.() === R.characteristic()
    ? new ChertError('UNABLE', `needs a prime modulus, which ${R.label()} does not have`)
    : unable('a field', R);
}

/** The number of elements of a finite field. */
export function orderOfField(R: Domain<unknown>): bigint {
  requireField(R);
  if (!R.cardinality) throw unable('a finite field', R);
  return R.cardinality();
}

/** Throws the domain's own error unless each of 1, …, n is a unit, or the characteristic is 0. */
export function requireUnitsUpTo<E>(R: Domain<E>, n: number): void {
  if (R.is('finiteCharacteristic') === false) return;
  const characteristic = R.characteristic();
  if (characteristic <= n) R.inv(R.fromInteger(leastFactor(characteristic, n)!));
  const factor = n > 1000 && R.is('field') ? undefined : leastFactor(characteristic, n);
  if (factor !== undefined) R.inv(R.fromInteger(factor));
}

/** The least divisor of m in [2, bound], or 1 for m = 1. */
function leastFactor(m: bigint, bound: number): bigint | undefined {
  if (m === 1n) return m;
  for (let k = 2n; k <= bound; k += k === 2n ? 1n : 2n) if (m % k === 0n) return k;
  return undefined;
}

/** A square root of c, or `undefined` if there is none. */
export function squareRootIn<E>(R: Domain<E>, c: E): E | undefined {
  if (R.isOne(c)) return c;
  if (R.sqrt) return R.sqrt(c);
  throw new ChertError('UNABLE', `${R.label()} does not define square roots`);
}
