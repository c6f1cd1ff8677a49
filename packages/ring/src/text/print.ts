// Sums of terms, as text and as LaTeX.
import type { Domain } from '../domain/domain.js';
import { checkSize, MAX_TEXT_LENGTH } from '../limits.js';
import { poll } from '../limits/scope.js';

/** How one notation writes powers and products. */
export interface Notation {
  element<E>(R: Domain<E>, c: E): string;
  /** The variable to a positive power. */
  power(name: string, exponent: number | bigint): string;
  /** What stands between the powers of a monomial. */
  readonly separator: string;
  times(coefficient: string, monomial: string): string;
}

export const TEXT: Notation = {
  element: (R, c) => R.format(c),
  power: (name, exponent) => (exponent > 1 ? `${name}^${exponent}` : name),
  separator: '*',
  times: (coefficient, monomial) =>
    `${isSum(coefficient) ? `(${coefficient})` : coefficient}*${monomial}`,
};

export const LATEX: Notation = {
  element: (R, c) => R.latex(c),
  power: (name, exponent) => (exponent > 1 ? `${latexName(name)}^{${exponent}}` : latexName(name)),
  separator: ' ',
  times: (coefficient, monomial) =>
    `${isSum(coefficient) ? `\\left(${coefficient}\\right)` : coefficient} ${monomial}`,
};

/** Writes c·name^exponent, given the text of c. */
export function formatTerm(notation: Notation, c: string, name: string, exponent: number): string {
  return exponent === 0 ? c : formatMultiple(notation, c, notation.power(name, exponent));
}

/** Writes c·monomial, given the text of each. */
export function formatMultiple(notation: Notation, c: string, monomial: string): string {
  if (c === '1') return monomial;
  return c === '-1' ? `-${monomial}` : notation.times(c, monomial);
}

/** Joins terms with their signs. No terms make 0. */
export function formatSum(terms: Iterable<string>): string {
  const pieces: string[] = [];
  let length = 0;
  for (const term of terms) {
    poll();
    length += term.length + 3;
    checkSize('toString', length, MAX_TEXT_LENGTH, 'characters');
    if (pieces.length === 0) pieces.push(term);
    else pieces.push(term.startsWith('-') ? `- ${term.slice(1)}` : `+ ${term}`);
  }
  return pieces.length === 0 ? '0' : pieces.join(' ');
}

/** `console.log` shows this many terms or entries. */
const SHOWN_ITEMS = 100;

/** The first items, with an ellipsis if there are more. */
export function abridged(items: Iterable<string>): string[] {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === SHOWN_ITEMS) return [...shown, '…'];
    shown.push(item);
  }
  return shown;
}

/** Items in square brackets. */
export function formatList(items: readonly string[]): string {
  const length = items.reduce((sum, item) => sum + item.length + 2, 0);
  checkSize('toString', length, MAX_TEXT_LENGTH, 'characters');
  return `[${items.join(', ')}]`;
}

export function latexMatrix(rows: readonly (readonly string[])[]): string {
  const length = rows.flat().reduce((sum, entry) => sum + entry.length + 4, 0);
  checkSize('toLatex', length, MAX_TEXT_LENGTH, 'characters');
  // Without the braces, LaTeX would read a bracket after \\ as its optional argument.
  const lines = rows.map((row) => row.join(' & ').replace(/^\[/, '{}['));
  return `\\begin{pmatrix} ${lines.join(' \\\\ ')} \\end{pmatrix}`;
}

/** Whether the text is one name or one natural number. */
export function isAtom(text: string): boolean {
  return /^[\p{L}\p{M}\d_]+$/u.test(text);
}

/** Whether the text has a sign outside all brackets, other than at its start. */
export function isSum(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 0 && i > 0 && (character === '+' || character === '-')) return true;
  }
  return false;
}

const GREEK =
  /^(alpha|beta|[Gg]amma|[Dd]elta|epsilon|zeta|eta|[Tt]heta|iota|kappa|[Ll]ambda|mu|nu|[Xx]i|[Pp]i|rho|[Ss]igma|tau|[Pp]hi|chi|[Pp]si|[Oo]mega)$/;

/** A variable's name, with final digits as a subscript. No other name becomes a command. */
function latexName(name: string): string {
  const [, stem, index] = /^(.+?)_?(\d*)$/u.exec(name)!;
  const subscript = index ? `_{${index}}` : '';
  if (GREEK.test(stem)) return `\\${stem}${subscript}`;
  if (/^\p{L}$/u.test(stem)) return stem + subscript;
  return `\\mathit{${(index ? stem : name).replaceAll('_', '\\_')}}${subscript}`;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** Any text, set so that LaTeX shows it as it is. */
export function latexText(text: string): string {
  if (/^-?\d+$/.test(text)) return text;
  return `\\text{${text.replace(/[\\^~{}$&#%_]/g, (c) => ESCAPES[c] ?? `\\${c}`)}}`;
}
