// Evaluation of text as a polynomial. A power of x is kept as a count, and a single term as plain data,
// until a sum gathers them. So a sum of n terms costs O(n), in any order.
import type { Domain } from '../domain/domain.js';
import { foldBalanced } from '../domain/power.js';
import { MAX_ELEMENTS } from '../limits.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { type Algebra, coefficientOf, wholeExponent } from '../text/evaluate.js';
import type { Ratio } from '../text/syntax.js';
import { divideExactly } from './division.js';
import { inverseOf, powerOf } from './power.js';

/** The polynomial f·x^shift. */
interface Shifted<S> {
  readonly f: S;
  readonly shift: number;
}

/** The polynomial c·x^shift. */
interface Term<E> {
  readonly c: E;
  readonly shift: number;
}

type Value<E, S> = Term<E> | Shifted<S>;

/** Terms that are further apart than this on average are added in a tree, where kernels write the zeros. */
const MAX_GAP = 64;

export interface PolyAlgebra<E, S> extends Algebra<Value<E, S>> {
  expand(value: Value<E, S>): S;
}

export function polyAlgebra<E, S>(
  ops: PolyOps<E, S>,
  name: string,
  convert: (value: unknown) => S,
): PolyAlgebra<E, S> {
  const { base, maxLength } = ops;
  const { one } = base;
  const isTerm = (a: Value<E, S>): a is Term<E> => 'c' in a;
  const plain = (f: S): Shifted<S> => ({ f, shift: 0 });
  const constant = (c: E): Term<E> => ({ c, shift: 0 });
  const expand = (a: Value<E, S>): S => ops.shift(packed(a).f, a.shift);
  const shifted = (f: S, shift: number | bigint): Shifted<S> => {
    if (ops.isZero(f)) return plain(f);
    ops.checkLength('parse', ops.length(f) + Number(shift));
    return { f, shift: Number(shift) };
  };

  function packed(a: Value<E, S>): Shifted<S> {
    return isTerm(a) ? shifted(a.c === one ? ops.one : ops.pack([a.c]), a.shift) : a;
  }

  function sum(values: readonly Value<E, S>[]): Shifted<S> {
    const gathered = gather(ops, values.filter(isTerm));
    const parts = gathered ? [gathered, ...values.filter((a) => !isTerm(a))] : values;
    return foldBalanced(
      parts.map(packed).sort((a, b) => a.shift - b.shift),
      (a, b) => ({ f: ops.add(a.f, ops.shift(b.f, b.shift - a.shift)), shift: a.shift }),
    );
  }

  function mul(a: Value<E, S>, b: Value<E, S>): Value<E, S> {
    const shift = a.shift + b.shift;
    if (!isTerm(a) || !isTerm(b) || shift >= maxLength)
      return shifted(ops.mul(packed(a).f, packed(b).f), shift);
    return { c: b.c === one ? a.c : base.mul(a.c, b.c), shift };
  }

  function div(a: Value<E, S>, b: Value<E, S>): Value<E, S> {
    if (isTerm(a) && isTerm(b) && b.shift === 0 && dividesAsTerms(b.c))
      return { c: base.div(a.c, b.c), shift: a.shift };
    const divisor = packed(b).f;
    const isConstant = b.shift === 0 && ops.length(divisor) === 1;
    if (isConstant) return shifted(divideExactly(ops, packed(a).f, divisor), a.shift);
    return plain(divideExactly(ops, expand(a), expand(b)));
  }

  function dividesAsTerms(c: E): boolean {
    return base.is('exact') === true && base.is('field') === true && !base.isZero(c);
  }

  function pow(a: Value<E, S>, exponent: Ratio): Value<E, S> {
    if (isTerm(a) && a.c === one && a.shift > 0 && exponent.den === 1n) {
      const shift = a.shift * Number(exponent.num);
      if (shift >= 0 && shift < maxLength) return { c: one, shift };
    }
    const { f } = packed(a);
    if (exponent.den !== 1n && (a.shift === 0 || ops.isZero(f)) && ops.length(f) <= 1)
      return constant(fractionalPower(base, ops.coeff(f, 0), exponent));
    const e = wholeExponent(exponent);
    if (e === 0n) return constant(one);
    if (e < 0n) return plain(powerOf(ops, inverseOf(ops, expand(a)), -e));
    const shift = BigInt(a.shift) * e;
    if (!ops.isZero(f)) ops.checkLength('pow', shift + BigInt(ops.length(f) - 1) * e + 1n);
    return shifted(f === ops.one ? f : powerOf(ops, f, e), shift);
  }

  return {
    expand,
    number: ({ num, den }) =>
      constant(den === 1n ? base.fromInteger(num) : base.fromRatio(num, den)),
    value: (value) =>
      typeof value === 'object' && base.contains(value) ? constant(value) : plain(convert(value)),
    names() {
      const names = new Map([[name, { c: one, shift: 1 }]]);
      for (const [other, c] of base.generators()) names.set(other, constant(c));
      return names;
    },
    special(syntax) {
      const c = coefficientOf(base, syntax);
      return c === undefined ? undefined : constant(c);
    },
    sum: (values) => (values.length === 1 ? values[0] : sum(values)),
    neg: (a) =>
      isTerm(a) ? { c: base.neg(a.c), shift: a.shift } : { f: ops.neg(a.f), shift: a.shift },
    mul,
    div,
    pow,
  };
}

/** The sum of the terms in one pass, unless there are none, or they lie too far apart for an array. */
function gather<E, S>(ops: PolyOps<E, S>, terms: readonly Term<E>[]): Shifted<S> | undefined {
  const low = terms.reduce((least, { shift }) => Math.min(least, shift), Infinity);
  const length = terms.reduce((most, { shift }) => Math.max(most, shift - low + 1), 0);
  if (length === 0 || length > Math.min(MAX_ELEMENTS, MAX_GAP * terms.length)) return undefined;
  const { base } = ops;
  const { zero } = base;
  const sums = new Array<E>(length).fill(zero);
  for (const { c, shift } of terms) {
    const sum = sums[shift - low];
    sums[shift - low] = sum === zero ? c : base.add(sum, c);
  }
  return { f: ops.pack(sums), shift: low };
}

/** Only the base can tell whether it has such powers. */
function fractionalPower<E>(R: Domain<E>, value: E, exponent: Ratio): E {
  // With no position of its own, an error gets that of the power in the text.
  const position = undefined as never;
  return R.evaluate({
    kind: 'power',
    base: { kind: 'value', value, position },
    exponent: { kind: 'number', value: exponent, position },
    position,
  });
}
