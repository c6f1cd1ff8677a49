// Orders in a finite commutative group, which come from the factors of the group's own order.
import { divmod, factor, mul, pow } from '@chert/integer';
import { ChertError, type Domain } from '@chert/ring';
import { checkLimits, Scope } from '@chert/ring/internal/limits';

export type PrimePowers = readonly (readonly [prime: bigint, exponent: number])[];

const FACTORING_SECONDS = 20;

/** The factors of the product of some positive integers. It gives up rather than run for hours. */
export function factorInTime(pieces: readonly bigint[], what: string): PrimePowers {
  const scope = new Scope('factor', { timeoutMs: 1000 * FACTORING_SECONDS });
  const exponents = new Map<bigint, number>();
  try {
    for (const piece of pieces) {
      for (const [p, e] of scope.run(() => factor(piece)).factors)
        exponents.set(p, e + (exponents.get(p) ?? 0));
    }
  } catch (cause) {
    // If a limit of the caller's has been passed, that is the error.
    checkLimits();
    if (!(cause instanceof ChertError) || cause.code !== 'LIMIT') throw cause;
    throw new ChertError(
      'LIMIT',
      `factor: ${what} cannot be factored in ${FACTORING_SECONDS} seconds`,
      { cause },
    );
  }
  return [...exponents].sort(([p], [q]) => (p < q ? -1 : 1));
}

/** The factors of qⁿ − 1, which is the product of the cyclotomic values Φ_d(q) over the divisors d of n. */
export function factorPowerMinusOne(q: bigint, n: number): PrimePowers {
  const values = new Map<number, bigint>();
  for (let d = 1; d <= n; d++) {
    if (n % d !== 0) continue;
    let value = pow(q, d) - 1n;
    for (const [smaller, known] of values) if (d % smaller === 0) value = divmod(value, known)[0];
    values.set(d, value);
  }
  return factorInTime([...values.values()], 'the order of the group of units');
}

export function productOf(factors: PrimePowers): bigint {
  return factors.reduce((product, [p, e]) => mul(product, pow(p, e)), 1n);
}

/** The factors of the order of a, given those of a multiple of it. */
export function orderOf<E>(R: Domain<E>, a: E, multiple: PrimePowers): PrimePowers {
  if (R.isOne(a)) return [];
  if (multiple.length === 1) {
    const [[p]] = multiple;
    let e = 0;
    for (let power = a; !R.isOne(power); e++) power = R.pow(power, p);
    return [[p, e]];
  }
  const halves = [multiple.slice(0, multiple.length >> 1), multiple.slice(multiple.length >> 1)];
  return halves.flatMap((half, i) => orderOf(R, R.pow(a, productOf(halves[1 - i])), half));
}

/** Whether a unit generates a cyclic group whose order has these factors. */
export function isGenerator<E>(R: Domain<E>, a: E, order: PrimePowers): boolean {
  const size = productOf(order);
  return order.every(([p]) => !R.isOne(R.pow(a, size / p)));
}
