import { ChertError, type Domain, type Series, seriesRing } from '@chert/ring';
import { isMember, unlessRefused } from '@chert/ring/internal/domains';
import { mapLeaves, type Syntax } from '@chert/ring/internal/text';
import { isBall } from './balls.js';
import type { Operand, Value } from './values.js';

function seriesOver(
  base: Domain<Operand>,
  n: bigint,
  name: string,
  syntax: Syntax,
): Series<Operand> {
  const first = seriesRing(base, n, name).evaluate(syntax);
  // Dividing by the variable loses terms, which a second try makes up for.
  const lost = n - BigInt(first.precision);
  return lost === 0n ? first : first.parent.from(seriesRing(base, n + lost, name).evaluate(syntax));
}

/**
 * The series of an expression to n terms, where some of its names already have values. One that has no exact
 * coefficients is over `reals`, if there are such.
 */
export function expand(
  root: Syntax,
  base: Domain<Operand>,
  n: bigint,
  valueOf: (name: string) => Value | undefined,
  reals?: () => Domain<Operand>,
): Series<Operand> {
  const variables = new Set<string>();
  let balls: Domain<Operand> | undefined;
  const syntax = mapLeaves(root, (leaf) => {
    if (leaf.kind === 'ball') balls ??= reals?.();
    if (leaf.kind !== 'name' || base.generators().has(leaf.name)) return leaf;
    const value = valueOf(leaf.name);
    if (value === undefined) variables.add(leaf.name);
    else if (isBall(value)) balls = balls?.absorbs(value.parent) ? balls : value.parent;
    else if (isMember(value)) value.parent.variables().forEach((name) => variables.add(name));
    return value === undefined ? leaf : { kind: 'value', value, position: leaf.position };
  });
  if (variables.size > 1) {
    throw new ChertError('DOMAIN', `a series has one variable, not ${[...variables].join(', ')}`);
  }
  const [name = 'x'] = variables;
  if (balls || !reals) return seriesOver(balls ?? base, n, name, syntax);
  return (
    unlessRefused(['DOMAIN'], () => seriesOver(base, n, name, syntax)) ??
    seriesOver(reals(), n, name, syntax)
  );
}
