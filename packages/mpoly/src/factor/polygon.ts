// The Newton polygon: the convex hull of the exponents of a polynomial in two variables. That of a product
// is the sum of its factors' (Ostrowski), so the edges of each factor are parts of the product's.
import { gcd } from '@chert/integer';
import { range } from '@chert/ring/internal/matrices';
import { Monomials } from '../sparse/monomials.js';
import { Sparse } from '../sparse/sparse.js';

type Pair = readonly [number, number];
/** Two linear forms in the exponents, with the determinant ±1. */
export type Frame = readonly [Pair, Pair];

/** Up to this degree, the products of coordinates are exact in doubles. */
const MAX_DEGREE = 2 ** 20;
/** The most bits in a table of sums of edges. */
const MOST_CELLS = 2 ** 27;
/** Other coordinates are worth taking if they leave at most this share of the box around the polygon. */
const SHRUNK_SHARE = 0.6;

/** The corners from left to right, on the lower side if `side` is 1 and on the upper if it is −1. */
function chainOf(points: readonly Pair[], side: number): Pair[] {
  const chain: Pair[] = [];
  for (const c of points) {
    for (; chain.length > 1; chain.pop()) {
      const [a, b] = chain.slice(-2);
      const turn = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
      if (side * turn > 0) break;
    }
    chain.push(c);
  }
  return chain;
}

export class Polygon {
  /** Both run from the lowest corner on the left to the highest on the right. */
  private readonly lower: Pair[];
  private readonly upper: Pair[];

  /** The points rise in lexicographic order. */
  private constructor(points: readonly Pair[]) {
    this.lower = chainOf(points, 1);
    this.upper = chainOf(points, -1);
  }

  /** It is `undefined` unless just two variables occur, and their degrees are not vast. */
  static of(f: Sparse<unknown>): Polygon | undefined {
    const { used } = f;
    if (used.length !== 2 || used.some((v) => f.degrees[v] > MAX_DEGREE)) return undefined;
    const [xs, ys] = used.map((v) =>
      f.monomials.indices(range(0, f.variables).map((u) => Number(u === v))),
    );
    const points: Pair[] = [];
    for (let i = f.length - 1; i >= 0; i--) {
      const isInner = xs[i] === xs[i - 1] && xs[i] === xs[i + 1];
      if (!isInner) points.push([Number(xs[i]), Number(ys[i])]);
    }
    return new Polygon(points);
  }

  /** How far a linear form varies over the polygon. */
  private widthOf([a, b]: Pair): number {
    const values = [...this.lower, ...this.upper].map(([x, y]) => a * x + b * y);
    return Math.max(...values) - Math.min(...values);
  }

  /**
   * Bit w is clear if no summand has the width w. A summand takes a whole number of the steps of each edge,
   * and its two chains end at the same point: Gao and Lauder, "Decomposition of polytopes and polynomials"
   * (2001). The ends that a chain can reach are the bits of a table, with a row for each width.
   */
  summandWidths(): bigint {
    const [width, height] = [this.widthOf([1, 0]), this.widthOf([0, 1])];
    const digits = Math.ceil((2 * height + 1) / 4);
    if (4 * digits * (width + 1) > MOST_CELLS) return (2n << BigInt(width)) - 1n;
    const endsOf = (chain: readonly Pair[]): bigint => {
      let ends = 1n << BigInt(height);
      for (let i = 1; i < chain.length; i++) {
        const [dx, dy] = [chain[i][0] - chain[i - 1][0], chain[i][1] - chain[i - 1][1]];
        const steps = Number(gcd(dx, dy));
        const shift = (4 * digits * dx + dy) / steps;
        // Batches of 1, 2, 4, … steps and the rest add up to any number of them.
        for (let left = steps, batch = 1; left > 0; left -= batch, batch *= 2)
          ends |= ends << BigInt(shift * Math.min(batch, left));
      }
      return ends;
    };
    const table = (endsOf(this.lower) & endsOf(this.upper))
      .toString(16)
      .padStart(digits * (width + 1), '0');
    const emptyRow = '0'.repeat(digits);
    const rows = range(0, width + 1).map((w) =>
      table.slice(w * digits, (w + 1) * digits) === emptyRow ? '0' : '1',
    );
    return BigInt(`0b${rows.join('')}`);
  }

