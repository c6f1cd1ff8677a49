// The series ₚF_q where it converges or ends, plain and regularized.
import { Jet, type JetOperand } from '../number/jet.js';
import { Num } from '../number/num.js';
import { mostTerms } from '../number/summation.js';
import { Terms } from '../number/terms.js';
import { isHopeless } from './forecast.js';
import { rgammaJet, rgammaOf } from './gamma.js';

function isWorthSumming(
  upper: readonly JetOperand[],
  lower: readonly JetOperand[],
  z: Num,
): boolean {
  const [a, b] = [upper, lower].map((list) => list.map((x) => Jet.of(x).value));
  return !isHopeless(a, b, z);
}

function unknownJet(): Jet {
  return new Jet(Num.unknown(), Num.unknown());
}

function summed(upper: readonly JetOperand[], lower: readonly JetOperand[], z: Num): Jet {
  return isWorthSumming(upper, lower, z) ? new Terms(upper, lower).sum(z) : unknownJet();
}

export function pfq(upper: readonly JetOperand[], lower: readonly JetOperand[], z: Num): Jet {
  // An upper parameter 1 cancels k!.
  const unit = upper.indexOf(1);
  return unit < 0 ? summed(upper, [...lower, 1], z) : summed(upper.toSpliced(unit, 1), lower, z);
}

/** How many terms it takes to pass any pole that this lower parameter may have. */
function termsPast({ value, slope }: Jet): number {
  if (value.isPositive || !(slope || value.looksInteger)) return 0;
  return Math.floor(value.re.end(-1).neg().roughRe + 0.5) + 1;
}

/** The series over ∏Γ(bⱼ). It is entire in the bⱼ, as the terms up to their poles are found with no division. */
export function regularizedPfq(
  upper: readonly JetOperand[],
  lower: readonly JetOperand[],
  z: Num,
): Jet {
  const parameters = lower.map((b) => Jet.of(b));
  const n = Math.max(0, ...parameters.map(termsPast));
  if (n === 0) return parameters.reduce((sum, b) => sum.mul(rgammaJet(b)), pfq(upper, lower, z));
  if (!(n <= mostTerms(z.prec))) return unknownJet();
  const all = [...parameters, new Jet(z.like(1))];
  // The terms before a pole count for nothing where it is met exactly.
  const isHeadZero = parameters.some((b) => !b.slope && b.value.isNonPositiveInteger);
  if (!isHeadZero && !isWorthSumming(upper, all, z)) return unknownJet();
  const [head, next] = new Terms(upper, all).undivided(z, n);
  const [above, below] = [upper, all].map((list) => list.map((x) => Jet.of(x).add(n)));
  const sum = head.add(next.times(() => summed(above, below, z)));
  return below.reduce((product, b) => product.mul(rgammaJet(b)), sum);
}

/** The first `count` terms of the regularized series. They must reach past the poles of the lower parameters. */
export function regularizedHead(
  upper: readonly Num[],
  lower: readonly Num[],
  z: Num,
  count: number,
): Num {
  const n = Math.max(1, ...lower.map((b) => termsPast(new Jet(b))));
  const all = [...lower, z.like(1)];
  const [first, next] = new Terms(upper, all).undivided(z, n);
  const [above, below] = [upper, all].map((list) => list.map((x) => x.add(n)));
  const others = new Terms(above, below).partialSum(z, count - n);
  const sum = first.value.add(next.value.mul(others));
  return below.reduce((product, b) => product.mul(rgammaOf(b)), sum);
}

export function seriesOf(
  upper: readonly JetOperand[],
  lower: readonly JetOperand[],
  z: Num,
  isRegularized: boolean,
): Num {
  return (isRegularized ? regularizedPfq : pfq)(upper, lower, z).value;
}
