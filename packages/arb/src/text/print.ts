// Balls in Arb's notation, and floats in their fewest digits.
import type { Num } from '../number/num.js';
import { BITS_PER_DIGIT, type Decimal, rightDigits, toDecimal } from './decimal.js';

export interface Style {
  /** What stands between the imaginary part and i. */
  readonly times: string;
  readonly infinity: string;
  scientific(mantissa: string, exponent: bigint): string;
  ball(mid: string, rad: string): string;
}

export const PLAIN: Style = {
  times: '*',
  infinity: 'inf',
  scientific: (mantissa, exponent) => `${mantissa}e${exponent < 0n ? '' : '+'}${exponent}`,
  ball: (mid, rad) => `[${mid && `${mid} `}+/- ${rad}]`,
};

export const TYPESET: Style = {
  times: ' ',
  infinity: '\\infty',
  scientific: (mantissa, exponent) => `${mantissa} \\cdot 10^{${exponent}}`,
  ball: (mid, rad) => `\\left[${mid && `${mid} `}\\pm ${rad}\\right]`,
};

/** With a point in its place where the exponent is at least `least` and no zeros must be made up. */
function written(
  [negative, digits, exponent]: Decimal,
  style: Style,
  isTrimmed: boolean,
  least = -4,
): string {
  const sign = negative ? '-' : '';
  const pointed = (text: string, at: number): string => {
    let end = text.length;
    while (isTrimmed && end > at && text[end - 1] === '0') end--;
    return end > at ? `${text.slice(0, at)}.${text.slice(at, end)}` : text.slice(0, at);
  };
  if (exponent < least || exponent >= digits.length)
    return style.scientific(sign + pointed(digits, 1), exponent);
  const place = Number(exponent);
  return sign + (place < 0 ? pointed('0'.repeat(-place) + digits, 1) : pointed(digits, place + 1));
}

function withParts(z: Num, style: Style, print: (x: Num) => string): string {
  if (z.isReal) return z.isZero ? '0' : print(z);
  const im = print(z.im);
  const isNegative = im.startsWith('-');
  const size = isNegative ? im.slice(1) : im;
  const term = size === '1' ? 'i' : `${size}${style.times}i`;
  if (z.re.isZero) return isNegative ? `-${term}` : term;
  return `${print(z.re)} ${isNegative ? '-' : '+'} ${term}`;
}

/** Without a count of digits, it has all that the precision holds, but no zeros at the end of an exact number. */
export function printBall(z: Num, style: Style, count?: number): string {
  if (!z.isFinite) return style.ball('', style.infinity);
  return withParts(z, style, (x) => {
    const [mid, rad] = rightDigits(x, count ?? Math.max(Math.floor(z.prec / BITS_PER_DIGIT), 1));
    if (!rad) return written(mid!, style, count === undefined);
    return style.ball(mid ? written(mid, style, false) : '', written(rad, style, false, -2));
  });
}

/** Without a count of digits, it has as many as `readsBack` needs. */
export function printFloat(
  z: Num,
  style: Style,
  count: number | undefined,
  readsBack: (text: string, x: Num) => boolean,
): string {
  return withParts(z, style, (x) => {
    if (count !== undefined) return written(toDecimal(x, count), style, false);
    const least = Math.max(Math.floor((z.prec - 1) / BITS_PER_DIGIT), 1);
    for (let digits = least; ; digits++) {
      const decimal = toDecimal(x, digits);
      if (digits > least + 2 || readsBack(written(decimal, PLAIN, true), x))
        return written(decimal, style, true);
    }
  });
}