  /** Whether it is no sum of two polygons with integer corners, other than points. */
  isIndecomposable(): boolean {
    const { lower, upper } = this;
    // Each summand of a triangle or a segment is a smaller copy of it.
    if (lower.length + upper.length <= 5) {
      const sides = [...lower, ...upper].flatMap(([x, y]) => [x - lower[0][0], y - lower[0][1]]);
      return sides.reduce((d, side) => gcd(d, side), 0n) === 1n;
    }
    const hasUprightSummand = upper[0][0] === upper[1][0] && lower.at(-1)![0] === lower.at(-2)![0];
    return !hasUprightSummand && this.summandWidths() === (1n << BigInt(this.widthOf([1, 0]))) + 1n;
  }

  /** For each x from the left, the greatest whole y in the polygon. */
  ceilings(): number[] {
    const corners = this.upper.filter(([x], i) => x !== this.upper[i + 1]?.[0]);
    const between = corners.slice(1).flatMap(([right, last], i) => {
      const [left, first] = corners[i];
      return range(1, right - left + 1).map(
        (k) => first + Math.floor((k * (last - first)) / (right - left)),
      );
    });
    return [corners[0][1], ...between];
  }

  /**
   * Coordinates in which the box around the polygon is much smaller, if there are any: Berthomieu and Lecerf,
   * "Reduction of bivariate polynomials from convex-dense to dense" (2012). Gauss's reduction finds them,
   * with the width as its norm.
   */
  tighterFrame(): Frame | undefined {
    const cellsIn = ([u, v]: Frame): number => (this.widthOf(u) + 1) * (this.widthOf(v) + 1);
    const axes: Frame = [
      [1, 0],
      [0, 1],
    ];
    let [short, long] = axes.toSorted((u, v) => this.widthOf(u) - this.widthOf(v));
    for (;;) {
      long = this.narrowest(long, short);
      if (this.widthOf(long) >= this.widthOf(short)) break;
      [short, long] = [long, short];
    }
    return cellsIn([long, short]) <= SHRUNK_SHARE * cellsIn(axes) ? [long, short] : undefined;
  }

  /** The v + k·u of least width. That is convex in k, and |k|·width(u) ≤ 2·width(v) at its minimum. */
  private narrowest(v: Pair, u: Pair): Pair {
    if (this.widthOf(u) === 0) return v;
    const at = (k: number): Pair => [v[0] + k * u[0], v[1] + k * u[1]];
    let high = Math.ceil((2 * this.widthOf(v)) / this.widthOf(u));
    for (let low = -high; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (this.widthOf(at(middle)) <= this.widthOf(at(middle + 1))) high = middle;
      else low = middle + 1;
    }
    return at(high);
  }
}

export function inverseFrame([[a, b], [c, d]]: Frame): Frame {
  const sign = a * d - b * c;
  return [
    [sign * d, -sign * b],
    [-sign * c, sign * a],
  ];
}

/**
 * f with the frame's forms as the exponents of two variables, and then with no monomial factor. Up to
 * monomials this is an automorphism, and so keeps the factors.
 */
export function inFrame<E>(f: Sparse<E>, variables: readonly number[], frame: Frame): Sparse<E> {
  const [x, y] = variables;
  const terms = f.monomials.toArrays();
  const [first, second] = frame.map(([a, b]) => {
    const values = terms.map((e) => BigInt(a) * e[x] + BigInt(b) * e[y]);
    const least = values.reduce((m, value) => (value < m ? value : m));
    return values.map((value) => value - least);
  });
  const exponents = terms.flatMap((e, i) => e.with(x, first[i]).with(y, second[i]));
  return Sparse.collected(f.ops, Monomials.fromExponents(f.variables, f.length, exponents), f.data);
}
