// Evaluation of text. A single term stays plain data until a sum gathers it, so that a long list of terms
// costs no kernel call for each.
import { type Algebra, coefficientOf, wholeExponent } from '@chert/ring/internal';
import { divideExactly } from './arithmetic/divide.js';
import { multiply } from './arithmetic/multiply.js';
import { inverse, power } from './arithmetic/power.js';
import { Sparse } from './sparse/sparse.js';

type Term<E> = readonly [coefficient: E, exponents: readonly bigint[]];
type Value<E> = Term<E> | Sparse<E>;

export interface SparseAlgebra<E> extends Algebra<Value<E>> {
  expand(value: Value<E>): Sparse<E>;
}

export function sparseAlgebra<E>(
  { ops, base, variables }: Sparse<E>,
  names: readonly string[],
  convert: (value: unknown) => Sparse<E>,
): SparseAlgebra<E> {
  const zeros = names.map(() => 0n);
  const constant = (c: E): Term<E> => [c, zeros];
  const isTerm = (a: Value<E>): a is Term<E> => !(a instanceof Sparse);
  const expand = (a: Value<E>): Sparse<E> =>
    isTerm(a) ? Sparse.fromTerms(ops, variables, [a]) : a;
  const known = new Map<string, Value<E>>(
    names.map((name, v) => [name, [base.one, zeros.with(v, 1n)]]),
  );
  for (const [name, c] of base.generators()) known.set(name, constant(c));
  return {
    expand,
    number: ({ num, den }) => constant(base.fromRatio(num, den)),
    value: convert,
    names: () => known,
    special(syntax) {
      const c = coefficientOf(base, syntax);
      return c === undefined ? undefined : constant(c);
    },
    sum: (values) =>
      Sparse.sum([
        Sparse.fromTerms(ops, variables, values.filter(isTerm)),
        ...values.filter((a) => a instanceof Sparse),
      ]),
    neg: (a) => (isTerm(a) ? [base.neg(a[0]), a[1]] : a.neg()),
    mul: (a, b) =>
      isTerm(a) && isTerm(b)
        ? [base.mul(a[0], b[0]), a[1].map((e, v) => (b[1][v] === 0n ? e : e + b[1][v]))]
        : multiply(expand(a), expand(b)),
    div: (a, b) =>
      isTerm(a) && isTerm(b) && b[1] === zeros
        ? [base.div(a[0], b[0]), a[1]]
        : divideExactly(expand(a), expand(b)),
    pow(a, exponent) {
      const e = wholeExponent(exponent);
      if (e <= 0n) return e === 0n ? constant(base.one) : power(inverse(expand(a)), -e);
      if (!isTerm(a)) return power(a, e);
      return [
        base.isOne(a[0]) ? a[0] : base.pow(a[0], e),
        a[1] === zeros ? zeros : a[1].map((d) => (d === 0n ? d : d * e)),
      ];
    },
  };
}
