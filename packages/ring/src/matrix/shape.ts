// The shape of a matrix in text, where no space says what it is.
import { ambiguity, asTable, isAmbiguous, isListSyntax, rectangular } from '../text/rows.js';
import { findPart, type ListSyntax, type Syntax, syntaxError } from '../text/syntax.js';

/** The shape of the first list in the tree. A vector is one row, unless GP's `~` makes it a column. */
export function shapeOf(root: Syntax): [rows: number, cols: number] {
  const unclear = findPart(root, isAmbiguous);
  if (unclear) throw ambiguity(unclear);
  const list = findPart(root, isListSyntax);
  if (!list) throw syntaxError('expected a matrix such as [[1, 2], [3, 4]]', root.position);
  const { items } = asTable(list);
  const loose = items.find((item) => !isListSyntax(item));
  if (loose) throw syntaxError('expected a row in brackets', loose.position);
  if (items.length === 0) return [0, 0];
  return [items.length, rectangular(items as ListSyntax[])[0].items.length];
}
