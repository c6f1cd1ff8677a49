// Evaluation of text as a matrix or a vector: lists in square brackets hold the entries.
import type { Domain } from '../domain/domain.js';
import { coefficientOf, algebraOf, evaluate } from '../text/evaluate.js';
import type { Syntax } from '../text/syntax.js';

/** `depth` is how deeply the lists of one element nest. */
export function evaluateWithLists<T>(
  space: Domain<T>,
  base: Domain<unknown>,
  depth: number,
  root: Syntax,
): T {
  const entriesOf = (syntax: Syntax, levels: number): unknown =>
    levels > 0 && syntax.kind === 'list'
      ? syntax.items.map((item) => entriesOf(item, levels - 1))
      : base.evaluate(syntax);

  // Scalars stay in the base until they meet a list, since not every space holds them.
  type Value = { readonly scalar: unknown } | { readonly element: T };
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
        if (syntax.kind === 'list') return { element: space.from(entriesOf(syntax, depth) as T) };
        const scalar = coefficientOf(base, syntax);
        return scalar === undefined ? undefined : { scalar };
      },
    }),
  );
}
