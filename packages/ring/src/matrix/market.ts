// The Matrix Market exchange format: a banner, comments, a line of sizes, and an entry on each line.
import { abbreviated } from '../arguments.js';
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import { listOpsOf } from '../storage/array-ops.js';
import { plainText } from '../text/characters.js';
import { parseTemplate } from '../text/parser.js';
import { vocabularyOf } from '../text/read.js';
import { located, syntaxError } from '../text/syntax.js';

const FORMATS = ['coordinate', 'array'] as const;
const FIELDS = ['integer', 'real', 'double', 'complex', 'pattern'] as const;
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;

const INTEGER = /^[-+]?\d+$/;
/** Fortran marks the exponent of a double with D. */
const REAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([eEdD][-+]?\d+)?$/;

/** The fields of a line that is neither blank nor a comment. */
interface Line {
  readonly fields: readonly string[];
  readonly position: number;
}

/** Whether the text starts with the format's banner. */
export function isMatrixMarket(text: unknown): boolean {
  return typeof text === 'string' && /^\s*%%? ?MatrixMarket/i.test(text);
}

function* linesOf(text: string): Generator<Line, undefined> {
  let isBanner = true;
  for (const { 0: line, index } of text.matchAll(/[^\r\n\u0085\u2028\u2029]+/g)) {
    // U+001A ends a DOS file.
    const content = plainText(line)
      .replace(isBanner ? /^ *%+ ?/ : /%.*/, '')
      .replaceAll('\x1a', ' ')
      .trim();
    if (content === '') continue;
    isBanner = false;
    yield { fields: content.split(/ +/), position: index };
  }
}

function keyword<T extends string>(banner: Line, index: number, choices: readonly T[]): T {
  const word = banner.fields.at(index) ?? '';
  const choice = choices.find((known) => known === word.toLowerCase());
  if (choice) return choice;
  const cause = `expected ${choices.join(' or ')} in the banner, found '${abbreviated(word)}'`;
  throw syntaxError(cause, banner.position);
}

function fieldsOf({ fields, position }: Line, names: readonly string[]): readonly string[] {
  if (fields.length === names.length) return fields;
  const cause = `expected ${names.join(', ')} on this line, found '${abbreviated(fields.join(' '))}'`;
  throw syntaxError(cause, position);
}

function natural(field: string, { position }: Line): number {
  if (/^\+?\d+$/.test(field)) return Number(field);
  throw syntaxError(`expected a size or an index, found '${abbreviated(field)}'`, position);
}

/** A file whose header has been read, so that its size is known before any entry is. */
export class MatrixMarket {
  readonly rows: number;
  readonly cols: number;
  private readonly format: (typeof FORMATS)[number];
  private readonly field: (typeof FIELDS)[number];
  private readonly symmetry: (typeof SYMMETRIES)[number];
  private readonly count: number;
  private readonly lines: Generator<Line, undefined>;

  constructor(private readonly text: string) {
    this.lines = linesOf(text);
    const banner = this.next('the banner');
    keyword(banner, 1, ['matrix']);
    this.format = keyword(banner, 2, FORMATS);
    this.field = keyword(banner, 3, FIELDS);
    this.symmetry = keyword(banner, 4, SYMMETRIES);
    fieldsOf(banner, ['MatrixMarket', 'matrix', 'a format', 'a field', 'a symmetry']);
    const isArray = this.format === 'array';
    if (this.field === 'pattern' && (isArray || this.symmetry === 'skew-symmetric'))
      throw syntaxError('a pattern cannot be an array, or skew-symmetric', banner.position);

    const line = this.next('the line of sizes');
    const sizes = fieldsOf(line, isArray ? ['rows', 'columns'] : ['rows', 'columns', 'entries']);
    const [rows, cols, count] = sizes.map((field) => natural(field, line));
    checkSize('parse', Math.max(rows, cols), MAX_ELEMENTS, 'rows or columns');
    if (this.symmetry !== 'general' && rows !== cols)
      throw syntaxError(`a ${this.symmetry} matrix must be square`, line.position);
    const triangle = (rows * (rows + 1)) / 2 - this.firstRow(0) * rows;
    [this.rows, this.cols] = [rows, cols];
    this.count = !isArray ? count : this.symmetry === 'general' ? rows * cols : triangle;
    checkSize('parse', this.count, MAX_ELEMENTS, 'stated entries');
  }

