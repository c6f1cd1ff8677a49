// Discrete logarithms, reduced to those in groups of prime order: Pohlig and Hellman, "An improved
// algorithm for computing logarithms over GF(p)" (1978).
import { crt, isqrt, pow } from '@chert/integer';
import type { Domain } from '@chert/ring';
import { type PrimePowers, productOf } from './orders.js';

/** The least e with baseᵉ = a for a fixed base, or `undefined`. */
export type Logarithm<E> = (a: E) => bigint | undefined;

/** Prepares the logarithms to a base of prime order. They are asked only for that order's roots of 1. */
export type PrimeLogarithms<E> = (base: E, order: bigint) => Logarithm<E>;

/**
 * Shanks's method, with a table of at least √order baby steps. `key` tells elements apart, and
 * `oversize` trades a longer table for shorter searches.
 */
export function babyAndGiantSteps<E>(
  R: Domain<E>,
  base: E,
  order: bigint,
  key: (a: E) => unknown,
  oversize = 1,
): Logarithm<E> {
  const stride = Math.min(oversize * (Number(isqrt(order)) + 1), Number(order));
  const babySteps = new Map<unknown, number>();
  let power = R.one;
  for (let i = 0; i < stride; i++, power = R.mul(power, base)) babySteps.set(key(power), i);
  const giantStep = R.inv(power);
  return (a) => {
    for (let taken = 0, rest = a; taken < order; taken += stride, rest = R.mul(rest, giantStep)) {
      const i = babySteps.get(key(rest));
      if (i !== undefined) return BigInt(taken + i);
    }
    return undefined;
  };
}

/** For a base of order pᵉ. It finds the low half of the digits, and then the high half. */
export function inPrimePower<E>(
  R: Domain<E>,
  base: E,
  p: bigint,
  e: number,
  digitOf: Logarithm<E>,
): Logarithm<E> {
  if (e === 1) return digitOf;
  const low = e >> 1;
  const [lowOrder, highOrder] = [pow(p, low), pow(p, e - low)];
  const lowDigits = inPrimePower(R, R.pow(base, highOrder), p, low, digitOf);
  const highDigits = inPrimePower(R, R.pow(base, lowOrder), p, e - low, digitOf);
  const inverse = R.inv(base);
  return (a) => {
    const x = lowDigits(R.pow(a, highOrder));
    if (x === undefined) return undefined;
    const y = highDigits(R.mul(a, R.pow(inverse, x)));
    return y === undefined ? undefined : x + lowOrder * y;
  };
}

/** The logarithms to a base whose order has exactly these factors. */
export function pohligHellman<E>(
  R: Domain<E>,
  base: E,
  order: PrimePowers,
  prepare: PrimeLogarithms<E>,
): Logarithm<E> {
  const size = productOf(order);
  const moduli = order.map(([p, e]) => pow(p, e));
  const parts = order.map(([p, e], i) => {
    const digitOf = prepare(R.pow(base, size / p), p);
    const orZero: Logarithm<E> = (a) => (R.isOne(a) ? 0n : digitOf(a));
    return inPrimePower(R, R.pow(base, size / moduli[i]), p, e, orZero);
  });
  return (a) => {
    if (!R.isOne(R.pow(a, size))) return undefined;
    const residues = parts.map((part, i) => part(R.pow(a, size / moduli[i])));
    return residues.includes(undefined) ? undefined : crt(residues as bigint[], moduli);
  };
}
