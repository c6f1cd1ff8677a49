// The rows of matrices as other programs write them: fplll's and NTL's `[[1 2] [3 4]]`, and GP's
// `[1, 2; 3, 4]`, `[1, 2]~` and `Mat(…)`.
import { ChertError } from '../errors.js';
import { matchAt } from './characters.js';
import { type ListSyntax, type Syntax, syntaxError } from './syntax.js';
import type { Scanner } from './tokens.js';

/** A row whose entries may be the stretches of text between its blanks. */
export interface Words {
  readonly spans: readonly (readonly [from: number, to: number])[];
  /** Where the `]` or `;` stands that ends the row. */
  readonly end: number;
  /** Whether the row cannot also be one expression, as `1 -2` and `2 x` can. */
  readonly isCertain: boolean;
}

/** A word with a loose operator is part of an expression, and `000` is part of a number. */
const FRAGMENT = /^[*/^]|[-+*/^]$|\+\/-|^0\d/;
/** These are set between the digits of one number, and never between two numbers. */
const DIGIT_GROUPING = /\d[\u00ad\u2009\u200b-\u200f\u202f\u2060]\d/y;
const DETACHED_EXPONENT = /[\d.] E[-+]?\d/y;
/** GP has blanks on both sides of a sign within an entry, and none after a sign that starts one. */
const INNER_SIGN = / [-+] [^ ]/y;

/** The words of the row that starts at a position. A row with commas or inner lists has none. */
export function wordsAt({ source, text }: Scanner, start: number): Words | undefined {
  const spans: [number, number][] = [];
  let isCertain = false;
  let from = start;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if ('[{±'.includes(character) || (character === ',' && depth === 0)) return undefined;
    if (character === '(') depth++;
    if (character === ')') depth--;
    const endsRow = character === ']' || character === ';';
    if (endsRow && depth !== 0) return undefined;
    if (!endsRow && (character !== ' ' || depth !== 0)) continue;
    if (at > from) {
      if (matchAt(DETACHED_EXPONENT, text, at - 1)) continue;
      if (matchAt(INNER_SIGN, text, at) || matchAt(INNER_SIGN, text, at - 2)) continue;
      const word = text.slice(from, at);
      if (FRAGMENT.test(word) || matchAt(DIGIT_GROUPING, source, at - 1)) return undefined;
      // In one expression, a number can follow only an operator or a round bracket.
      isCertain ||= spans.length > 0 && text[spans.at(-1)![1] - 1] !== ')' && /^[\d.]/.test(word);
      spans.push([from, at]);
    }
    if (endsRow) return { spans, end: at, isCertain };
    from = at + 1;
  }
  return undefined;
}

export function listOf(items: readonly Syntax[], position: number): ListSyntax {
  return { kind: 'list', items, position };
}

export const isListSyntax = (syntax: Syntax): syntax is ListSyntax => syntax.kind === 'list';

/** Whether a list has the two readings that `[1 -2]` has. */
export const isAmbiguous = (syntax: Syntax): boolean =>
  isListSyntax(syntax) && syntax.words !== undefined;

export function ambiguity({ position }: Syntax): ChertError {
  return syntaxError(
    'this row may have one entry or several; put commas between entries',
    position,
  );
}

/** The row with its words as its items, if it can be read so. */
export function byWords(row: ListSyntax): ListSyntax {
  return row.words ? { ...listOf(row.words, row.position), layout: 'words' } : row;
}

/** The list of these items. If blanks part the entries of one, they do so in all. Columns stand side by side. */
export function tableOf(items: readonly Syntax[], position: number): ListSyntax {
  if (items.length === 0 || !items.every(isListSyntax)) return listOf(items, position);
  if (items.length === 1 && items[0].layout === 'stack') return listOf(items[0].items, position);
  const columns = items.filter((item) => item.layout === 'column');
  if (columns.length === items.length) return transposed(listOf(columns, position));
  if (columns.length > 0) throw syntaxError('a column stands among rows', columns[0].position);
  const hasWords = items.some((row) => row.layout === 'words' && row.items.length > 1);
  return listOf(hasWords ? items.map(byWords) : items, position);
}

/** Rows that follow one another with no comma. */
export function stackOf(parts: readonly Syntax[]): ListSyntax {
  const rows = parts.map((part) => {
    const row = isListSyntax(part) ? byWords(part) : undefined;
    if (row?.layout === 'words') return row;
    throw syntaxError(
      'a comma or an operator is missing between square brackets, or an entry has a blank in it',
      part === parts[0] ? parts[1].position : part.position,
    );
  });
  return { ...listOf(rectangular(rows), rows[0].position), layout: 'stack' };
}

export function rectangular(rows: readonly ListSyntax[]): readonly ListSyntax[] {
  const { length } = rows[0].items;
  const odd = rows.find((row) => row.items.length !== length);
  if (!odd) return rows;
  const cause = `this row has ${odd.items.length} entries, and the first has ${length}`;
  throw new ChertError('MISMATCH', `parse: ${cause}`, { position: odd.position });
}

/** GP's `~`. */
export function transposed(list: ListSyntax): ListSyntax {
  const { items, position } = list;
  const unclear = [list, ...items].find(isAmbiguous);
  if (unclear) throw ambiguity(unclear);
  if (items.length === 0 || !items.every(isListSyntax))
    return { ...listOf(items, position), layout: list.layout === 'column' ? undefined : 'column' };
  const rows = rectangular(items);
  const column = (j: number): Syntax[] => rows.map((row) => row.items[j]);
  return listOf(
    rows[0].items.map((_, j) => listOf(column(j), position)),
    position,
  );
}

/** GP's `Mat`: the rows of the matrix that a scalar, a vector or a matrix stands for. */
export function asTable(syntax: Syntax): ListSyntax {
  const { position } = syntax;
  if (!isListSyntax(syntax)) return listOf([listOf([syntax], position)], position);
  if (syntax.items.length === 0 || syntax.items.some(isListSyntax)) return syntax;
  if (syntax.layout !== 'column') return listOf([syntax], position);
  return listOf(
    syntax.items.map((item) => listOf([item], item.position)),
    position,
  );
}
