import type { Domain } from '@chert/ring';
import type { Sparse } from '../sparse/sparse.js';
import { coefficientsIn, type Point, specialise } from '../sparse/variables.js';

/** f with values from its base for some variables. The last go first, which keeps the terms in order. */
export function specialiseAll<E>(f: Sparse<E>, point: Point<E>): Sparse<E> {
  return point.reduceRight((g: Sparse<E>, a, v) => (a === undefined ? g : specialise(g, v, a)), f);
}

/**
 * f with values from any domain for some variables, all at once, by Horner's rule in each. `convert`
 * takes what is free of those variables into that domain.
 */
export function substitute<E, T>(
  f: Sparse<E>,
  R: Domain<T>,
  point: Point<T>,
  convert: (rest: Sparse<E>) => T,
): T {
  const v = point.findIndex((a, u) => a !== undefined && f.degrees[u] > 0n);
  if (v < 0) return convert(f);
  const parts = coefficientsIn(f, v);
  let sum = R.zero;
  for (const [i, [e, c]] of parts.entries()) {
    const gap = e - (parts[i + 1]?.[0] ?? 0n);
    sum = R.add(sum, substitute(c, R, point, convert));
    if (gap > 0n) sum = R.mul(sum, R.pow(point[v]!, gap));
  }
  return sum;
}
