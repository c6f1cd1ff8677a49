// FLINT's plain format: the length, the modulus if there is one, and the coefficients from the
// constant term up, as in "3 7  1 0 3".
import { abbreviated, contrasted } from '../arguments.js';
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { checkSize, MAX_TEXT_LENGTH } from '../limits.js';
import { plainText } from '../text/characters.js';
import { located, syntaxError } from '../text/syntax.js';

/** The modulus of Z/n, or 0 for ZZ and QQ. */
function modulusOf(base: Domain<unknown>): bigint {
  if (base.isIntegers || base.isRationals) return 0n;
  if (base.cardinality && base.cardinality() === base.characteristic()) return base.cardinality();
  throw new ChertError('UNABLE', `FLINT's format is for Zmod, ZZ and QQ, not ${base.label()}`);
}

export function formatFlint<E>(base: Domain<E>, coefficients: readonly E[]): string {
  const modulus = modulusOf(base);
  const header = modulus === 0n ? `${coefficients.length}` : `${coefficients.length} ${modulus}`;
  let length = 0;
  const fields = coefficients.map((c) => {
    const field = base.format(c);
    checkSize('toFlintString', (length += field.length + 1), MAX_TEXT_LENGTH, 'characters');
    return field;
  });
  return fields.length === 0 ? header : `${header}  ${fields.join(' ')}`;
}

export function parseFlint<E>(base: Domain<E>, text: string): E[] {
  const modulus = modulusOf(base);
  const fields = plainText(text).matchAll(/\S+/g);
  const next = (what: string, pattern: RegExp): RegExpExecArray => {
    const field = fields.next().value;
    if (!field) throw syntaxError(`the text ends where ${what} should be`, text.length);
    if (pattern.test(field[0])) return field;
    throw syntaxError(`expected ${what}, got '${abbreviated(field[0])}'`, field.index);
  };

  const length = Number(next('the length', /^\d+$/)[0]);
  const stated = modulus === 0n ? '0' : next('the modulus', /^\d+$/)[0];
  if (BigInt(stated) !== modulus) {
    const [found, own] = contrasted(`Zmod(${stated})`, base);
    throw new ChertError('MISMATCH', `the text is over ${found}, not ${own}`);
  }
  const coefficients: E[] = [];
  while (coefficients.length < length) {
    const field = next(`coefficient ${coefficients.length + 1} of ${length}`, /^[-+]?\d+(\/\d+)?$/);
    const [num, den = 1n] = field[0].split('/').map(BigInt);
    coefficients.push(located(field.index, () => base.fromRatio(num, den)));
  }
  const extra = fields.next().value;
  if (extra) throw syntaxError(`more coefficients follow than the stated ${length}`, extra.index);
  return coefficients;
}
