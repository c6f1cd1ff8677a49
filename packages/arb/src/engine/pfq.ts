// The series ₚF_q where it converges or ends, plain and regularized.
import { Jet, type JetOperand } from '../number/jet.js';
import { Num } from '../number/num.js';
import { mostTerms, Terms } from '../number/terms.js';
import { rgammaJet } from './gamma.js';

export function pfq(upper: readonly JetOperand[], lower: readonly JetOperand[], z: Num): Jet {
  // An upper parameter 1 cancels k!.
  const unit = upper.indexOf(1);
  return (
    unit < 0 ? new Terms(upper, [...lower, 1]) : new Terms(upper.toSpliced(unit, 1), lower)
  ).sum(z);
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
  if (!(n <= mostTerms(z.prec))) return new Jet(Num.unknown(), Num.unknown());
  const all = [...parameters, new Jet(z.like(1))];
  const [head, next] = new Terms(upper, all).undivided(z, n);
  const [above, below] = [upper, all].map((list) => list.map((x) => Jet.of(x).add(n)));
  const sum = head.add(next.times(() => new Terms(above, below).sum(z)));
  return below.reduce((product, b) => product.mul(rgammaJet(b)), sum);
}

export function seriesOf(
  upper: readonly JetOperand[],
  lower: readonly JetOperand[],
  z: Num,
  isRegularized: boolean,
): Num {
  return (isRegularized ? regularizedPfq : pfq)(upper, lower, z).value;
}
