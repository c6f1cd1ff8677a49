// What an expression can be worth.
import { QQ, type Rational } from '@chert/integer';
import { ChertError, type Member, type Poly } from '@chert/ring';
import { Factorization, isMember, Poly as PolyClass } from '@chert/ring/internal';

/** An element of some domain. Numbers stay exact rationals until they meet the modulus. */
export type Operand = Rational | Member;

/** `null` is "there is none". */
export type Value = Operand | boolean | null | Factorization<unknown> | readonly Value[];

function expected(what: string, value: Value): ChertError {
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

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function asOperand(value: Value): Operand {
  if (isMember(value)) return value;
  throw expected('a number or a polynomial', value);
}

export function asRational(value: Value): Rational {
  if (QQ.contains(value)) return value;
  throw expected('a rational number', value);
}

export function asInteger(value: Value): bigint {
  if (QQ.contains(value) && value.den === 1n) return value.num;
  throw expected('an integer', value);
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
  return value.parent.format(value);
}
