// Polynomials as lists of terms, for reading and for printing.
import { formatMultiple, type Notation } from '@chert/ring/internal/text';
import type { Sparse } from './sparse/sparse.js';

/** The exponents that are unpacked at a time. */
const EXPONENTS_AT_ONCE = 2 ** 14;

export function* termsOf<E>(f: Sparse<E>): Generator<[coefficient: E, exponents: bigint[]]> {
  const step = Math.ceil(EXPONENTS_AT_ONCE / (f.variables + 1));
  for (let from = 0; from < f.length; from += step) {
    const monomials = f.monomials.slice(from, Math.min(from + step, f.length));
    for (const [i, exponents] of monomials.toArrays().entries())
      yield [f.ops.coeff(f.data, from + i), exponents];
  }
}

export function* formatTerms<E>(
  f: Sparse<E>,
  names: readonly string[],
  notation: Notation,
): Generator<string> {
  for (const [c, exponents] of termsOf(f)) {
    const powers = exponents.flatMap((e, v) => (e > 0n ? [notation.power(names[v], e)] : []));
    const coefficient = notation.element(f.base, c);
    yield powers.length === 0
      ? coefficient
      : formatMultiple(notation, coefficient, powers.join(notation.separator));
  }
}

/** The coefficient of a monomial, by bisection. */
export function coefficientOf<E>(
  { ops, monomials, data, degrees }: Sparse<E>,
  exponents: readonly bigint[],
): E {
  if (exponents.some((e, v) => e > degrees[v])) return ops.base.zero;
  const key = exponents.reduce((sum, e) => (sum << BigInt(monomials.bits)) | e, 0n);
  let [low, high] = [0, monomials.count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (monomials.keyAt(middle) > key) low = middle + 1;
    else high = middle;
  }
  return low < monomials.count && monomials.keyAt(low) === key
    ? ops.coeff(data, low)
    : ops.base.zero;
}

/** Larger monomials first, and then smaller coefficients, where the base has an order. */
export function compareTerms<E>(f: Sparse<E>, g: Sparse<E>): number {
  const others = termsOf(g);
  for (const [c, exponents] of termsOf(f)) {
    const other = others.next();
    if (other.done) return 1;
    const [d, monomial] = other.value;
    const v = exponents.findIndex((e, u) => e !== monomial[u]);
    const order = v >= 0 ? Number(monomial[v] - exponents[v]) : (f.base.compare?.(c, d) ?? 0);
    if (order !== 0) return order;
  }
  return f.length - g.length;
}
