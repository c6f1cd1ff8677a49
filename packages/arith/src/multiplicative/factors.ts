// What multiplicative functions are made from.
import { factor, type FactorOptions, mul, pow } from '@chert/integer';
import { divideExactly } from '@chert/integer/internal';
import { during, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';

export type Factors = readonly (readonly [prime: bigint, exponent: number])[];

/** An integer of any size that is at least `least`. */
export function toNatural(value: unknown, operation: string, least = 0): bigint {
  const n = toBigInt(value, operation);
  if (n < least) throw wrongKind(operation, `an integer of at least ${least}`, value);
  return n;
}

/** The factors of what must be a positive integer. */
export function factorsOf(
  n: unknown,
  options: FactorOptions | undefined,
  operation: string,
): Factors {
  const positive = toNatural(n, operation, 1);
  return during(operation, () => factor(positive, options).factors);
}

/** The multiplicative function that has the value `local` at pᵉ. */
export function multiplicative(factors: Factors, local: (p: bigint, e: number) => bigint): bigint {
  return foldBalanced([1n, ...factors.map(([p, e]) => local(p, e))], mul);
}

/** aᵉ + aᵉ⁻¹·b + … + bᵉ. */
export function geometricSum(a: bigint, b: bigint, e: number): bigint {
  if (e === 1) return a + b;
  if (a === b) return BigInt(e + 1) * pow(a, e);
  return divideExactly(pow(a, e + 1) - pow(b, e + 1), a - b);
}
