// A function on a ball, from its values at exact points of a circle about it.
import { cisPi } from '../elementary/powers.js';
import { Num } from '../number/num.js';
import { radiusOf } from './problem.js';

/** A function of one ball. Other arguments are fixed, although they may have radii. */
export interface Sampled {
  readonly isReal: boolean;
  /** An enclosure, however wide, that is finite only if the function is holomorphic on the ball. */
  bound(z: Num): Num;
  /** An accurate value at a point, which is given to any precision. */
  sample(point: (prec: number) => Num): Num;
}

const LEAST_NODES = 8;
const MOST_NODES = 64;
/** The log₂ of the ratios of the outer disc to the circle, in the order in which they are tried. */
const DILATIONS = [2, 1];
/** The neglected terms are to be this many bits below the radius that is wanted. */
const SPARE_BITS = 5;

/** The sums Σⱼ vⱼ·ω^(−jk), where ω = e^(2πi/n) and n is a power of 2. */
function transform(v: readonly Num[], prec: number): readonly Num[] {
  const n = v.length;
  if (n === 1) return v;
  const [even, odd] = [0, 1].map((parity) =>
    transform(
      v.filter((_, j) => j % 2 === parity),
      prec,
    ),
  );
  const turned = odd.map((c, k) => (k === 0 ? c : c.mul(cisPi(Num.ofDouble((-2 * k) / n, prec)))));
  return [...even.map((c, k) => c.add(turned[k])), ...even.map((c, k) => c.sub(turned[k]))];
}

/** The coefficients of the polynomial in ω that takes the values f(m + r·ω) where ωⁿ = 1. */
function interpolant(f: Sampled, m: Num, r: Num, n: number): Num[] | undefined {
  const values: Num[] = [];
  for (let j = 0; j < n; j++) {
    const point = (prec: number): Num => {
      const turn = cisPi(Num.ofDouble((2 * j) / n, prec));
      return m.at(prec).add(turn.mul(r));
    };
    // A real function takes conjugate values at conjugate points.
    values.push(f.isReal && 2 * j > n ? values[n - j].conj() : f.sample(point));
    if (!values[j].isFinite) return undefined;
  }
  return transform(values, values[0].prec).map((c) => c.div(n));
}

/** The values of Σ bₖ·tᵏ for |t| ≤ 1. For a real t, the even powers lie in [0, 1]. */
function rangeOf(b: readonly Num[], isReal: boolean): Num {
  return b.reduce((sum, c, k) => {
    if (!isReal) return k === 0 ? c : sum.widenBy(c);
    if (k === 0) return c.re;
    return k % 2 === 0 ? sum.add(c.re.hull(0)) : sum.widenBy(c.re, true);
  }, b[0]);
}

/**
 * Let f(m + r·t) = Σ aₖ·tᵏ, with |f| ≤ M for |t| ≤ 1/q. By Cauchy's estimates, Σ |aₖ| over k ≥ n is at most
 * T = M·qⁿ/(1 − q) ≤ 2·M·qⁿ. Interpolation at the n-th roots of unity adds each of those aₖ to a lower coefficient,
 * and so errs by at most 2T for |t| ≤ 1. A few more nodes thus make up for a bound M that is far too large.
 *
 * Gives nothing if the error cannot be brought well below 2^wantedBits.
 */
export function byTaylor(f: Sampled, z: Num, wantedBits: number): Num | undefined {
  const r = radiusOf(z);
  for (const k of DILATIONS) {
    const M = f.bound(z.mid.widenBy(r.shift(k)));
    const needed = (M.bits - wantedBits + SPARE_BITS) / k;
    if (!M.isFinite || !(needed <= MOST_NODES)) continue;
    const n = 2 ** Math.ceil(Math.log2(Math.max(needed, LEAST_NODES)));
    const b = interpolant(f, z.mid, r, n);
    return b && rangeOf(b, f.isReal).widenBy(M.shift(2 - k * n), f.isReal);
  }
  return undefined;
}
