// Numbers as they are written: in any of four bases, with a point, and with a power of ten.
import { abbreviated } from '../arguments.js';
import { checkBits } from '../limits.js';
import { decimalInPieces, powerInPieces, productInPieces } from '../limits/bigints.js';
import { poll } from '../limits/scope.js';
import { matchAt } from './characters.js';
import { located, type Ratio, syntaxError } from './syntax.js';

export type Numeral = { readonly position: number; readonly end: number } & (
  | { readonly kind: 'number'; readonly value: Ratio }
  | { readonly kind: 'scientific'; readonly digits: bigint; readonly exponent: bigint }
);

const PREFIXED = /0(?:[xX][\da-fA-F][\da-fA-F_]*|[bB][01][01_]*|[oO][0-7][0-7_]*)/y;
/** Mathematica writes a precision after a backtick, and the exponent after `*^`. */
const DECIMAL = /(?=\.?\d)([\d_]*)(?:\.([\d_]*))?(?:``?[\d.]*)?(?:(?:[eE]|\*\^)([-+]?\d+))?/y;
/** GP sets the exponent apart, as in `1.5 E-30`. Its first group is the name that this could also be. */
const DETACHED_EXPONENT = / (?=(E\d*))E([-+]?\d+)(?![\w.])/y;
const MISPLACED_SEPARATOR = /_(?![\da-fA-F])|\._/;

/** A larger power of ten is left to the domain, which may not need to write it out. */
const MAX_EXPANDED_EXPONENT = 100_000;

/** Any number of so many digits is below 2⁵³. */
const SAFE_DIGITS = 15;

/** The characters that can go on with a number after its first digits. */
const CONTINUATIONS = '._`eExXbBoO';

/** The number that starts at a position, if one does. `isTaken` tells whether `E` is a name. */
export function readNumeral(
  text: string,
  position: number,
  isTaken: (name: string) => boolean,
): Numeral | undefined {
  return readShortInteger(text, position) ?? readAnyNumeral(text, position, isTaken);
}

/** Long texts are mostly such numbers, so they are read without a pattern. */
function readShortInteger(text: string, position: number): Numeral | undefined {
  let end = position;
  let n = 0;
  for (; end < text.length && end - position <= SAFE_DIGITS; end++) {
    const digit = text.charCodeAt(end) - 48;
    if (digit < 0 || digit > 9) break;
    n = 10 * n + digit;
  }
  if (end === position || end - position > SAFE_DIGITS) return undefined;
  const next = text[end];
  if (next === '*' ? text[end + 1] === '^' : next === ' ' ? text[end + 1] === 'E' : goesOn(next))
    return undefined;
  return { kind: 'number', value: { num: BigInt(n), den: 1n }, position, end };
}

function goesOn(next: string | undefined): boolean {
  return next !== undefined && next !== '+' && next !== '-' && CONTINUATIONS.includes(next);
}

function readAnyNumeral(
  text: string,
  position: number,
  isTaken: (name: string) => boolean,
): Numeral | undefined {
  const match = matchAt(PREFIXED, text, position) ?? matchAt(DECIMAL, text, position);
  if (!match) return undefined;
  const [written, whole, fraction, exponent] = match as (string | undefined)[] as Groups;
  const end = position + written.length;
  if (text[end] === '.') throw syntaxError(`unexpected '.' after ${abbreviated(written)}`, end);
  if (MISPLACED_SEPARATOR.test(whole === undefined ? written : `${whole}.${fraction ?? ''}`)) {
    throw syntaxError(`'_' must stand between digits in ${abbreviated(written)}`, position);
  }
  located(position, () =>
    checkBits('parse', written.length * (whole === undefined ? 4 : Math.log2(10))),
  );
  if (whole === undefined) {
    const value = { num: BigInt(written.replaceAll('_', '')), den: 1n };
    return { kind: 'number', value, position, end };
  }
  const detached = exponent === undefined ? matchAt(DETACHED_EXPONENT, text, end) : null;
  if (!detached || isTaken(detached[1]))
    return scaled(whole, fraction ?? '', exponent ?? '0', position, end);
  if (fraction === undefined)
    throw syntaxError('write a power of ten without a space, or a product with *', end);
  return scaled(whole, fraction, detached[2], position, end + detached[0].length);
}

type Groups = [written: string, whole?: string, fraction?: string, exponent?: string];

/** whole.fraction times a power of ten. */
function scaled(
  whole: string,
  fraction: string,
  exponent: string,
  position: number,
  end: number,
): Numeral {
  const decimals = fraction.replaceAll('_', '');
  const digits = decimalInPieces(whole.replaceAll('_', '') + decimals);
  if (digits !== 0n && Math.abs(Number(exponent)) > MAX_EXPANDED_EXPONENT) {
    const power = BigInt(exponent) - BigInt(decimals.length);
    return { kind: 'scientific', digits, exponent: power, position, end };
  }
  const value = located(position, () => decimal(digits, Number(exponent) - decimals.length));
  return { kind: 'number', value, position, end };
}

/** digits·10^exponent in lowest terms. */
function decimal(digits: bigint, exponent: number): Ratio {
  if (digits === 0n || exponent === 0) return { num: digits, den: 1n };
  checkBits('parse', Math.abs(exponent) * Math.log2(10));
  poll(Math.abs(exponent));
  if (exponent > 0)
    return { num: productInPieces(digits, powerInPieces(10n, BigInt(exponent))), den: 1n };
  const [odd, twos] = cancel(digits, 2n, -exponent);
  const [num, fives] = cancel(odd, 5n, -exponent);
  return { num, den: powerInPieces(5n, BigInt(fives)) << BigInt(twos) };
}

/** Writes n/p^k as m/p^j with j least, and returns m and j. It divides by p, p², p⁴, …. */
function cancel(n: bigint, p: bigint, k: number): [bigint, number] {
  if (k === 0 || n % p !== 0n) return [n, k];
  const [m, squares] = cancel(n / p, p * p, (k - 1) >> 1);
  const j = 2 * squares + ((k - 1) & 1);
  return j > 0 && m % p === 0n ? [m / p, j - 1] : [m, j];
}
