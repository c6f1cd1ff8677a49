// Evaluation of text as a matrix or a vector: lists in square brackets hold the entries.
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { coefficientOf, algebraOf, evaluate } from '../text/evaluate.js';
import { layersOf } from '../text/residues.js';
import { asTable, byWords, isListSyntax, listOf } from '../text/rows.js';
import { type ListSyntax, productOfColumn, type Syntax } from '../text/syntax.js';
import { shapeOfZeros } from './shape.js';

/** The list as a space of this shape reads it: a vector may be a row or a column, and `[1 -2]` fills its width. */
function fitted(list: ListSyntax, shape: readonly number[]): ListSyntax {
  const filled = (row: ListSyntax, width: number): ListSyntax => (width === 1 ? row : byWords(row));
  if (shape.length === 2) {
    // GP prints every matrix with no columns as [;].
    if (list.items.length === 0 && shape[1] === 0)
      return listOf(Array<Syntax>(shape[0]).fill(list), list.position);
    const rows = asTable(list).items.map((row) =>
      isListSyntax(row) ? filled(row, shape[1]) : row,
    );
    return listOf(rows, list.position);
  }
  const { items } = list;
  if (items.length === 0 || !items.every(isListSyntax)) return filled(list, shape[0]);
  if (items.length === 1) return filled(items[0], shape[0]);
  const isColumn = items.every((row) => row.items.length === 1 && !row.words);
  return isColumn
    ? listOf(
        items.map((row) => row.items[0]),
        list.position,
      )
    : list;
}

/** `shape` is the length of a vector, or the rows and columns of a matrix. */
export function evaluateWithLists<T>(
  space: Domain<T>,
  base: Domain<unknown>,
  shape: readonly number[],
  root: Syntax,
): T {
  const entriesOf = (syntax: Syntax, levels: number): unknown =>
    levels > 0 && syntax.kind === 'list'
      ? syntax.items.map((item) => entriesOf(item, levels - 1))
      : base.evaluate(syntax);

  // Scalars stay in the base until they meet a list, since not every space holds them.
  type Value = { readonly scalar: unknown } | { readonly element: T };
  let hasColumn = false;
  const scalars = algebraOf(base);
  const elementOf = (v: Value): T => ('element' in v ? v.element : space.from(v.scalar as T));
  const scaled = (element: T, c: unknown): Value => ({
    element: (element as { mul(c: unknown): T }).mul(c),
  });
  return elementOf(
    evaluate<Value>(root, {
      number: (ratio) => ({ scalar: scalars.number(ratio) }),
      value: (v) =>
        typeof v === 'bigint' || typeof v === 'number' || base.contains(v)
          ? { scalar: scalars.value(v) }
          : { element: space.from(v) },
      names: () => new Map([...base.generators()].map(([name, scalar]) => [name, { scalar }])),
      sum: (terms) =>
        terms.every((v) => 'scalar' in v)
          ? { scalar: scalars.sum(terms.map((v) => v.scalar)) }
          : { element: terms.map(elementOf).reduce((a, b) => space.add(a, b)) },
      neg: (v) =>
        'scalar' in v ? { scalar: base.neg(v.scalar) } : { element: space.neg(v.element) },
      mul(a, b) {
        if ('scalar' in b)
          return 'scalar' in a
            ? { scalar: base.mul(a.scalar, b.scalar) }
            : scaled(a.element, b.scalar);
        if ('scalar' in a && base.is('approximatelyCommutative'))
          return scaled(b.element, a.scalar);
        if (hasColumn && shape.length === 1) throw productOfColumn();
        return { element: space.mul(elementOf(a), b.element) };
      },
      div(a, b) {
        if (!('scalar' in b)) return { element: space.div(elementOf(a), b.element) };
        if ('scalar' in a) return { scalar: base.div(a.scalar, b.scalar) };
        return { element: (a.element as { div(c: unknown): T }).div(b.scalar) };
      },
      pow: (a, e) =>
        'scalar' in a
          ? { scalar: scalars.pow(a.scalar, e) }
          : { element: algebraOf(space).pow(a.element, e) },
      special(syntax) {
        if (syntax.kind === 'list') {
          hasColumn ||= syntax.layout === 'column';
          // Where the entries are lists themselves, every bracket counts.
          const list = layersOf(base).some((R) => R.isSpace) ? syntax : fitted(syntax, shape);
          return { element: space.from(entriesOf(list, shape.length) as T) };
        }
        const zeros = shapeOfZeros(syntax);
        if (zeros?.join() === shape.join()) return { element: space.zero };
        if (zeros)
          throw new ChertError('MISMATCH', `parse: this matrix does not fit ${space.label()}`);
        const scalar = coefficientOf(base, syntax);
        return scalar === undefined ? undefined : { scalar };
      },
    }),
  );
}
