// Checks on what callers pass. Each returns the value in the form that the algorithms use.
import { ChertError } from './errors.js';
import { poll } from './limits/scope.js';

/** An integer: a `bigint`, or a `number` that is a safe integer. */
export type IntegerLike = bigint | number;

/** An array, a typed array or any other finite iterable. */
export type List<T> = ArrayLike<T> | Iterable<T>;

/** A name, or a domain. */
type Named = { toString(): string };

const SHOWN_CHARACTERS = 40;
const SHOWN_INTEGER = 10n ** 40n;
const MAX_LIST_LENGTH = 2 ** 27;
const MAX_ITERATED_LENGTH = 2 ** 24;

/** A short description of any value, for a message. It runs none of the value's own code. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'bigint':
      return -SHOWN_INTEGER < value && value < SHOWN_INTEGER ? String(value) : 'a large integer';
    case 'string':
      return `'${abbreviated(value)}'`;
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) || ArrayBuffer.isView(value) ? 'an array' : 'an object';
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    default:
      return String(value);
  }
}

/** The start of a text, on one line. */
export function abbreviated(text: string): string {
  const start = text.slice(0, SHOWN_CHARACTERS).replace(/\p{Cc}+/gu, ' ');
  return text.length > SHOWN_CHARACTERS ? `${start}…` : start;
}

/** Two names for one message. Where their starts would look alike, each also shows where they first differ. */
export function contrasted(first: Named, second: Named): [string, string] {
  const [a, b] = [first.toString(), second.toString()];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  if (shared < SHOWN_CHARACTERS || a === b) return [abbreviated(a), abbreviated(b)];
  const half = SHOWN_CHARACTERS / 2;
  const shown = (name: string): string =>
    `${abbreviated(name.slice(0, half))}…${abbreviated(name.slice(shared - half / 2))}`;
  return [shown(a), shown(b)];
}

export function wrongKind(operation: string, expected: string, value: unknown): ChertError {
  return new ChertError('DOMAIN', `${operation}: expected ${expected}, got ${describe(value)}`);
}

export function toBigInt(value: unknown, operation: string): bigint {
  if (typeof value === 'bigint') return value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  const expected = Number.isInteger(value)
    ? 'a bigint (numbers past 2^53 are inexact)'
    : 'an integer';
  throw wrongKind(operation, expected, value);
}

/** An integer as a number. Beyond 2⁵³ it is rounded, which does not matter to a size or an index. */
export function toSigned(value: unknown, operation: string): number {
  if (Number.isInteger(value)) return (value as number) + 0;
  const x = Number(toBigInt(value, operation));
  return Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE));
}

/** A size, count or index that is at least `least`. */
export function toSize(value: unknown, operation: string, least = 0): number {
  const size = toSigned(value, operation);
  if (size < least) throw wrongKind(operation, `an integer of at least ${least}`, value);
  return size;
}

export function isList(value: unknown): value is List<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function') return true;
  return Object.hasOwn(value, 'length') && Number.isSafeInteger((value as ArrayLike<0>).length);
}

/** The items of a list. Arrays and typed arrays are not copied. */
export function toList(value: unknown, operation: string): ArrayLike<unknown> {
  if (!isList(value)) throw wrongKind(operation, 'an array', value);
  const tooLong = (): ChertError => new ChertError('LIMIT', `${operation}: the list is too long`);
  if ('length' in value && Number.isSafeInteger(value.length) && !('parent' in value)) {
    if (value.length > MAX_LIST_LENGTH) throw tooLong();
    return value.length > 0 ? value : [];
  }
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) {
    if (items.push(item) > MAX_ITERATED_LENGTH) throw tooLong();
  }
  return items;
}

/** Converts each item of a list. */
export function mapList<T>(value: unknown, operation: string, convert: (item: unknown) => T): T[] {
  const items = toList(value, operation);
  const converted: T[] = [];
  for (let i = 0; i < items.length; i++) {
    poll();
    converted.push(convert(items[i]));
  }
  return converted;
}

export function toText(value: unknown, operation: string): string {
  if (typeof value !== 'string') throw wrongKind(operation, 'text', value);
  return value;
}

export function toBoolean(value: unknown, operation: string): boolean {
  if (typeof value !== 'boolean') throw wrongKind(operation, 'true or false', value);
  return value;
}

export function toChoice<T extends string>(
  value: unknown,
  choices: readonly T[],
  operation: string,
): T {
  if (choices.includes(value as T)) return value as T;
  throw wrongKind(operation, `one of ${choices.map((c) => `'${c}'`).join(', ')}`, value);
}

/** An options object, whose keys must be known: a misspelt option is never silently ignored. */
export function toOptions<T extends object>(
  value: T | undefined,
  keys: readonly (keyof T & string)[],
  operation: string,
): Partial<T> {
  if (value === undefined) return {};
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongKind(operation, 'an options object', value);
  }
  for (const key of Object.keys(value)) {
    if (keys.includes(key as keyof T & string)) continue;
    throw new ChertError(
      'DOMAIN',
      `${operation}: unknown option ${describe(key)}; the options are ${keys.join(', ')}`,
    );
  }
  return value;
}
