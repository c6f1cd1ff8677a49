import type { ChertError } from '@chert/ring';
import type { Statement } from './input.js';

/** How much of a long statement is shown on each side of the fault. */
const CONTEXT = 36;

/** The message, then the statement with a caret under the fault. */
export function report(error: ChertError, statement: Statement | undefined): string {
  const heading = `chert: ${statement?.place ? `${statement.place}: ` : ''}${error.message}`;
  if (!statement || error.position === undefined) return heading;
  const start = Math.max(error.position - CONTEXT, 0);
  const excerpt = statement.text.slice(start, error.position + CONTEXT).replace(/\p{C}/gu, ' ');
  return `${heading}\n  ${excerpt}\n  ${' '.repeat(error.position - start)}^`;
}
