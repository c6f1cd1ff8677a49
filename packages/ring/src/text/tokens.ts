import { toText, wrongKind } from '../arguments.js';
import { poll } from '../limits/scope.js';
import { matchAt, plainText, showCharacter } from './characters.js';
import { type Numeral, readNumeral } from './numerals.js';
import { type Ratio, syntaxError } from './syntax.js';

const SIGNS = ['+', '-', '*', '/', '^', '(', ')', '[', ']', '{', '}', ',', ';', '~', '±'] as const;
type Sign = (typeof SIGNS)[number];

export type Token =
  | Numeral
  | ({ readonly position: number; readonly end: number } & (
      | { readonly kind: 'superscript'; readonly value: Ratio }
      | { readonly kind: 'name'; readonly name: string }
      | { readonly kind: 'value'; readonly value: unknown }
      | { readonly kind: Sign | 'end' }
    ));

const SIGN_OF_CODE = /* @__PURE__ */ Array.from({ length: 256 }, (_, code) =>
  SIGNS.find((sign) => sign.charCodeAt(0) === code),
);
const NAME = /[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_][\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{M}\d_₀-₉]*/uy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;

/** It stands in the text for each value of a template. */
const PLACEHOLDER = '\ufffc';

/** Checks that a generator's name would be read as one name, and returns its normal form. */
export function toVariableName(value: unknown, operation: string): string {
  // Unicode's classes take milliseconds to compile, which most programs can be spared.
  if (typeof value === 'string' && /^[a-z]\d*$/i.test(value)) return value;
  const name = toText(value, operation);
  if (matchAt(NAME, name, 0)?.[0] === name) return name.normalize('NFKC');
  throw wrongKind(operation, 'a name of letters, digits and underscores', value);
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** A backslash joins a line to the next. Blanks after the joined word keep the later positions right. */
function withLinesJoined(text: string): string {
  return text.replace(/(\\\r?\n[^\s\\]*)+/g, (word) =>
    word.replace(/[\s\\]/g, '').padEnd(word.length),
  );
}

/** The tokens of a template's parts, with the values between them. */
export class Scanner {
  /** The text as it was given, but for broken lines. */
  readonly source: string;
  /** The same in plain characters. */
  readonly text: string;
  readonly #isTaken: (name: string) => boolean;
  readonly #values = new Map<number, unknown>();

  constructor(
    parts: readonly string[],
    values: readonly unknown[],
    isTaken: (name: string) => boolean,
  ) {
    this.#isTaken = isTaken;
    this.source = parts.map(withLinesJoined).join(PLACEHOLDER);
    this.text = plainText(this.source);
    let position = -1;
    for (const [i, value] of values.entries()) {
      position += parts[i].length + 1;
      this.#values.set(position, value);
    }
  }

  /** The first token from a position on. The text counts as ending at `limit`. */
  tokenAt(from: number, limit = this.text.length): Token {
    poll();
    const { text } = this;
    let position = from;
    while (position < limit && text.charCodeAt(position) === 32) position++;
    if (position >= limit) return { kind: 'end', position: limit, end: limit };
    const code = text.charCodeAt(position);
    const sign = SIGN_OF_CODE[code];
    if (sign) return this.#sign(sign, position, limit);
    if (isLetter(code)) {
      let end = position + 1;
      while (end < limit && (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end))))
        end++;
      const isWhole = end === limit || (text.charCodeAt(end) < 128 && text[end] !== '_');
      if (isWhole) return { kind: 'name', name: text.slice(position, end), position, end };
    }
    return readNumeral(text, position, this.#isTaken) ?? this.#unusual(position);
  }

  #sign(kind: Sign, position: number, limit: number): Token {
    const { text } = this;
    const next = text[position + 1];
    if (kind === '*' && next === '*') return { kind: '^', position, end: position + 2 };
    if (kind === '+' && next === '/' && text[position + 2] === '-')
      return { kind: '±', position, end: position + 3 };
    if (kind === '(' && next === '*') {
      const end = this.#afterComments(position);
      if (end > position) return this.tokenAt(end, limit);
    }
    return { kind, position, end: position + 1 };
  }

  /** Mathematica's comments, `(* … *)`, count as blanks. None may hide a value. */
  #afterComments(from: number): number {
    const { text } = this;
    let position = from;
    while (text.startsWith('(*', position)) {
      const closing = text.indexOf('*)', position + 2);
      if (closing < 0 || text.slice(position, closing).includes(PLACEHOLDER)) break;
      for (position = closing + 2; text[position] === ' ';) position++;
    }
    return position;
  }

  #unusual(position: number): Token {
    const { text } = this;
    const values = this.#values;
    if (values.has(position))
      return { kind: 'value', value: values.get(position), position, end: position + 1 };
    let match = matchAt(NAME, text, position);
    if (match) {
      const name = match[0].normalize('NFKC');
      return { kind: 'name', name, position, end: position + match[0].length };
    }
    if ((match = matchAt(SUPERSCRIPT, text, position))) {
      const value = { num: BigInt(plainText(match[0].normalize('NFKC'))), den: 1n };
      return { kind: 'superscript', value, position, end: position + match[0].length };
    }
    throw syntaxError(`unexpected character ${showCharacter(text, position)}`, position);
  }
}
