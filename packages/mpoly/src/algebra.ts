// Evaluation of text. A single term stays plain data until a sum gathers it, so that a long list of terms
// costs no kernel call for each.
import { type Algebra, coefficientOf, type Ratio, wholeExponent } from '@chert/ring/internal/text';
import { divideExactly } from './arithmetic/divide.js';
import { multiply } from './arithmetic/multiply.js';
import { inverse, power } from './arithmetic/power.js';
import { Monomials } from './sparse/monomials.js';
import { Sparse } from './sparse/sparse.js';

/** c times powers of variables. The list has the number of a variable, then its exponent, and so on. */
interface Term<E> {
  readonly c: E;
  readonly powers: readonly number[];
  /** The sum of the exponents, which must be a safe integer. */
  readonly degree: number;
}

type Value<E> = Term<E> | Sparse<E>;

const NO_POWERS: readonly number[] = [];

/** The terms that are held unpacked at one time. */
export const BATCH = 1024;

export interface SparseAlgebra<E> extends Algebra<Value<E>> {
  expand(value: Value<E>): Sparse<E>;
}

export function sparseAlgebra<E>(
  { ops, base, variables }: Sparse<E>,
  names: readonly string[],
  convert: (value: unknown) => Sparse<E>,
): SparseAlgebra<E> {
  const { one } = base;
  const constant = (c: E): Term<E> => ({ c, powers: NO_POWERS, degree: 0 });
  const isTerm = (a: Value<E>): a is Term<E> => !(a instanceof Sparse);
  const expand = (a: Value<E>): Sparse<E> => (isTerm(a) ? gather([a]) : a);
  const known = new Map<string, Value<E>>(
    names.map((name, v) => [name, { c: one, powers: [v, 1], degree: 1 }]),
  );
  for (const [name, c] of base.generators()) known.set(name, constant(c));

  function gather(terms: readonly Term<E>[]): Sparse<E> {
    const exponents = new Array<bigint>(terms.length * variables).fill(0n);
    for (let t = 0; t < terms.length; t++) {
      const { powers } = terms[t];
      for (let i = 0; i < powers.length; i += 2) {
        const place = t * variables + powers[i];
        exponents[place] += BigInt(powers[i + 1]);
      }
    }
    const monomials = Monomials.fromExponents(variables, terms.length, exponents);
    return Sparse.collected(ops, monomials, ops.pack(terms.map(({ c }) => c)));
  }

  function sum(values: readonly Value<E>[]): Sparse<E> {
    const terms = values.filter(isTerm);
    const parts = values.filter((a) => a instanceof Sparse);
    for (let from = 0; from < terms.length; from += BATCH)
      parts.push(gather(terms.slice(from, from + BATCH)));
    return Sparse.sum(parts);
  }

  function mul(a: Value<E>, b: Value<E>): Value<E> {
    if (!isTerm(a) || !isTerm(b) || !Number.isSafeInteger(a.degree + b.degree))
      return multiply(expand(a), expand(b));
    return {
      c: b.c === one ? a.c : base.mul(a.c, b.c),
      powers: a.degree === 0 ? b.powers : [...a.powers, ...b.powers],
      degree: a.degree + b.degree,
    };
  }

  function pow(a: Value<E>, exponent: Ratio): Value<E> {
    const e = wholeExponent(exponent);
    if (e <= 0n) return e === 0n ? constant(one) : power(inverse(expand(a)), -e);
    const k = Number(e);
    if (!isTerm(a) || (a.degree > 0 && !Number.isSafeInteger(a.degree * k)))
      return power(expand(a), e);
    const c = a.c === one ? one : base.pow(a.c, e);
    if (a.degree === 0) return constant(c);
    return { c, powers: a.powers.map((n, i) => (i % 2 === 0 ? n : n * k)), degree: a.degree * k };
  }

  return {
    expand,
    number: ({ num, den }) =>
      constant(den === 1n ? base.fromInteger(num) : base.fromRatio(num, den)),
    value: (value) =>
      typeof value === 'object' && base.contains(value) ? constant(value) : convert(value),
    names: () => known,
    special(syntax) {
      const c = coefficientOf(base, syntax);
      return c === undefined ? undefined : constant(c);
    },
    sum: (values) => (values.length === 1 ? values[0] : sum(values)),
    neg: (a) => (isTerm(a) ? { c: base.neg(a.c), powers: a.powers, degree: a.degree } : a.neg()),
    mul,
    div: (a, b) =>
      isTerm(a) && isTerm(b) && b.degree === 0
        ? { c: base.div(a.c, b.c), powers: a.powers, degree: a.degree }
        : divideExactly(expand(a), expand(b)),
    pow,
  };
}
