// ₚF_q for p = q + 1, in the whole plane. On its cut [1, ∞) it is continuous from below.
import { Num } from '../number/num.js';
import { Terms } from '../number/terms.js';
import { timesLinear, type Truncated } from '../number/truncated.js';
import { gammaOf, rgammaOf } from './gamma.js';
import { seriesOf } from './pfq.js';
import { byResidues } from './residues.js';
import { excessOf, nearUnitCircle } from './unit-circle.js';

/** Between these sizes of z, the series in z and those in 1/z are longer than the way round them. */
const INNER_RADIUS = 0.985;
const OUTER_RADIUS = 1.1;
/** Beyond the series, the work grows with the square of p or faster. */
const MOST_UPPER_PARAMETERS = 64;
/** With fewer bits, the radii of a long recurrence grow faster than its terms fall. */
const LEAST_PRECISION = 48;
/** A z with fewer accurate bits is too wide for a method that cancels. */
const NARROW_BITS = 16;

/**
 * The series for |z| ≤ 1, where large lower parameters make it converge fast even on the circle.
 *
 * If k·∏(k + Re bⱼ) ≥ (k + 2)·∏(k + |aᵢ|) for all k ≥ n, the terms fall at least as fast as 1/(k·(k + 1)), and the
 * rest is at most n + 1 times term n. That is so if the difference has no negative coefficient in k − n.
 */
function bySteepSeries(a: readonly Num[], b: readonly Num[], z: Num): Num | undefined {
  const lower = [...b, z.like(1)];
  const found = new Terms(a, lower).leadingTerms(z);
  if (!found) return undefined;
  const { sum, next, count: n } = found;
  const below = [z.like(0), ...lower.map((x) => x.re)].map((x) => x.add(n));
  const above = [z.like(2), ...a.map((x) => x.abs())].map((x) => x.add(n));
  const one: Truncated = [z.like(1), ...below.map(() => z.like(0))];
  const [larger, smaller] = [below, above].map((shifts) => shifts.reduce(timesLinear, one));
  const isSteep =
    below.every((x) => x.isPositive) && larger.every((c, k) => c.sub(smaller[k]).isNonNegative);
  const isReal = [...a, ...b, z].every((x) => x.isReal);
  return isSteep ? sum.widenBy(next.mul(n + 1), isReal) : undefined;
}

export function continuedPfq(
  a: readonly Num[],
  b: readonly Num[],
  z: Num,
  isRegularized: boolean,
): Num {
  const isInside = z.upper < 1;
  const isSeriesBest = z.upper < INNER_RADIUS || (isInside && z.accuracy < NARROW_BITS);
  if (isSeriesBest || a.length > MOST_UPPER_PARAMETERS || a.some((x) => x.isNonPositiveInteger))
    return seriesOf(a, b, z, isRegularized);
  if (!isRegularized && b.some((x) => x.isNonPositiveInteger)) return Num.unknown();

  const isInDisc = z.abs().subFrom(1).isNonNegative;
  const mayBeSteep = isInDisc && excessOf(a, b).roughRe > z.prec / 8;
  const steep = mayBeSteep ? bySteepSeries(a, b, z) : undefined;
  if (steep) return isRegularized ? b.reduce((F, x) => F.mul(rgammaOf(x)), steep) : steep;

  const prec = Math.max(z.prec, LEAST_PRECISION);
  const [upper, lower] = [a, b].map((list) => list.map((x) => x.at(prec)));
  const method = z.lower > OUTER_RADIUS ? byResidues : nearUnitCircle;
  const value = method(upper, lower, z.at(prec));
  if (!value.isFinite) return isInside ? seriesOf(a, b, z, isRegularized) : value;
  return isRegularized ? value : b.reduce((F, x) => F.mul(gammaOf(x)), value);
}
