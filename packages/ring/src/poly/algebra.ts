// Evaluation of text as a polynomial. A power of x is kept as a count until the end, so that a sum
// of n terms costs O(n log n) and not O(n²).
import { foldBalanced } from '../domain/power.js';
import { type Algebra, coefficientOf, wholeExponent } from '../text/evaluate.js';
import { divideExactly } from './division.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { inverseOf, powerOf } from './power.js';
import { type Domain } from '../domain/domain.js';
import { type Ratio } from '../text/syntax.js';

/** The polynomial f·x^shift. */
export interface Shifted<S> {
  readonly f: S;
  readonly shift: number;
}

export function shiftedAlgebra<E, S>(
  ops: PolyOps<E, S>,
  name: string,
  convert: (value: unknown) => S,
): Algebra<Shifted<S>> {
  const plain = (f: S): Shifted<S> => ({ f, shift: 0 });
  const constant = (c: E): Shifted<S> => plain(ops.pack([c]));
  const expand = ({ f, shift }: Shifted<S>): S => ops.shift(f, shift);
  const shifted = (f: S, shift: number | bigint): Shifted<S> => {
    if (ops.isZero(f)) return plain(f);
    ops.checkLength('parse', ops.length(f) + Number(shift));
    return { f, shift: Number(shift) };
  };
  return {
    number: ({ num, den }) => constant(ops.base.fromRatio(num, den)),
    value: (value) => plain(convert(value)),
    names() {
      const names = new Map([[name, shifted(ops.one, 1)]]);
      for (const [other, c] of ops.base.generators()) names.set(other, constant(c));
      return names;
    },
    special(syntax) {
      const c = coefficientOf(ops.base, syntax);
      return c === undefined ? undefined : constant(c);
    },
    sum: (terms) =>
      foldBalanced(
        terms.toSorted((a, b) => a.shift - b.shift),
        (a, b) => ({ f: ops.add(a.f, ops.shift(b.f, b.shift - a.shift)), shift: a.shift }),
      ),
    neg: (a) => ({ f: ops.neg(a.f), shift: a.shift }),
    mul: (a, b) => shifted(ops.mul(a.f, b.f), a.shift + b.shift),
    div(a, b) {
      const isConstant = b.shift === 0 && ops.length(b.f) === 1;
      if (isConstant) return shifted(divideExactly(ops, a.f, b.f), a.shift);
      return plain(divideExactly(ops, expand(a), expand(b)));
    },
    pow(a, exponent) {
      if (exponent.den !== 1n && a.shift === 0 && ops.length(a.f) <= 1) {
        return constant(fractionalPower(ops.base, ops.coeff(a.f, 0), exponent));
      }
      const e = wholeExponent(exponent);
      if (e === 0n) return plain(ops.one);
      if (e < 0n) return plain(powerOf(ops, inverseOf(ops, expand(a)), -e));
      const shift = BigInt(a.shift) * e;
      if (!ops.isZero(a.f)) ops.checkLength('pow', shift + BigInt(ops.length(a.f) - 1) * e + 1n);
      return shifted(a.f === ops.one ? a.f : powerOf(ops, a.f, e), shift);
    },
  };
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
