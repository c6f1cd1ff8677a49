// A polynomial, a rational function or a series that is called, as in f(3).
import { ChertError } from '@chert/ring';
import { Fraction, isMember } from '@chert/ring/internal/domains';
import { Series } from '@chert/ring/internal/polynomials';
import { mapLeaves, parseTemplate, type Syntax } from '@chert/ring/internal/text';
import { coefficientsOf, domainOf, reducedFor } from './domains.js';
import { expected, isPoly, isSparse, type Operand, show, type Value } from './values.js';

export function isCallable(value: Value): value is Operand {
  return isMember(value) && !value.parent.isSpace && value.parent.variables().length > 0;
}

function occursIn(f: Operand, variable: string): boolean {
  if (f instanceof Fraction) return [f.num, f.den].some((g) => occursIn(g as Operand, variable));
  return !isSparse(f) || f.degree(variable) > 0;
}

/** Pairs the arguments with the variables that f shows, or with all those of its ring. */
export function byVariable<T>(name: string, f: Operand, args: readonly T[]): Map<string, T> {
  const all = f.parent.variables();
  const shown = all.filter((variable) => occursIn(f, variable));
  const variables = args.length === all.length || shown.length === 0 ? all : shown;
  if (variables.length === args.length) return new Map(variables.map((v, i) => [v, args[i]]));
  const usage = `call it as ${name}(${variables.join(', ')}), or write a product with *`;
  throw new ChertError('DOMAIN', `${name}: ${usage}`);
}

export function valueAt(
  f: Operand,
  point: ReadonlyMap<string, Operand>,
  divide: (a: Operand, b: Operand) => Value,
): Value {
  if (f instanceof Fraction) {
    const [num, den] = [f.num, f.den].map((g) => valueAt(g as Operand, point, divide) as Operand);
    return divide(num, den);
  }
  const args = [...point.values()];
  const R = domainOf(args, coefficientsOf(f.parent));
  const g = reducedFor(f.parent, R).from(f) as Operand;
  if (isPoly(g)) return g.evaluate(R.from(args[0]));
  if (isSparse(g)) return g.evaluate(g.parent.names.map((v) => R.from(point.get(v) ?? 0)));
  if (
    f instanceof Series &&
    (isPoly(args[0]) || args[0] instanceof Series || R.isZero(R.from(args[0])))
  )
    return (f as Series<Operand>).compose(args[0]);
  throw expected('a polynomial or a series as the argument of a series', args[0]);
}

/** The same as a tree, for the domains that read an expression by their own rules. */
export function syntaxAt(f: Operand, point: ReadonlyMap<string, Syntax>, position: number): Syntax {
  return mapLeaves(
    parseTemplate([show(f)], [], Boolean),
    (leaf) => (leaf.kind === 'name' && point.get(leaf.name)) || { ...leaf, position },
  );
}
