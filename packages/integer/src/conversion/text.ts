import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import { during, toBigInt, toSigned, toText, wrongKind } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';
import { plainText, showCharacter } from '@chert/ring/internal/text';
import { isBelow, NATIVE_FORMAT, NATIVE_PARSE_DIGITS } from '../cutoffs.js';

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const PREFIXES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 };

function toBase(value: unknown, operation: string): number {
  const base = toSigned(value, operation);
  if (base < 2 || base > DIGITS.length) throw wrongKind(operation, 'a base from 2 to 36', value);
  return base;
}

/**
 * The digits of n in a base from 2 to 36, in lower case, in quasi-linear time.
 *
 * @example
 * formatInteger(-255, 16); // '-ff'
 */
export function formatInteger(n: IntegerLike, base: IntegerLike = 10): string {
  const x = toBigInt(n, 'formatInteger');
  const radix = toBase(base, 'formatInteger');
  poll();
  if (isBelow(x, NATIVE_FORMAT)) return x.toString(radix);
  return during('formatInteger', () => native().format(x, radix));
}

/**
 * Reads an integer in a base from 2 to 36, in quasi-linear time. It allows a sign, blanks around
 * the number and `_` between digits. The base is 10 unless it is given, or set by `0x`, `0o` or `0b`.
 *
 * @throws `PARSE` with the `position` of the first character that does not belong.
 * @example
 * parseInteger(' −1_000\n'); // -1000n
 * parseInteger('FF', 16); // 255n
 */
export function parseInteger(text: string, base?: IntegerLike): bigint {
  const given = base === undefined ? undefined : toBase(base, 'parseInteger');
  const raw = toText(text, 'parseInteger');
  if ((given ?? 10) === 10 && /^-?\d+$/.test(raw)) return readDecimal(raw);

  const plain = plainText(raw).trimEnd();
  const [lead, sign] = /^ *([-+]?) */.exec(plain)!;
  const prefixed = PREFIXES[plain.slice(lead.length, lead.length + 2).toLowerCase()] as
    number | undefined;
  const radix = given ?? prefixed ?? 10;
  const start = lead.length + (prefixed === radix ? 2 : 0);
  const digits = plain.slice(start);
  const digit = DIGITS.slice(0, radix);
  const fault = digits.search(new RegExp(`^_|^$|_(?![${digit}])|[^_${digit}]`, 'i'));
  if (fault >= 0) {
    const position = start + fault;
    throw new ChertError('PARSE', `parseInteger: ${explain(plain, position, radix)}`, { position });
  }
  const size = during('parseInteger', () => native().parse(digits.replaceAll('_', ''), radix));
  return sign === '-' ? -size : size;
}

/** The value of decimal digits, after a minus sign or none. */
export function readDecimal(text: string): bigint {
  poll();
  if (text.length < NATIVE_PARSE_DIGITS) return BigInt(text);
  if (text.startsWith('-')) return -readDecimal(text.slice(1));
  return during('parseInteger', () => native().parse(text, 10));
}

function explain(text: string, position: number, radix: number): string {
  switch (text[position] as string | undefined) {
    case undefined:
      return 'there are no digits';
    case ',':
      return 'a comma in a number; write groups as 1_000';
    case ' ':
      return 'a space or line break within the number; write groups as 1_000';
    case '.':
      return 'a point in an integer; QQ.parse reads decimals';
    case '_':
      return "'_' must stand between digits";
    default:
      return `${showCharacter(text, position)} is not a digit in base ${radix}`;
  }
}
