// The regularized ₚF_q for p = q + 1, on and next to the unit circle: the first N terms, and a formula for the rest.
//
// Count the 1 of k! among the bⱼ, and let σ = Σbⱼ − Σaᵢ. Term k is zᵏ·T(k)/∏Γ(aᵢ), where
//
//   T(k) = ∏Γ(k + aᵢ)/∏Γ(k + bⱼ)   is close to   U(k) = Σ cⱼ·uⱼ(k), for j < J,   with   uⱼ(k) = k!/Γ(k + 1 + σ + j).
//
// The sums of zᵏ·uⱼ(k) over k ≥ N are Gauss functions, and each gives the next. What is left is bounded by Barnes's
// integral along Re k = X = N − ½: if f is analytic and falls like 1/k² from that line on, then Σ zᵏ·f(k) is the
// integral of f(k)·(−z)ᵏ·i/(2·sin πk). That continues the sum to every z, on the cut and at 1 too, and as
// |(−z)ᵏ/(2·sin πk)| ≤ |z|^X, the sum is at most |z|^X·πX·M wherever |f(k)| ≤ M·|X/k|².
import { pow } from '../elementary/powers.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';
import { mostTerms } from '../number/summation.js';
import { Terms } from '../number/terms.js';
import { gammaOf, rgammaOf } from './gamma.js';
import { hyp2F1Of } from './gauss.js';
import { regularizedHead } from './pfq.js';

/** The precision of bounds. */
const ROUGH = 64;
/** Past this, |z|ᴺ outgrows what the expansion gains. */
const LARGEST_RADIUS = 1.25;
/** Parameters are given up if they make Λ larger. */
const LARGEST_DRIFT = 2000;

/** Where the series is cut, and what holds for Re k ≥ X. */
interface Tail {
  readonly N: number;
  readonly sigma: Num;
  /** θX, where |k + x| ≥ θ·|k| for each shift x among the aᵢ, the bⱼ and 1 + σ. */
  readonly reach: Num;
  /** Λ, which bounds the logarithms of T/u₀, of T·k^σ and of u₀·k^σ. */
  readonly drift: Num;
  /** The bits of |z|ᴺ, by which the terms outgrow their sum. */
  readonly growth: number;
}

/** Σbⱼ − Σaᵢ without the 1 of k!. The series converges at 1 if its real part is positive. */
export function excessOf(a: readonly Num[], b: readonly Num[]): Num {
  const total = (list: readonly Num[]): Num => list.reduce((sum, x) => sum.add(x));
  return total(b).sub(total(a));
}

/**
 * Each of the three quotients in Λ tends to 1. From k to k + 1, its logarithm changes by a sum of terms log(1 + x/k)
 * whose first orders cancel, and |log(1 + t) − t| ≤ |t|² for |t| ≤ ½. So it changes by at most Q/|k|², where
 * Q = |σ| + Σ|x|² over the shifts, and all later changes add up to at most Q/(X − 1).
 */
function tailFor(a: readonly Num[], b: readonly Num[], z: Num): Tail | undefined {
  const sigma = excessOf(a, b).add(1);
  const shifts = [...a, ...b, z.like(1), z.like(1), sigma.add(1)].map((x) => x.round(ROUGH).abs());
  const Q = shifts.reduce((sum, x) => sum.add(x.square()), sigma.round(ROUGH).abs());
  const largest = Math.max(...shifts.map((x) => x.upper));

  // Terms of the series cost far less than those of the expansion. Outside the circle, they also cancel.
  const rate = Math.max(Math.log2(z.upper), 0);
  const ample = Math.max(2 * a.length * z.prec, Q.upper / 4);
  const affordable = Math.max(z.prec / 3 / rate, Math.sqrt((3 * Q.upper) / rate));
  const N = Math.ceil(Math.max(Math.min(ample, affordable, mostTerms(z.prec)), 4 * largest + 64));
  if (!(N <= mostTerms(z.prec) && Q.upper / N < LARGEST_DRIFT)) return undefined;

  const X = Num.of(N - 0.5, ROUGH);
  const reach = X.sub(Num.ofDouble(largest, ROUGH));
  return { N, sigma, reach, drift: Q.div(X.sub(1)), growth: Math.ceil(N * rate) };
}

