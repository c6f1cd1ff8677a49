// A result as text, as LaTeX or as JSON.
import { ComplexField, RealField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { type Json, polyRing, seriesRing } from '@chert/ring';
import { Factorization, isMember } from '@chert/ring/internal/domains';
import { Series } from '@chert/ring/internal/polynomials';
import { formatList, latexMatrix } from '@chert/ring/internal/text';
import type { Arguments } from './arguments.js';
import { type Ball, ballsIn, isBall, partsOf } from './balls.js';
import { DEFAULT_DIGITS, type Result } from './calculator.js';
import { isList, isPoly, type Operand, parentOf, show, type Value } from './values.js';

export function render({ value, prec }: Result, { notation, digits }: Arguments): string {
  const shown = digits === undefined ? value : inDecimal(value, prec);
  if (notation === 'latex') return toLatex(shown, digits ?? DEFAULT_DIGITS);
  const text = toText(shown, digits ?? DEFAULT_DIGITS);
  return notation === 'json' ? JSON.stringify({ text, value: toJson(value) }) : text;
}

function inDecimal(value: Value, prec: number): Value {
  const parts = partsOf(value);
  if (parts) return parts.map((part) => inDecimal(part, prec));
  return QQ.contains(value) ? RealField(prec).from(value) : value;
}

/** A polynomial or a series, without those digits of its coefficients that were only for working. */
function rounded(value: Value, digits: number): Value {
  const [ball] = ballsIn(value);
  if (!ball) return value;
  const field = (ball.parent.isComplex ? ComplexField : RealField)({ digits });
  if (isPoly(value)) return polyRing<Ball>(field, value.parent.name).from(value);
  if (!(value instanceof Series)) return value;
  return seriesRing<Ball>(field, value.parent.precision, value.parent.name).from(value);
}

/** An exact ball that fits in the digits needs neither more of them nor a radius. */
function ballText(z: Ball, digits: number, method: 'toString' | 'toLatex'): string {
  const short = ComplexField({ digits }).from(z);
  return z.isExact() && !String(short).includes('[') ? short[method]() : z[method](digits);
}

function toText(value: Value, digits: number): string {
  const parts = partsOf(value);
  if (parts) return formatList(parts.map((part) => toText(part, digits)));
  return isBall(value) ? ballText(value, digits, 'toString') : show(rounded(value, digits));
}

function isTable(rows: readonly Value[]): rows is readonly (readonly Operand[])[] {
  const width = isList(rows[0]) ? rows[0].length : 0;
  return width > 0 && rows.every((row) => isList(row) && row.length === width);
}

function toLatex(value: Value, digits: number): string {
  const each = (items: readonly Value[]): string[] => items.map((item) => toLatex(item, digits));
  const parts = partsOf(value);
  if (parts && isTable(parts)) return latexMatrix(parts.map(each));
  if (parts) return `\\left[${each(parts).join(', ')}\\right]`;
  if (value instanceof Factorization) return value.toLatex();
  if (isBall(value)) return ballText(value, digits, 'toLatex');
  const element = rounded(value, digits);
  return isMember(element) ? element.parent.latex(element) : `\\text{${show(element)}}`;
}

function toJson(value: Value): Json {
  if (value === null || typeof value === 'boolean') return value;
  if (isList(value)) return value.map(toJson);
  return value instanceof Factorization ? value.toJSON() : parentOf(value).serialize(value);
}
