import type { ChertError } from '@chert/ring';
import { plainText } from '@chert/ring/internal/text';
import type { Statement } from './input.js';
import { suggestion } from './spelling.js';

/** How much of a long statement is shown on each side of the fault. */
const CONTEXT = 36;

/** For the signs that other calculators have. */
const HINTS = new Map([
  ['!', '; write factorial(n)'],
  ['%', '; write mod(a, m)'],
  ['|', '; write abs(z)'],
  ['\x1b', '; remove the colour codes'],
  ['\\', '; join the lines, and start a comment with #'],
  ['√', '; write sqrt(z)'],
]);

/** The start of a message about a position in a statement. */
export function headingFor(statement?: Statement, position = 0): string {
  if (!statement?.place) return 'chert: ';
  const { file, line } = statement.place;
  return `chert: ${file}:${line + statement.text.slice(0, position).split('\n').length - 1}: `;
}

/** The message, then the line with a caret under the fault. A misspelt name is sought among `names`. */
export function report(
  error: ChertError,
  statement?: Statement,
  names: readonly string[] = [],
): string {
  const { position } = error;
  const heading = `${headingFor(statement, position)}${error.message}`;
  if (!statement || position === undefined) return heading;
  const { text } = statement;
  const [word] = /^[\p{L}\d_]*/u.exec(plainText(text).slice(position))!;
  const isUnknown = /unknown (name|function)/.test(error.message);
  const sign = /unexpected character/.test(error.message) ? HINTS.get(text[position]) : undefined;
  const hint = isUnknown ? suggestion(word, names) : (sign ?? '');
  const start = Math.max(position - CONTEXT, text.slice(0, position).lastIndexOf('\n') + 1);
  const [line] = text.slice(start, position + CONTEXT).split('\n');
  return `${heading}${hint}\n  ${line.replace(/\p{C}/gu, ' ')}\n  ${' '.repeat(position - start)}^`;
}
