// The shape of a matrix in text, where no space says what it is.
import { ambiguity, asTable, isAmbiguous, isListSyntax, rectangular } from '../text/rows.js';
import { findPart, type ListSyntax, type Syntax, syntaxError } from '../text/syntax.js';

/** The shape of GP's `matrix(rows, cols)`, whose entries are 0. That is how GP prints a matrix with no rows. */
export function shapeOfZeros(syntax: Syntax): [rows: number, cols: number] | undefined {
  if (syntax.kind !== 'call' || syntax.name !== 'matrix' || syntax.args.length !== 2)
    return undefined;
  const [rows, cols] = syntax.args.map((arg) =>
    arg.kind === 'number' && arg.value.den === 1n ? Number(arg.value.num) : undefined,
  );
  return rows === undefined || cols === undefined ? undefined : [rows, cols];
}

/** The shape of the first list in the tree. A vector is one row, unless GP's `~` makes it a column. */
export function shapeOf(root: Syntax): [rows: number, cols: number] {
  const zeros = shapeOfZeros(root);
  if (zeros) return zeros;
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
