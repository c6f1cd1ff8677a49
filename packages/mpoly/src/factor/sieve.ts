// Which degrees in the first variable x the factors can have, from the Newton polygon and from the degrees of
// the factors at points: Musser, "On the efficiency of a polynomial irreducibility test" (1978).
import { nextPrime } from '@chert/integer';
import { Image, type Integers } from '@chert/integer/internal';
import type { Rng } from '@chert/ring';
import { range } from '@chert/ring/internal/matrices';
import { distinctDegrees, Frobenius, polyGcd } from '@chert/ring/internal/polynomials';
import { isOverZ } from '../sparse/content.js';
import type { Data, Sparse } from '../sparse/sparse.js';
import { collapse, termValues } from '../sparse/variables.js';
import { Polygon } from './polygon.js';

/** Below this degree in x, lifting costs no more than further points would. */
const SIEVED_DEGREE = 24;
/** The search ends after this many points in a row that rule out nothing. */
const PATIENCE = 3;
/** Over a finite field it goes on for longer from this degree in the second variable, where lifting is far dearer. */
export const LONG_LIFTING = 256;
const LONG_PATIENCE = 5;
/** It also ends after this many at which f loses its degree or stops being square-free. */
const MOST_BAD_POINTS = 12;
/** Integers are taken modulo primes from here on. Small ones are the cheapest to factor modulo. */
const LEAST_PRIME = 100n;

export interface Sieved<E> {
  readonly isIrreducible: boolean;
  /** Bit d is clear if no factor has the degree d. */
  readonly possible: bigint;
  /** Over a finite field, the good point that gave the fewest factors, if there was any. */
  readonly point?: readonly (E | undefined)[];
}

/** f at a point of a finite field, or `undefined` if it loses its degree there or stops being square-free. */
export function imageAt<E>(f: Sparse<E>, point: readonly (E | undefined)[]): Data {
  const { ops } = f;
  const g = collapse(f, 0, termValues(f, point));
  if (ops.degree(g) < f.degrees[0]) return undefined;
  return ops.degree(polyGcd(ops, g, ops.derivative(g))) === 0 ? g : undefined;
}

/** The degrees of the factors of f at a point, if that point is good. */
function degreesAt<E>(f: Sparse<E>, point: readonly (E | undefined)[]): number[] | undefined {
  const { ops } = f;
  const g = imageAt(f, point);
  if (g === undefined) return undefined;
  return [...distinctDegrees(new Frobenius(ops, ops.monic(g)))].flatMap(([product, d]) =>
    Array<number>(ops.degree(product) / d).fill(d),
  );
}

/** Over Z, the images that keep the degree in x. Over a finite field, f itself again and again. */
export function* finiteImages<E>(f: Sparse<E>): Generator<Sparse<E>, never> {
  for (let p = LEAST_PRIME; ;) {
    if (!isOverZ(f)) {
      yield f;
      continue;
    }
    p = nextPrime(p);
    const image = Image.modulo(p, true);
    const g = f.withData(image.reduce(f.data as Integers), image);
    if (g.degrees[0] === f.degrees[0]) yield g as Sparse<unknown> as Sparse<E>;
  }
}

function patienceFor<E>(f: Sparse<E>): number {
  if (f.degrees[0] < SIEVED_DEGREE) return 0;
  return !isOverZ(f) && f.degrees[1] >= LONG_LIFTING ? LONG_PATIENCE : PATIENCE;
}

/** For an f over Z or a finite field, each of whose factors involves x. It goes on from the degrees that are `known`. */
export function sieve<E>(f: Sparse<E>, rng: Rng, known = -1n): Sieved<E> {
  f.ops.checkLength('dense', f.degrees[0] + 1n);
  const irreducible = (1n << f.degrees[0]) + 1n;
  const patience = patienceFor(f);
  let possible = known & ((patience > 0 ? Polygon.of(f)?.summandWidths() : undefined) ?? -1n);
  let best: { point: (E | undefined)[]; count: number } | undefined;
  const seen = new Set<string>();
  const images = finiteImages(f);
  for (let idle = 0, bad = 0; possible !== irreducible && bad < MOST_BAD_POINTS;) {
    const g = images.next().value;
    const values = range(1, f.variables).map(() => g.base.random(rng));
    const key = values.map((a) => g.base.format(a)).join();
    const point = [undefined, ...values];
    const degrees = seen.has(key) ? undefined : degreesAt(g, point);
    seen.add(key);
    if (!degrees) {
      bad++;
      continue;
    }
    if (!best || degrees.length < best.count) best = { point, count: degrees.length };
    const narrowed = possible & degrees.reduce((sums, d) => sums | (sums << BigInt(d)), 1n);
    idle = narrowed === possible ? idle + 1 : 0;
    possible = narrowed;
    if (idle >= patience) break;
  }
  return { isIrreducible: possible === irreducible, possible, point: best?.point };
}
