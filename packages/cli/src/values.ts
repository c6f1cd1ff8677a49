// What an expression can be worth.
import type { FieldElement } from '@chert/fq';
import { QQ, type Rational } from '@chert/integer';
import type { MPoly } from '@chert/mpoly';
import {
  ChertError,
  type Domain,
  type Matrix,
  matrix,
  type Member,
  type Poly,
  polyRing,
  vectorSpace,
} from '@chert/ring';
import { Factorization, isMember } from '@chert/ring/internal/domains';
import { Matrix as MatrixClass } from '@chert/ring/internal/matrices';
import { Poly as PolyClass, PolyRing } from '@chert/ring/internal/polynomials';
import { domainOf, sparseRingOf } from './domains.js';

/** An element of some domain. Numbers stay exact rationals until they meet the modulus. */
export type Operand = Rational | Member;

export type Sparse = MPoly<Operand, string>;

/** `null` is "there is none". */
export type Value = Operand | boolean | null | Factorization<unknown> | readonly Value[];

export function expected(what: string, value: Value): ChertError {
  const found = isList(value)
    ? 'a list'
    : isMember(value)
      ? `an element of ${value.parent.label()}`
      : show(value);
  return new ChertError(
    'DOMAIN',
    `expected ${what}, got ${QQ.contains(value) ? show(value) : found}`,
  );
}

export function parentOf(a: Operand): Domain<Operand> {
  return a.parent as Domain<Operand>;
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** A list counts as a vector, and a list of lists as a matrix. */
export function asOperand(value: Value): Operand {
  if (isMember(value)) return value;
  if (!isList(value)) throw expected('a number, a polynomial or a matrix', value);
  if (value.length === 0 || isList(value[0])) return asMatrix(value);
  const entries = asEntries(value);
  return vectorSpace(domainOf(entries, entries[0].parent), entries.length).from(entries);
}

export function asEntries(value: Value): Operand[] {
  return asList(value).map((item) => {
    if (isMember(item)) return item;
    throw expected('a number or a polynomial', item);
  });
}

export function asMatrix(value: Value): Matrix<Operand> {
  if (value instanceof MatrixClass) return value as Matrix<Operand>;
  if (!isList(value) || !value.every(isList))
    throw expected('a matrix such as [[1, 2], [3, 4]]', value);
  const rows = value.map(asEntries);
  const entries = rows.flat();
  return matrix(domainOf(entries, entries[0]?.parent ?? QQ), rows);
}

/** Polynomials in one ring. If all are constants, its variable is x. */
export function asPolys(values: readonly Value[], base: Domain<Operand>): Poly<Operand>[] {
  const items = asEntries(values);
  const R = domainOf(items, items.find(isPoly)?.parent ?? polyRing(base));
  if (!(R instanceof PolyRing)) {
    throw expected('a polynomial in one variable', items.find((item) => !isPoly(item)) ?? R.zero);
  }
  return items.map((item) => (R as PolyRing<Operand>).from(item));
}

/** Polynomials in one ring, which has all of their variables. */
export function asSparse(values: readonly Value[]): Sparse[] {
  const items = asEntries(values);
  const R = sparseRingOf(items.map((item) => item.parent));
  return items.map((item) => R.from(item));
}

export function isSparse(value: Value): value is Sparse {
  return isMember(value) && 'totalDegree' in value;
}

export function asRational(value: Value): Rational {
  if (QQ.contains(value)) return value;
  throw expected('a rational number', value);
}

export function asInteger(value: Value): bigint {
  if (QQ.contains(value) && value.den === 1n) return value.num;
  throw expected('an integer', value);
}

export function isFieldElement(value: Value): value is FieldElement {
  return isMember(value) && 'frobenius' in value;
}

export function asFieldElement(value: Value): FieldElement {
  if (isFieldElement(value)) return value;
  throw expected('an element of the field that --field names', value);
}

export function asList(value: Value): readonly Value[] {
  if (isList(value)) return value;
  throw expected('a list in square brackets', value);
}

export function isPoly(value: Value): value is Poly<Operand> {
  return value instanceof PolyClass;
}

/** A library result as a value: its integers become rationals. */
export function toValue(result: unknown): Value {
  if (typeof result === 'bigint' || typeof result === 'number') return QQ.from(result);
  return Array.isArray(result) ? result.map(toValue) : ((result ?? null) as Value);
}

export function show(value: Value): string {
  if (value === null) return 'none';
  if (isList(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value === 'boolean' || value instanceof Factorization) return value.toString();
  return parentOf(value).format(value);
}