/**
 * A bound on Σ zᵏ·f(k) for k ≥ N, where |f(k)| ≤ e^Λ·|k^−σ|·|X/k|ⁿ for some n ≥ 2 − Re σ.
 * On the right, |k^−σ| ≤ |k|^(−Re σ)·e^(π·|Im σ|/2).
 */
function barnesBound({ N, sigma, drift }: Tail, z: Num): Num {
  const X = Num.of(N - 0.5, ROUGH);
  const s = sigma.round(ROUGH);
  const turn = s.im.abs().mul(pi(ROUGH)).div(2);
  const decay = X.log().mul(s.re);
  const power = z.round(ROUGH).abs().end(1).log().mul(X);
  const logarithm = drift.add(turn).sub(decay).add(power);
  return logarithm.end(1).exp().mul(X).mul(pi(ROUGH));
}

/**
 * ∏(k + x) times a combination of the uᵢ, whose item l is the coefficient of the u of the index top − l. Each factor
 * is given as x − σ, since (k + x)·uᵢ = uᵢ₋₁ + (x − σ − i)·uᵢ. The result keeps one item for each factor.
 */
function timesFactors(combination: readonly Num[], top: number, shifts: readonly Num[]): Num[] {
  let items = [...combination];
  for (const shift of shifts) {
    const next = items.map((c, l) => c.mul(shift.sub(top - l)).add(items[l - 1] ?? 0));
    items = next.length < shifts.length ? [...next, items.at(-1)!] : next;
  }
  return items;
}

/**
 * The cⱼ, and a bound on Σ zᵏ·(T(k) − U(k)) that is below 2^goal if it can be.
 *
 * With A = ∏(k + aᵢ) and B = ∏(k + bⱼ), the residual R = B·U(k + 1) − A·U(k) would be 0 for T. As
 * uⱼ(k + 1) = uⱼ − (σ + j)·uⱼ₊₁, the residual of uⱼ is a combination of uⱼ₊₁, …, uⱼ₊₁₋ₚ that ends in −j·uⱼ₊₁₋ₚ. So each
 * cⱼ clears one item, and R is left as Σ dᵢ·uᵢ for J − p < i ≤ J.
 *
 * U/T tends to 1, and changes by R/(A·T) from k to k + 1. That is at most e^Λ·D·|X/k|ᴶ⁺¹, where D = Σ|dᵢ|/(θX)ⁱ⁺ᵖ,
 * and all later changes add up to at most e^Λ·D·2X·|X/k|ᴶ⁻¹.
 */
function expansion(
  a: readonly Num[],
  b: readonly Num[],
  z: Num,
  tail: Tail,
  goal: number,
): [coefficients: Num[], error: Num] {
  const { N, reach, drift } = tail;
  const p = a.length;
  const one = z.like(1);
  const sigma = tail.sigma.at(z.prec).round(z.prec);
  const shifted = (x: Num): Num => x.at(z.prec).sub(sigma);
  const [upper, lower] = [a.map(shifted), [...b, one].map(shifted)];
  const scale = barnesBound(tail, z)
    .mul(drift.end(1).exp())
    .mul(2 * N);

  const coefficients: Num[] = [];
  let residual: Num[] = [];
  let weight = pow(reach, -p);
  for (let j = 0; j < N / 2; j++) {
    const c = j === 0 ? one : residual[p - 1].div(j);
    const left = timesFactors([sigma.add(j).neg(), one], j + 1, lower);
    const right = timesFactors([z.like(0), one], j + 1, upper);
    const before = residual;
    residual = left.map((x, l) => c.mul(x.sub(right[l])).add(before[l - 1] ?? 0));
    coefficients.push(c);
    weight = weight.div(reach);

    const isBounded = j >= p && sigma.add(j - 2).isPositive;
    if (!isBounded) continue;
    const sizes = residual.map((d) => d.round(ROUGH).abs());
    const D = sizes.reduceRight((sum, size) => sum.mul(reach).add(size)).mul(weight);
    const error = D.mul(scale);
    if (error.bits <= goal || !error.isFinite || j + 1 >= N / 2) return [coefficients, error];
  }
  return [coefficients, Num.unknown()];
}

