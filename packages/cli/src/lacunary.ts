// A polynomial in one variable whose terms lie far apart, such as x^(10^7) + 1, is kept as a list of terms until a
// function needs all its coefficients.
import { QQ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { toDense } from '@chert/mpoly/internal';
import type { Domain, Poly } from '@chert/ring';
import { foldBalanced, ResidueClass } from '@chert/ring/internal/domains';
import { combine, type Operation, power } from './arithmetic.js';
import { coefficientsOf } from './domains.js';
import { isPoly, isSparse, type Operand, type Sparse, type Value } from './values.js';

/** Below this degree, the dense form costs no more than the list does. */
const LEAST_DEGREE = 256;
/** It also costs no more where the terms are at most this far apart on average. */
const MAX_GAP = 32;

/** It stands for an element of a `polyRing`, though its terms lie in an `mpolyRing`. */
export class Lacunary {
  constructor(readonly terms: Sparse) {}
}

/** An operand that may still be a list of terms. */
export type LazyOperand = Operand | Lacunary;
export type LazyValue = Value | Lacunary | readonly LazyValue[];

export function hasWideGaps(degree: number, terms: number): boolean {
  return degree >= LEAST_DEGREE && degree > MAX_GAP * terms;
}

/** The cheaper form of a polynomial. One in several variables has only one. */
export function compact(f: Sparse): LazyOperand {
  if (f.parent.names.length > 1) return f;
  return hasWideGaps(Number(f.totalDegree()), f.length) ? new Lacunary(f) : toDense(f);
}

function replaced(value: LazyValue, replace: (terms: Sparse) => Value): Value {
  if (value instanceof Lacunary) return replace(value.terms);
  if (!Array.isArray(value)) return value as Value;
  return value.map((item: LazyValue) => replaced(item, replace));
}

/** The value that it stands for. */
export function expanded(value: LazyValue): Value {
  return replaced(value, toDense);
}

/** A value that prints as it does, and has the same variables, but lies in another ring. */
export function outline(value: LazyValue): Value {
  return replaced(value, (terms) => terms);
}

/** Whether lists of terms over these numbers have kernels. */
function isPacked(numbers: Domain<unknown>): boolean {
  return (
    numbers === QQ || (numbers.cardinality !== undefined && !(numbers.zero instanceof ResidueClass))
  );
}

function termsOf(f: Poly<Operand>): Sparse {
  const { base, name } = f.parent;
  const terms = f.coeffs().flatMap((c, e) => (base.isZero(c) ? [] : [[c, [e]] as const]));
  return mpolyRing(base, [name]).fromTerms(terms);
}

/** The operand as it meets a list of terms of this degree, unless the dense forms are better. */
function asTerms(x: LazyOperand, degree: number): Operand | undefined {
  if (x instanceof Lacunary) return x.terms;
  if (!isPacked(coefficientsOf(x.parent))) return undefined;
  if (isPoly(x)) return hasWideGaps(degree, x.degree) ? termsOf(x) : undefined;
  return isSparse(x) || (!x.parent.isSpace && x.parent.variables().length === 0) ? x : undefined;
}

export function combineLazily(operation: Operation, x: LazyOperand, y: LazyOperand): LazyOperand {
  if (!(x instanceof Lacunary || y instanceof Lacunary)) return combine(operation, x, y);
  const degree = Number(((x instanceof Lacunary ? x : y) as Lacunary).terms.totalDegree());
  const [a, b] = [asTerms(x, degree), asTerms(y, degree)];
  if (!a || !b || (operation === 'div' && isSparse(b) && !isMonomialDivisor(b, a)))
    return combine(operation, expanded(x) as Operand, expanded(y) as Operand);
  const result = combine(operation, a, b) as Sparse;
  return [x, y].some((z) => !(z instanceof Lacunary) && isSparse(z)) ? result : compact(result);
}

/** Any other quotient may have far more terms than its operands, or be a rational function. */
function isMonomialDivisor(g: Sparse, f: Operand): boolean {
  const isAlike = isSparse(f) && f.parent === g.parent && g.parent.base.is('field') === true;
  return isAlike && g.length === 1 && g.divides(f);
}

export function powerLazily(x: LazyOperand, e: bigint): LazyOperand {
  if (x instanceof Lacunary) return e < 0n ? power(toDense(x.terms), e) : compact(x.terms.pow(e));
  const mayBeLacunary =
    isPoly(x) && x.degree < LEAST_DEGREE && hasWideGaps(x.degree * Number(e), 1);
  if (!mayBeLacunary || !isPacked(x.parent.base)) return power(x, e);
  const terms = termsOf(x);
  // A power of t terms has at most (e + 1)^(t − 1).
  const most = terms.length === 1 ? 1 : (Number(e) + 1) ** (terms.length - 1);
  return hasWideGaps(x.degree * Number(e), most) ? compact(terms.pow(e)) : power(x, e);
}

/** f(a), if either is a list of terms. Neighbours are added in a tree, so that few of the partial sums are long. */
export function valueAtLazily(f: LazyValue, a: LazyOperand): LazyOperand | undefined {
  const outer = outline(f);
  const isComposite = a instanceof Lacunary && isPoly(outer) && isPacked(outer.parent.base);
  const list = f instanceof Lacunary ? f.terms : isComposite && termsOf(outer);
  if (!list || list.isZero()) return undefined;
  const shifted = (value: LazyOperand, e: bigint): LazyOperand =>
    combineLazily('mul', value, powerLazily(a, e));
  const { value, shift } = foldBalanced<{ value: LazyOperand; shift: bigint }>(
    list.terms().map(([c, [e]]) => ({ value: c, shift: e })),
    (high, low) => ({
      value: combineLazily('add', shifted(high.value, high.shift - low.shift), low.value),
      shift: low.shift,
    }),
  );
  return shifted(value, shift);
}
