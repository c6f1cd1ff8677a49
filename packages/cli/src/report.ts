import type { ChertError } from '@chert/ring';
import { plainText } from '@chert/ring/internal';
import type { Statement } from './input.js';
import { suggestion } from './spelling.js';

/** How much of a long statement is shown on each side of the fault. */
const CONTEXT = 36;

/** For the signs that other calculators have. */
const HINTS = new Map([
  ['!', '; write factorial(n)'],
  ['%', '; write mod(a, m)'],
  ['|', '; write abs(z)'],
  ['√', '; write sqrt(z)'],
]);

/** The message, then the statement with a caret under the fault. A misspelt name is sought among `names`. */
export function report(
  error: ChertError,
  statement?: Statement,
  names: readonly string[] = [],
): string {
  const heading = `chert: ${statement?.place ? `${statement.place}: ` : ''}${error.message}`;
  const { position } = error;
  if (!statement || position === undefined) return heading;
  const [word] = /^[\p{L}\d_]*/u.exec(plainText(statement.text).slice(position))!;
  const isUnknown = /unknown (name|function)/.test(error.message);
  const hint = isUnknown ? suggestion(word, names) : (HINTS.get(statement.text[position]) ?? '');
  const start = Math.max(position - CONTEXT, 0);
  const excerpt = statement.text.slice(start, position + CONTEXT).replace(/\p{C}/gu, ' ');
  return `${heading}${hint}\n  ${excerpt}\n  ${' '.repeat(position - start)}^`;
}
