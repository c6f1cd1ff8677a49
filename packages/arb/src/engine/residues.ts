// The regularized ₚF_q for p = q + 1 and |z| > 1, from Barnes's integral (DLMF 16.5.1). Times ∏Γ(aᵢ), it is minus the
// sum of the residues of
//
//   g(x) = Γ(x)·(−z)⁻ˣ·∏Γ(aᵢ − x)/∏Γ(bⱼ − x)
//
// at the points aᵢ + n, for n ≥ 0. Where some aᵢ differ by integers, their poles meet and are taken together.
import { pow } from '../elementary/powers.js';
import { uniqueInteger } from '../number/exact.js';
import { Num } from '../number/num.js';
import { mostTerms } from '../number/summation.js';
import {
  mirrored,
  overLinear,
  product,
  timesLinear,
  type Truncated,
  withLogDerivative,
} from '../number/truncated.js';
import { gammaSeries } from './gamma-series.js';
import { gammaOf, rgammaOf } from './gamma.js';
import { pfq } from './pfq.js';

/** Poles that meet are given up unless their residues are known to fall by this factor from this one on. */
const SLOWEST_FALL = 0.99;
const LATEST_FALL = 20_000;

/** Upper parameters that cannot be told from ones that differ by integers. */
interface Cluster {
  /** It holds each member less its offset. */
  readonly base: Num;
  /** From the index of a member in a to its offset. The least offset is 0. */
  readonly offsets: ReadonlyMap<number, number>;
}

/** The natural number that x − base cannot be told from at this precision, if there is one. */
function offsetFrom(base: Num, x: Num): number | undefined {
  const gap = x.sub(base).widen(Num.ofParts(1n, -x.prec));
  const offset = gap.bits < 32 ? uniqueInteger(gap) : undefined;
  return offset !== undefined && offset >= 0n ? Number(offset) : undefined;
}

/** Each cluster begins with its leftmost member. */
function clustersOf(a: readonly Num[]): Cluster[] {
  const clusters: { base: Num; offsets: Map<number, number> }[] = [];
  const fromLeft = [...a.keys()].sort((i, j) => a[i].sub(a[j]).roughRe);
  for (const i of fromLeft) {
    const home = clusters.find(({ base }) => offsetFrom(base, a[i]) !== undefined);
    // A parameter that is wrongly left out puts a pole into a gamma factor, which makes the result not finite.
    if (!home) {
      clusters.push({ base: a[i], offsets: new Map([[i, 0]]) });
      continue;
    }
    const offset = offsetFrom(home.base, a[i])!;
    if (!a[i].sub(home.base).isInteger) home.base = home.base.hull(a[i].sub(offset));
    home.offsets.set(i, offset);
  }
  return clusters;
}

/** The share of the simple poles from aᵢ on: DLMF 16.8.8. */
function simpleShare(a: readonly Num[], b: readonly Num[], z: Num, i: number): Num {
  const x = a[i];
  const others = a.toSpliced(i, 1);
  let factor = pow(z.neg(), x.neg());
  for (const other of others) factor = factor.mul(gammaOf(other.sub(x))).mul(rgammaOf(other));
  for (const lower of b) factor = factor.mul(rgammaOf(lower.sub(x)));
  if (factor.isZero || !factor.isFinite) return factor;
  const reflected = (y: Num): Num => x.sub(y).add(1);
  return factor.mul(pfq([x, ...b.map(reflected)], others.map(reflected), z.inv()).value);
}

/** g(x) times x − aᵢ for each member with the offset 0, at x = base + ε. */
function firstSeries(a: readonly Num[], b: readonly Num[], z: Num, cluster: Cluster): Truncated {
  const { base, offsets } = cluster;
  const length = offsets.size;
  const logDerivative = Array.from({ length: length - 1 }, () => z.like(0));
  logDerivative[0] = z.neg().log().neg();
  const power = withLogDerivative(pow(z.neg(), base.neg()), logDerivative);
  const factors = [gammaSeries(base, 1, length)];
  for (const [i, upper] of a.entries()) {
    // (x − aᵢ)·Γ(aᵢ − x) = −Γ(1 + aᵢ − x).
    const isPole = offsets.get(i) === 0;
    const series = mirrored(gammaSeries(upper.sub(base).add(isPole ? 1 : 0), 1, length));
    factors.push(isPole ? series.map((c) => c.neg()) : series);
  }
  for (const lower of b) factors.push(mirrored(gammaSeries(lower.sub(base), -1, length)));
  return factors.reduce(product, power);
}

