// ₂F₁ near e^(±iπ/3), where no transformation converges, by Taylor steps along its differential equation.
import { Num } from '../number/num.js';
import { mostTerms } from '../number/summation.js';
import { regularizedPfq } from './pfq.js';

/** The path starts where the series still converges well, and its steps are short beside the distance to 0 and 1. */
const HEIGHTS = [0.5, 0.75, 0.875];
const LARGEST_RATIO = 0.9;
/** A wide ball that reaches further from the end of the path never gets the ratio that low. */
const LONGEST_STEP = 0.4;

/**
 * With uₖ = F⁽ᵏ⁾(z)·hᵏ/k! and p = z·(1 − z), the equation gives
 * p·(k + 1)(k + 2)·uₖ₊₂ = (k + a)(k + b)·h²·uₖ − (k + 1)·((1 − 2z)·k + c − (a + b + 1)·z)·h·uₖ₊₁.
 * Once the sizes of the two coefficients add up to at most θ = 0.9 for all later k, each pair of terms is at most θ
 * times the larger m of the pair before. So the rest of Σ uₖ is at most 20·m, and that of Σ k·uₖ at most (20·k + 400)·m.
 */
function step(a: Num, b: Num, c: Num, z: Num, h: Num, [value, derivative]: readonly Num[]): Num[] {
  const p = z.mul(z.subFrom(1));
  const [first, second] = [h.div(p), h.square().div(p)];
  const linear = z.mul(2).subFrom(1).mul(first);
  const constant = c.sub(a.add(b).add(1).mul(z)).mul(first);
  // Both sizes fall as k grows. The last factor covers the rounding of the doubles, and an overflow only says no.
  const ratioFrom = (k: number): number => {
    const ofLast = linear.upper + constant.upper / (k + 2);
    const ofEarlier = second.upper * (1 + a.upper / k) * (1 + b.upper / k);
    return (ofLast + ofEarlier) * 1.001;
  };
  let [u, v] = [value, derivative.mul(h)];
  let [sum, weighted, largest] = [z.like(0), z.like(0), -Infinity];
  for (let k = 0; k < mostTerms(z.prec) / 8 && u.isFinite; k++) {
    const bits = Math.max(u.bits, v.bits);
    largest = Math.max(largest, bits);
    const isNegligible =
      bits <= largest - z.prec || (u.mayBeZero && v.mayBeZero && bits < sum.errorBits);
    if (k > 0 && isNegligible && ratioFrom(k) <= LARGEST_RATIO) {
      const m = u.abs().add(v.abs());
      return [sum.widenBy(m.mul(20)), weighted.widenBy(m.mul(20 * k + 400)).div(h)];
    }
    [sum, weighted] = [sum.add(u), weighted.add(u.mul(k))];
    const rising = a.add(k).mul(b.add(k)).mul(second);
    const fromEarlier = rising.mul(u).div(k + 1);
    const fromLast = linear.mul(k).add(constant).mul(v);
    [u, v] = [v, fromEarlier.sub(fromLast).div(k + 2)];
  }
  return [Num.unknown(), Num.unknown()];
}

/** The regularized function. */
export function continued2F1(a: Num, b: Num, c: Num, z: Num): Num {
  const path = HEIGHTS.map((y) => z.like(0.5).plusI(z.roughIm < 0 ? -y : y));
  if (!(z.sub(path.at(-1)!).upper < LONGEST_STEP)) return Num.unknown();
  const [start] = path;
  // For the regularized function, F′(a, b, c, z) = a·b·F(a + 1, b + 1, c + 1, z).
  const value = regularizedPfq([a, b], [c], start).value;
  const shifted = regularizedPfq([a.add(1), b.add(1)], [c.add(1)], start).value;
  let state = [value, shifted.mul(a).mul(b)];
  for (const [i, point] of path.entries()) {
    const h = (path[i + 1] ?? z).sub(point);
    if (!h.isZero) state = step(a, b, c, point, h, state);
  }
  return state[0];
}