  /** The entries row by row, in the storage of the base. Those that are stated twice are added. */
  entries<E>(base: Domain<E>): unknown {
    const { rows, cols, count, symmetry } = this;
    const ops = listOpsOf(base);
    ops.checkLength('parse', rows * cols);
    const values: E[] = [];
    const places: number[] = [];
    const stated = new Set<number>();
    let [i, j] = [this.firstRow(0) - 1, 0];
    for (let k = 1; k <= count; k++) {
      const line = this.next(`entry ${k} of ${count}`);
      const fields = fieldsOf(line, this.fieldNames());
      if (this.format === 'coordinate') [i, j] = this.placeOf(line);
      else if (++i === rows) i = this.firstRow(++j);
      const [value, mirrored] = this.valuesOf(base, fields, line);
      values.push(value);
      places.push(i * cols + j);
      if (symmetry === 'general') continue;
      if (i === j) {
        if (mirrored === value || base.isZero(this.asymmetricPart(base, fields, line))) continue;
        throw syntaxError(`a ${symmetry} matrix cannot have this on its diagonal`, line.position);
      }
      if (stated.has(j * cols + i))
        throw syntaxError(
          `a ${symmetry} file states only one of two mirrored entries`,
          line.position,
        );
      stated.add(i * cols + j);
      values.push(mirrored);
      places.push(j * cols + i);
    }
    const extra = this.lines.next().value;
    if (extra) throw syntaxError(`more entries follow than the stated ${count}`, extra.position);
    return ops.scatter(ops.pack(values), BigUint64Array.from(places, BigInt), rows * cols);
  }

  private next(what: string): Line {
    const line = this.lines.next().value;
    if (line) return line;
    throw syntaxError(`the text ends where ${what} should be`, this.text.trimEnd().length);
  }

  /** An array goes column by column, and leaves out what its symmetry tells. */
  private firstRow(column: number): number {
    if (this.symmetry === 'general') return 0;
    return this.symmetry === 'skew-symmetric' ? column + 1 : column;
  }

  private fieldNames(): string[] {
    const place = this.format === 'array' ? [] : ['a row', 'a column'];
    if (this.field === 'complex') return [...place, 'a real part', 'an imaginary part'];
    return this.field === 'pattern' ? place : [...place, 'a value'];
  }

  private placeOf(line: Line): [i: number, j: number] {
    const [i, j] = [natural(line.fields[0], line), natural(line.fields[1], line)];
    if (i >= 1 && i <= this.rows && j >= 1 && j <= this.cols) return [i - 1, j - 1];
    const cause = `a ${this.rows} × ${this.cols} matrix has no entry (${i}, ${j}); indices start at 1`;
    throw syntaxError(cause, line.position);
  }

  /** The entry, and the one across the diagonal. */
  private valuesOf<E>(base: Domain<E>, fields: readonly string[], line: Line): [E, E] {
    if (this.field === 'pattern') return [base.one, base.one];
    const re = this.number(base, fields.at(this.field === 'complex' ? -2 : -1)!, line);
    const im = this.imaginaryPart(base, fields, line);
    const value = im === undefined ? re : base.add(re, im);
    if (this.symmetry === 'skew-symmetric') return [value, base.neg(value)];
    return [value, this.symmetry === 'hermitian' && im !== undefined ? base.sub(re, im) : value];
  }

  /** What must be 0 on the diagonal. */
  private asymmetricPart<E>(base: Domain<E>, fields: readonly string[], line: Line): E {
    if (this.symmetry === 'hermitian') return this.imaginaryPart(base, fields, line) ?? base.zero;
    return this.valuesOf(base, fields, line)[0];
  }

  /** The imaginary part times i, unless it is 0. */
  private imaginaryPart<E>(base: Domain<E>, fields: readonly string[], line: Line): E | undefined {
    if (this.field !== 'complex') return undefined;
    const im = this.number(base, fields.at(-1)!, line);
    if (base.isZero(im)) return undefined;
    const i = base.generators().get('i');
    if (i !== undefined && !vocabularyOf(base).isTaken('i')) return base.mul(im, i);
    const cause = `this entry is complex, and ${base.label()} has no i`;
    throw new ChertError('DOMAIN', `parse: ${cause}`, { position: line.position });
  }

  private number<E>(base: Domain<E>, field: string, { position }: Line): E {
    if (field.length < 1000 && INTEGER.test(field))
      return located(position, () => base.fromInteger(BigInt(field)));
    if (!(this.field === 'integer' ? INTEGER : REAL).test(field)) {
      const kind = this.field === 'integer' ? 'an integer' : 'a number such as -1.5e3';
      throw syntaxError(`expected ${kind}, found '${abbreviated(field)}'`, position);
    }
    try {
      return base.evaluate(parseTemplate([field.replace(/d/i, 'e')], [], Boolean));
    } catch (error) {
      throw error instanceof ChertError ? Object.assign(error, { position }) : error;
    }
  }
}