/**
 * An index from which the recurrence of the sums Hⱼ, run downwards, makes a crude first value negligible. There is
 * none next to 1. A step multiplies an error by z·(σ + j)/(1 − z), and by up to √2 more in a complex ball.
 */
function crudeStart({ N, sigma, reach, drift }: Tail, z: Num, least: number): number | undefined {
  const gain = (Math.SQRT2 * z.upper) / (z.subFrom(1).lower * reach.lower);
  const [re, im] = [sigma.roughRe, sigma.roughIm];
  let missing = z.prec + Math.log2(4 * N) + (drift.upper + 2 * Math.abs(im)) / Math.LN2;
  for (let j = 0; ; j++) {
    const factor = gain * (Math.hypot(re + j, im) + 1);
    if (!(factor < 1)) return undefined;
    missing += Math.log2(factor);
    if (j + 1 >= least && missing <= 0) return j + 1;
  }
}

/** Σ zᵏ·k!/Γ(k + 1 + s) for k ≥ N. */
function gaussTail(s: Num, z: Num, N: number): Num {
  const one = z.like(1);
  const c = s.add(1);
  const whole = hyp2F1Of(one, one, c, z, false);
  const head = new Terms([one], [c]).partialSum(z, N);
  return whole.sub(head).mul(rgammaOf(c));
}

/**
 * The sums Hⱼ of zᵏ·uⱼ(k) over k ≥ N, for j < J at least. They satisfy (1 − z)·Hⱼ + z·(σ + j)·Hⱼ₊₁ = zᴺ·uⱼ(N).
 * J must be above 2 − Re σ.
 */
function basisSums(tail: Tail, z: Num, J: number, isReal: boolean): Num[] {
  const { N, reach } = tail;
  const sigma = tail.sigma.at(z.prec);
  const crude = crudeStart(tail, z, J);
  // On the way up, no σ + j may be near 0.
  const start = crude ?? Math.max(Math.ceil(0.5 - sigma.roughRe), 0);

  const first = gammaOf(z.like(N + 1)).mul(rgammaOf(sigma.add(N + 1)));
  const terms = [first.mul(pow(z, N))];
  for (let j = 0; j < Math.max(start, J); j++) terms.push(terms[j].div(sigma.add(N + 1 + j)));

  const sums = new Array<Num>(terms.length);
  // |uⱼ/u₀| ≤ (θ·|k|)⁻ʲ.
  sums[start] =
    crude === undefined
      ? gaussTail(sigma.add(start), z, N)
      : z.like(0).widenBy(barnesBound(tail, z).div(pow(reach, start)), isReal);
  const ratio = z.subFrom(1).div(z);
  for (let j = start - 1; j >= 0; j--) {
    const later = sums[j + 1].mul(sigma.add(j));
    sums[j] = terms[j].div(z).sub(later).div(ratio);
  }
  for (let j = start; j < J - 1; j++) {
    const earlier = sums[j].mul(ratio);
    sums[j + 1] = terms[j].div(z).sub(earlier).div(sigma.add(j));
  }
  return sums;
}

export function nearUnitCircle(a: readonly Num[], b: readonly Num[], argument: Num): Num {
  const diverges = argument.sub(1).mayBeZero && !excessOf(a, b).isPositive;
  const tail = argument.upper < LARGEST_RADIUS && !diverges ? tailFor(a, b, argument) : undefined;
  if (!tail) return Num.unknown();
  const prec = argument.prec + tail.growth;
  const z = argument.at(prec);
  const [upper, lower] = [a, b].map((list) => list.map((x) => x.at(prec)));

  const head = regularizedHead(upper, lower, z, tail.N);
  const factor = upper.reduce((product, x) => product.mul(rgammaOf(x)), z.like(1));
  if (!head.isFinite || !factor.isFinite) return Num.unknown();
  const goal = Math.max(head.errorBits, head.bits - prec) - factor.bits;
  const [coefficients, error] = expansion(upper, lower, z, tail, goal);
  if (!error.isFinite) return Num.unknown();

  const isReal = [...a, ...b, z].every((x) => x.isReal) && z.subFrom(1).isNonNegative;
  const sums = basisSums(tail, z, coefficients.length, isReal);
  const rest = coefficients.reduce((sum, c, j) => sum.add(c.mul(sums[j])), z.like(0));
  return head.add(rest.widenBy(error, isReal).mul(factor));
}
