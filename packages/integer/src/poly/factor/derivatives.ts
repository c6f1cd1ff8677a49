// Logarithmic derivatives turn products into sums. For a factor g of f over Z, f·g′/g is an integer
// polynomial with small coefficients, and it is the sum of the same for the local factors of g.
import { bitLength } from '@chert/ring/internal/arguments';
import { range } from '@chert/ring/internal/matrices';
import { divideSeries } from '@chert/ring/internal/polynomials';
import type { Words } from '../../multimodular/images.js';
import type { IntegerPolyOps, Integers } from '../../storage/integers.js';
import type { FactorTree } from './hensel.js';

/**
 * For each j, the bits of a bound on coefficient j of f·g′/g, for any factor g. f(0) is not 0.
 *
 * That is a sum of at most n polynomials f/(x − α). Their coefficient j is Σ fᵢ·αⁱ⁻ʲ⁻¹ over i > j, and
 * also minus that sum over i ≤ j. Use the first if |α| ≤ ρ, and the second otherwise: every term is at
 * most |fᵢ|·ρⁱ⁻ʲ⁻¹. The best ρ gives the upper convex hull of the points (i, log |fᵢ|), taken at j + 1.
 */
export function coefficientBounds(ops: IntegerPolyOps, f: Integers): number[] {
  return boundsFromSizes(ops.unpack(f).map(bitLength));
}

/** The same for a complex f, where each |fᵢ| is at most 2 to the power of a size. The size 0 stands for 0. */
export function boundsFromSizes(sizes: readonly number[]): number[] {
  const points = sizes.map((y, x) => ({ x, y }));
  const hull: typeof points = [];
  for (const c of points.filter(({ y }) => y > 0)) {
    for (; hull.length > 1; hull.pop()) {
      const [a, b] = hull.slice(-2);
      if ((b.y - a.y) * (c.x - a.x) > (c.y - a.y) * (b.x - a.x)) break;
    }
    hull.push(c);
  }
  const terms = 2 * Math.log2(points.length);
  return hull.slice(1).flatMap((b, k) => {
    const a = hull[k];
    return range(a.x + 1, b.x + 1).map((x) =>
      Math.ceil(terms + a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x)),
    );
  });
}

/** The coefficients of f·g′/g for each local factor g. Those near the two ends are found on demand. */
export class LogarithmicDerivatives {
  private readonly ends = {
    low: { depth: 0, lists: [] as Words[] },
    high: { depth: 0, lists: [] as Words[] },
  };

  private readonly f: Words;

  constructor(private readonly lifting: FactorTree) {
    this.f = lifting.polynomialIn(lifting.image);
  }

  /** Coefficient j for each factor, as the least natural numbers. */
  column(j: number): bigint[] {
    const { image, factors } = this.lifting;
    const n = image.degree(this.f);
    const isHigh = 2 * j >= n;
    const index = isHigh ? n - 1 - j : j;
    const end = isHigh ? this.ends.high : this.ends.low;
    if (index >= end.depth) {
      const depth = (end.depth = Math.min(Math.max(2 * index, 16), Math.ceil(n / 2)));
      const turned = (h: Words, length: number): Words => (isHigh ? image.reverse(h, length) : h);
      const f = image.truncate(turned(this.f, n + 1), depth);
      end.lists = factors.map((g) => {
        const numerator = image.mulLow(f, turned(image.derivative(g), image.degree(g)), depth);
        return divideSeries(image, numerator, turned(g, image.length(g)), depth);
      });
    }
    return end.lists.map((list) => image.coeff(list, index));
  }
}
