// Evaluation of text as a series. As for polynomials, a power of x is kept as a count until the end.
import { foldBalanced } from '../domain/power.js';
import { ChertError } from '../errors.js';
import { type Algebra, coefficientOf, evaluate, wholeExponent } from '../text/evaluate.js';
import { namesIn, type Ratio, type Syntax, syntaxError } from '../text/syntax.js';
import type { SeriesRing } from './ring.js';
import type { Series } from './series.js';

/** The series f·x^shift, where the shift may be negative. */
interface Shifted<E> {
  readonly f: Series<E>;
  readonly shift: number;
}

/** The methods that text may call. */
export const SERIES_FUNCTIONS = [
  ...(['sqrt', 'invSqrt', 'log', 'exp', 'sin', 'cos', 'tan', 'asin', 'atan'] as const),
  ...(['sinh', 'cosh', 'tanh', 'asinh', 'atanh'] as const),
];

export function evaluateSeries<E>(R: SeriesRing<E>, root: Syntax): Series<E> {
  const plain = (f: Series<E>): Shifted<E> => ({ f, shift: 0 });
  const shifted = (f: Series<E>, shift: number): Shifted<E> => {
    if (Number.isSafeInteger(shift)) return { f, shift };
    throw new ChertError('LIMIT', `pow: an exponent of ${R.name} is past 2^53`);
  };
  const normalised = ({ f, shift }: Shifted<E>): Shifted<E> =>
    f.isZero() ? { f, shift } : shifted(f.shift(-f.valuation), shift + f.valuation);

  function expand({ f, shift }: Shifted<E>): Series<E> {
    if (shift >= 0 || f.valuation >= -shift) return f.shift(shift);
    throw new ChertError('DOMAIN', `parse: the series has a negative power of ${R.name}`);
  }

  function apply(name: (typeof SERIES_FUNCTIONS)[number], a: Shifted<E>): Shifted<E> {
    const value = expand(a)[name]();
    if (value) return plain(value);
    throw new ChertError('DOMAIN', `${name}: the series is not a square`);
  }

  function pow(a: Shifted<E>, exponent: Ratio): Shifted<E> {
    if (exponent.den === 2n) return pow(apply('sqrt', a), { num: exponent.num, den: 1n });
    const e = wholeExponent(exponent);
    const { f, shift } = e < 0n ? normalised(a) : a;
    return shifted(f === R.one ? f : f.pow(e), shift === 0 ? 0 : shift * Number(e));
  }

  function special(syntax: Syntax): Shifted<E> | undefined {
    const coefficient = (): Shifted<E> | undefined => {
      const c = coefficientOf(R.base, syntax);
      return c === undefined ? undefined : plain(R.from([c]));
    };
    if (syntax.kind !== 'call') return coefficient();
    const name = SERIES_FUNCTIONS.find((known) => known === syntax.name);
    if (!name && syntax.name !== 'O') return coefficient();
    // A field of real or complex numbers has its own functions of a constant.
    if (
      name &&
      R.base.hasConstant('i') &&
      namesIn(syntax).every((other) => R.base.hasConstant(other))
    )
      return coefficient();
    if (syntax.args.length !== 1)
      throw syntaxError(`${syntax.name} takes one argument`, syntax.position);
    const argument = evaluate(syntax.args[0], algebra);
    if (name) return apply(name, argument);
    if (argument.f.isOne()) return shifted(R.zero.truncate(0), argument.shift);
    if (argument.shift === 0 && R.base.variables().length > 0) return coefficient();
    throw syntaxError(`O takes a power of ${R.name}`, syntax.position);
  }

  const algebra: Algebra<Shifted<E>> = {
    number: ({ num, den }) => plain(R.from(R.base.fromRatio(num, den))),
    value: (value) => plain(R.from(value as E)),
    names: () =>
      new Map(
        [...R.generators()].map(([name, g]) => [
          name,
          name === R.name ? shifted(R.one, 1) : plain(g),
        ]),
      ),
    sum: (terms) =>
      foldBalanced(
        terms.toSorted((a, b) => a.shift - b.shift),
        (a, b) => shifted(a.f.add(b.f.shift(b.shift - a.shift)), a.shift),
      ),
    neg: (a) => shifted(a.f.neg(), a.shift),
    mul: (a, b) => shifted(a.f.mul(b.f), a.shift + b.shift),
    div(a, b) {
      const divisor = normalised(b);
      return shifted(a.f.div(divisor.f), a.shift - divisor.shift);
    },
    pow,
    special,
  };
  return expand(evaluate(root, algebra));
}
