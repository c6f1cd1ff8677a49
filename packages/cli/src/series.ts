import { ChertError, type Domain, type Series, seriesRing } from '@chert/ring';
import { isMember, mapLeaves, type Syntax } from '@chert/ring/internal';
import type { Operand, Value } from './values.js';

/** The series of an expression to n terms, where some of its names already have values. */
export function expand(
  root: Syntax,
  base: Domain<Operand>,
  n: bigint,
  names: ReadonlyMap<string, Value>,
): Series<Operand> {
  const variables = new Set<string>();
  const syntax = mapLeaves(root, (leaf) => {
    if (leaf.kind !== 'name' || base.generators().has(leaf.name)) return leaf;
    const value = names.get(leaf.name);
    for (const name of value === undefined
      ? [leaf.name]
      : isMember(value)
        ? value.parent.variables()
        : [])
      variables.add(name);
    return value === undefined ? leaf : { kind: 'value', value, position: leaf.position };
  });
  if (variables.size > 1) {
    throw new ChertError('DOMAIN', `a series has one variable, not ${[...variables].join(', ')}`);
  }
  const [name = 'x'] = variables;
  const first = seriesRing(base, n, name).evaluate(syntax);
  // Dividing by the variable loses terms, which a second try makes up for.
  const lost = n - BigInt(first.precision);
  return lost === 0n ? first : first.parent.from(seriesRing(base, n + lost, name).evaluate(syntax));
}
