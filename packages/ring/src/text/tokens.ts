import { abbreviated, toText, wrongKind } from '../arguments.js';
import { checkBits } from '../limits.js';
import { plainText, showCharacter } from './characters.js';
import { located, type Ratio, syntaxError } from './syntax.js';

export type Token = { readonly position: number; readonly end: number } & (
  | { readonly kind: 'number' | 'superscript'; readonly value: Ratio }
  | { readonly kind: 'scientific'; readonly digits: bigint; readonly exponent: bigint }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: '+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | ',' | '±' | 'end' }
);

const SYMBOL = /\*\*|\+\/-|[-+*/^()[\],±]/y;
const NAME = /[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_][\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{M}\d_₀-₉]*/uy;
const PREFIXED = /0(?:[xX][\da-fA-F][\da-fA-F_]*|[bB][01][01_]*|[oO][0-7][0-7_]*)/y;
const DECIMAL = /(?=\.?\d)([\d_]*)(?:\.([\d_]*))?(?:[eE]([-+]?\d+))?/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const MISPLACED_SEPARATOR = /_(?![\da-fA-F])|\._/;

/** A larger power of ten is left to the domain, which may not need to write it out. */
const MAX_EXPANDED_EXPONENT = 100_000;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Checks that a generator's name would be read as one name, and returns its normal form. */
export function toVariableName(value: unknown, operation: string): string {
  // Unicode's classes take milliseconds to compile, which most programs can be spared.
  if (typeof value === 'string' && /^[a-z]\d*$/i.test(value)) return value;
  const name = toText(value, operation);
  if (matchAt(NAME, name, 0)?.[0] === name) return name.normalize('NFKC');
  throw wrongKind(operation, 'a name of letters, digits and underscores', value);
}

/** Splits the parts of a template into tokens, with the values between them. */
export function* tokenize(parts: readonly string[], values: readonly unknown[]): Generator<Token> {
  let offset = 0;
  for (const [i, part] of parts.entries()) {
    const text = plainText(part);
    for (let at = 0; at < text.length;) {
      if (text[at] === ' ') {
        at++;
        continue;
      }
      const token = readToken(text, at, offset);
      at = token.end - offset;
      yield token;
    }
    offset += text.length;
    if (i < values.length)
      yield { kind: 'value', value: values[i], position: offset, end: ++offset };
  }
  while (true) yield { kind: 'end', position: offset, end: offset };
}

function readToken(text: string, at: number, offset: number): Token {
  const position = offset + at;
  let match = matchAt(SYMBOL, text, at);
  if (match) {
    const kind = match[0] === '**' ? '^' : match[0] === '+/-' ? '±' : (match[0] as '+');
    return { kind, position, end: position + match[0].length };
  }
  if ((match = matchAt(PREFIXED, text, at) ?? matchAt(DECIMAL, text, at))) {
    return readNumber(match, text[at + match[0].length], position);
  }
  if ((match = matchAt(NAME, text, at))) {
    const name = match[0].normalize('NFKC');
    return { kind: 'name', name, position, end: position + match[0].length };
  }
  if ((match = matchAt(SUPERSCRIPT, text, at))) {
    const value = { num: BigInt(plainText(match[0].normalize('NFKC'))), den: 1n };
    return { kind: 'superscript', value, position, end: position + match[0].length };
  }
  throw syntaxError(`unexpected character ${showCharacter(text, at)}`, position);
}

function readNumber(match: RegExpExecArray, next: string | undefined, position: number): Token {
  const [text, whole, fraction = '', exponent = '0'] = match;
  const end = position + text.length;
  if (next === '.') throw syntaxError(`unexpected '.' after ${abbreviated(text)}`, end);
  if (MISPLACED_SEPARATOR.test(whole === undefined ? text : `${whole}.${fraction}`)) {
    throw syntaxError(`'_' must stand between digits in ${abbreviated(text)}`, position);
  }
  located(position, () =>
    checkBits('parse', text.length * (whole === undefined ? 4 : Math.log2(10))),
  );
  if (whole === undefined) {
    return {
      kind: 'number',
      value: { num: BigInt(text.replaceAll('_', '')), den: 1n },
      position,
      end,
    };
  }
  const decimals = fraction.replaceAll('_', '');
  const digits = BigInt(whole.replaceAll('_', '') + decimals);
  if (digits !== 0n && Math.abs(Number(exponent)) > MAX_EXPANDED_EXPONENT) {
    return {
      kind: 'scientific',
      digits,
      exponent: BigInt(exponent) - BigInt(decimals.length),
      position,
      end,
    };
  }
  const value = located(position, () => decimal(digits, Number(exponent) - decimals.length));
  return { kind: 'number', value, position, end };
}

/** digits·10^exponent in lowest terms. */
function decimal(digits: bigint, exponent: number): Ratio {
  if (digits === 0n || exponent === 0) return { num: digits, den: 1n };
  checkBits('parse', Math.abs(exponent) * Math.log2(10));
  if (exponent > 0) return { num: digits * 10n ** BigInt(exponent), den: 1n };
  const [odd, twos] = cancel(digits, 2n, -exponent);
  const [num, fives] = cancel(odd, 5n, -exponent);
  return { num, den: (5n ** BigInt(fives)) << BigInt(twos) };
}

/** Writes n/p^k as m/p^j with j least, and returns m and j. It divides by p, p², p⁴, …. */
function cancel(n: bigint, p: bigint, k: number): [bigint, number] {
  if (k === 0 || n % p !== 0n) return [n, k];
  const [m, squares] = cancel(n / p, p * p, (k - 1) >> 1);
  const j = 2 * squares + ((k - 1) & 1);
  return j > 0 && m % p === 0n ? [m / p, j - 1] : [m, j];
}
