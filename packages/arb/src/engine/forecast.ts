// Estimates, in doubles, of whether a series is worth summing at a precision. They only ever decide to give up, or
// choose between equal formulas, so no bound rests on them. Each errs on the side of trying.
import type { Num } from '../number/num.js';
import { mostTerms } from '../number/summation.js';

/** With no parameter or argument of this many bits, a series is too short to need a forecast. */
const LARGE_BITS = 12;
/** A series that loses fewer bits is cheap enough to try. */
const LEAST_HOPELESS_LOSS = 4000;
/** Euler's transformation is not weighed for parameters of fewer bits, nor taken to save fewer bits. */
const EULER = { parameterBits: 8, savedBits: 200 };
/** The share of a crude estimate that is believed. */
const CAUTION = 0.5;
/** The terms are sampled at indices that grow by this factor. */
const SAMPLING = 1.1;

type Point = readonly [re: number, im: number];

/** The logarithm of the ratio of term k + 1 to term k, and its derivative in k. */
interface Ratio {
  readonly size: number;
  readonly angle: number;
  readonly slope: Point;
}

function pointOf(x: Num): Point {
  return [x.roughRe, x.roughIm];
}

function ratioAt(upper: readonly Point[], lower: readonly Point[], z: Point, k: number): Ratio {
  let size = Math.log(Math.hypot(...z));
  let angle = Math.atan2(z[1], z[0]);
  let [slopeRe, slopeIm] = [0, 0];
  for (const [j, [re, im]] of [...upper, ...lower].entries()) {
    const sign = j < upper.length ? 1 : -1;
    const modulus = Math.hypot(re + k, im);
    size += sign * Math.log(modulus);
    angle += sign * Math.atan2(im, re + k);
    slopeRe += (sign * (re + k)) / modulus ** 2;
    slopeIm -= (sign * im) / modulus ** 2;
  }
  return { size, angle, slope: [slopeRe, slopeIm] };
}

/** The logarithms of term `most` and of the largest term before it, and the index of that. */
function profileOf(
  upper: readonly Point[],
  lower: readonly Point[],
  point: Point,
  most: number,
): { height: number; peak: number; peakAt: number } {
  let [height, peak, peakAt] = [0, 0, 0];
  for (let k = 0; k < most;) {
    const next = Math.min(Math.ceil(k * SAMPLING + 1), most);
    // A third keeps the sample off the integers and half-integers, where a factor may vanish.
    height += (next - k) * ratioAt(upper, lower, point, (k + next - 1) / 2 + 1 / 3).size;
    k = next;
    if (height > peak) [peak, peakAt] = [height, k];
  }
  return { height, peak, peakAt };
}

function exceeds(lostNats: number, prec: number): boolean {
  return lostNats / Math.LN2 > Math.max(prec, LEAST_HOPELESS_LOSS);
}

/**
 * Whether Σ zᵏ·∏(aᵢ)ₖ/∏(bⱼ)ₖ needs more terms than a series is allowed, or cancels by more bits than there are.
 *
 * Around their peak, the terms of an entire series are a bell curve of some variance W that turns by an angle φ at
 * each step. Like those of the exponential series, they cancel by about e^(W·(1 − cos φ)), or down to the first term.
 */
export function isHopeless(a: readonly Num[], b: readonly Num[], z: Num): boolean {
  if (z.bits < LARGE_BITS && [...a, ...b].every((x) => x.bits < LARGE_BITS)) return false;
  const most = mostTerms(z.prec);
  const [upper, lower, point] = [a.map(pointOf), b.map(pointOf), pointOf(z)];
  if (![...upper, ...lower, point].flat().every(Number.isFinite) || z.lower === 0) return false;
  if (a.some((x) => !x.isPositive && x.upper <= most && x.looksInteger)) return false;
  // The rest of a series has no bound until it has passed every pole.
  if (lower.some(([re]) => re + most < 0)) return true;

  const { height, peak, peakAt } = profileOf(upper, lower, point, most);
  const isRising = ratioAt(upper, lower, point, most).size > 0;
  if (isRising || peak - height < CAUTION * z.prec * Math.LN2) return true;

  if (a.length >= b.length) return false;
  const { angle, slope } = ratioAt(upper, lower, point, peakAt);
  const variance = -slope[0] / Math.hypot(...slope) ** 2;
  return exceeds(CAUTION * Math.min(variance * (1 - Math.cos(angle)), peak), z.prec);
}

/**
 * Whether the terms of (1 − z)^(c − a − b)·₂F₁(c − a, c − b, c, z) are far smaller than those of ₂F₁(a, b, c, z), for
 * |z| < 1. The sums are the same, so they then cancel far less.
 */
export function favoursEuler(a: Num, b: Num, c: Num, z: Num): boolean {
  if ([a, b, c].every((x) => x.bits < EULER.parameterBits)) return false;
  if (a.isNonPositiveInteger || b.isNonPositiveInteger) return false;
  const peakOf = (p: Num, q: Num): number =>
    profileOf([p, q].map(pointOf), [pointOf(c), [1, 0]], pointOf(z), mostTerms(z.prec)).peak;
  const factor = z.round(53).subFrom(1).log().mul(c.sub(a).sub(b)).roughRe;
  const saved = peakOf(a, b) - peakOf(c.sub(a), c.sub(b)) - factor;
  return saved / Math.LN2 > EULER.savedBits;
}

/** About log |I_ν(x)| and −log |K_ν(x)|, for ν ≥ 0 and Re x ≥ 0: DLMF 10.41(ii). */
function besselExponent(nu: number, x: Num): number {
  const root = x
    .square()
    .add(nu * nu)
    .sqrt();
  const logarithm = x.div(root.add(nu)).log();
  return root.add(logarithm.mul(nu)).roughRe;
}

/**
 * Whether the series of M(a, b, z) or U(a, b, z) cancel by more bits than there are, where a is far larger than b and z.
 *
 * With x = 2·√(az), M is like the Bessel function I of x, U is like K, and their terms grow like I of |x|:
 * DLMF 13.8(iii). Next to the negative axis of a, U has a share of about e^(−2π·|Im a|) of the function I too.
 */
export function isHopelessConfluent(kind: 'M' | 'U', a: Num, b: Num, z: Num): boolean {
  if (a.bits < LARGE_BITS) return false;
  const x = a.round(53).sqrt().mul(z.round(53).sqrt()).mul(2).mid;
  const nu = Math.max(b.roughRe - 1, 0);
  const isRight = x.roughRe >= 0;
  const terms = besselExponent(nu, x.abs());
  const growth = besselExponent(nu, isRight ? x : x.neg());
  let loss = terms - growth;
  if (kind === 'U' && isRight) {
    const mostFall = a.isPositive ? Infinity : 2 * Math.PI * a.im.lower;
    loss += Math.min(2 * growth, mostFall);
  }
  // These exceed what the approximation leaves out.
  const size = x.lower;
  const offset = b.sub(nu).upper;
  const doubt =
    (size * (z.upper + b.upper)) / a.lower + offset * (20 + (4 * offset) / size) + z.upper + 100;
  return exceeds(loss - doubt, z.prec);
}
