// A polynomial at values that may lie in other domains.
import type { Domain } from '@chert/ring';
import { isList, wrongKind } from '@chert/ring/internal/arguments';
import { domainWith, isMember } from '@chert/ring/internal/domains';
import { specialiseAll, substitute } from './arithmetic/substitute.js';
import type { MPoly } from './mpoly.js';
import { compute } from './operands.js';
import type { Sparse } from './sparse/sparse.js';

function widened(R: Domain<unknown>, values: readonly unknown[]): Domain<unknown> {
  return values.reduce<Domain<unknown>>(domainWith, R);
}

function valueIn<E, V extends string, T>(
  f: MPoly<E, V>,
  R: Domain<T>,
  values: readonly unknown[],
): T {
  const point = values.map((a) => R.from(a as T));
  if ((R as Domain<unknown>) === f.parent.base) {
    return specialiseAll(f.sparse as unknown as Sparse<T>, point).lead;
  }
  return substitute(f.sparse, R, point, (c) => R.from(c.lead as unknown as T));
}

/** The value in the domain that holds both the point and the coefficients. */
export function valueAt<E, V extends string>(f: MPoly<E, V>, point: unknown): unknown {
  const values = f.parent.toPoint(point, 'evaluate');
  return valueIn(f, widened(f.parent.base, values), values);
}

/** The same, but the result stays a polynomial even if no value brings a variable. */
export function composed<E, V extends string>(f: MPoly<E, V>, polys: unknown): unknown {
  const { parent } = f;
  const values = parent.toPoint(polys, 'compose');
  const R = widened(parent.base, values);
  const bringsVariables = R.variables().length > parent.base.variables().length;
  return valueIn(f, bringsVariables ? R : widened(parent, values), values);
}

/** f at the generators of R that have the names of its variables. */
export function imageOf<E, V extends string, T>(f: MPoly<E, V>, R: Domain<T>): T {
  const { degrees } = f.sparse;
  const point = f.parent.names.map((name, v) =>
    degrees[v] > 0n ? R.generatorNamed(name) : R.zero,
  );
  return valueIn(f, R, point);
}

/** f with values for the variables that they name. The constants go in first, which costs least. */
export function withValues<E, V extends string>(f: MPoly<E, V>, values: unknown): MPoly<E, V> {
  if (typeof values !== 'object' || values === null || isList(values) || isMember(values)) {
    throw wrongKind('subs', 'an object such as { x: 2 }', values);
  }
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return compute(
    'subs',
    [f, ...entries.map(([, value]): unknown => value)],
    (R, terms, ...images) => {
      const wrap = (g: Sparse<E>): MPoly<E, V> => R.zero.with(g);
      const given = new Map(entries.map(([name], i) => [R.indexOf(name as V, 'subs'), images[i]]));
      const point = R.names.map((_, v) => given.get(v));
      const constants = point.map((g) => (g?.isConstant() ? g.lead : undefined));
      const polynomials = point.map((g) => g && wrap(g));
      return substitute(specialiseAll(terms, constants), R, polynomials, wrap);
    },
  );
}