/**
 * A bound on the norm of ∏(yⱼ + k + ε)/(z·∏(wⱼ + k + ε)) for all k ≥ n. The norm of a series is the sum of the sizes
 * of its coefficients, and that of a product is at most the product of the norms. Each pair of factors is
 * 1 + (y − w)/(w + k + ε), whose norm is at most 1 + |y − w|/(Re w + n − 1).
 */
function fallFrom(above: readonly Num[], below: readonly Num[], z: Num, n: number): Num {
  let bound = z.round(64).abs().inv();
  for (const [j, w] of below.entries()) {
    const distance = w.re.add(n - 1).round(64);
    if (!distance.isPositive) return Num.unknown();
    bound = bound.mul(above[j].sub(w).round(64).abs().div(distance).add(1));
  }
  return bound;
}

/**
 * The share of the poles of a cluster.
 *
 * Next to base + n, let m members have a pole, and let hₙ be g times x less each of those poles. Their residues add up
 * to the divided difference of hₙ at the poles. By the formula of Hermite and Genocchi, that is a mean of coefficient
 * m − 1 of its Taylor series over their convex hull, which lies in the ball base + n. Each hₙ gives the next, as
 * g(x + 1)/g(x) = x·∏(x + 1 − bⱼ)/(z·∏(x + 1 − aᵢ)), where a new pole cancels its own factor.
 */
function clusterShare(a: readonly Num[], b: readonly Num[], z: Num, cluster: Cluster): Num {
  const { base, offsets } = cluster;
  const { prec } = z;
  const reflected = (y: Num): Num => base.sub(y).add(1).round(prec);
  const above = [base.round(prec), ...b.map(reflected)];
  const below = a.map(reflected);
  if (!(fallFrom(above, below, z, LATEST_FALL).upper < SLOWEST_FALL)) return Num.unknown();

  // The series leaves out the factor z⁻ⁿ. A complex ball that is turned at every step would grow exponentially.
  let series = firstSeries(a, b, z, cluster);
  const powers = [z.like(1), z.inv().round(prec)];
  const shrink = z.round(64).abs().inv().end(1);
  const shrinkBits = shrink.log().roughRe / Math.LN2;
  let sum = z.like(0);
  let largest = -Infinity;
  for (let n = 0; n < mostTerms(prec) && series.every((c) => c.isFinite); n++) {
    powers[n] ??= powers[n >> 1].mul(powers[n - (n >> 1)]);
    const poles = [...offsets.values()].filter((offset) => offset <= n).length;
    const size = Math.max(...series.map((c) => c.bits)) + n * shrinkBits;
    const isNegligible = size <= Math.max(largest - prec, sum.errorBits - 8);
    const fall = isNegligible && poles === offsets.size ? fallFrom(above, below, z, n) : undefined;
    if (fall && fall.upper < SLOWEST_FALL) {
      const norm = series.reduce((total, c) => total.add(c.abs()), z.like(0));
      const rest = norm.mul(pow(shrink, n)).div(fall.subFrom(1));
      const isReal = [...a, ...b, z].every((x) => x.isReal) && z.isNegative;
      return a.reduce((F, x) => F.mul(rgammaOf(x)), sum.widenBy(rest, isReal).neg());
    }
    largest = Math.max(largest, size);
    sum = sum.add(series[poles - 1].mul(powers[n]));
    for (const y of above) series = timesLinear(series, y.add(n));
    for (const [i, w] of below.entries()) {
      if (offsets.get(i) !== n + 1) series = overLinear(series, w.add(n));
    }
  }
  return Num.unknown();
}

export function byResidues(a: readonly Num[], b: readonly Num[], z: Num): Num {
  let sum = z.like(0);
  for (const cluster of clustersOf(a)) {
    const [first, second] = cluster.offsets.keys();
    const isSimple = second === undefined;
    sum = sum.add(isSimple ? simpleShare(a, b, z, first) : clusterShare(a, b, z, cluster));
    if (!sum.isFinite) break;
  }
  return sum;
}
