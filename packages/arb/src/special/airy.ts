// Airy functions and their zeros. Formulas are from DLMF 9.
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toChoice, toSize } from '@chert/ring/internal/arguments';
import {
  type Argument,
  type BallSeries,
  call,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import {
  callOrExpand,
  composed,
  type Context,
  type Expandable,
  type Expansion,
} from '../driver/series.js';
import { pow } from '../elementary/powers.js';
import { hyp0F1Of } from '../engine/confluent.js';
import { certifiedZero } from '../engine/newton.js';
import type { RealBall } from '../fields/ball.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';
import { asymptoticScaledK } from './bessel.js';

const KINDS = ['Ai', 'Bi', 'AiPrime', 'BiPrime'] as const;

/** An Airy function or its derivative. */
export type AiryKind = (typeof KINDS)[number];

/**
 * Ai or Ai′ far to the right, where the two series would cancel. With ζ = (2/3)·z^(3/2), which stays off the cut of K
 * for Re z > 0, Ai = √z·K(⅓, ζ)/(π·√3) and Ai′ = −z·K(⅔, ζ)/(π·√3).
 */
function decaying(z: Num, isPrime: boolean): Num | undefined {
  const root = z.sqrt();
  const zeta = z.mul(root).mul(2).div(3);
  const K = asymptoticScaledK(Num.fraction(isPrime ? 2 : 1, 3, z.prec), zeta);
  return K?.mul(zeta.neg().exp())
    .mul(isPrime ? z.neg() : root)
    .div(pi(z.prec).mul(z.like(3).sqrt()));
}

/** Ai = f − g and Bi = √3·(f + g), where f = 3^(−2/3)·₀F₁(2/3, z³/9) and g = 3^(−4/3)·z·₀F₁(4/3, z³/9), regularized. */
function airyOf(z: Num, kind: AiryKind): Num {
  const [isAi, isPrime] = [kind.startsWith('Ai'), kind.endsWith('Prime')];
  const far = isAi && z.isPositive ? decaying(z, isPrime) : undefined;
  if (far) return far;
  const square = z.square();
  const w = square.mul(z).div(9);
  const series = (thirds: number): Num => hyp0F1Of(Num.fraction(thirds, 3, z.prec), w, true);
  const scale = pow(z.like(3), Num.fraction(-2, 3, z.prec));
  const f = isPrime ? series(5).mul(square).div(3) : series(2);
  const g = (isPrime ? series(1).mul(3) : series(4).mul(z)).mul(scale);
  return (isAi ? f.sub(g) : f.add(g).mul(z.like(3).sqrt())).mul(scale);
}

/** From y″ = z·y, the Taylor coefficients at c have (k + 1)(k + 2)·yₖ₊₂ = c·yₖ + yₖ₋₁. */
function airySeries(context: Context, kind: AiryKind): Expansion {
  const { z } = context;
  const c = z.coeff(0).num;
  const name = kind.startsWith('Ai') ? 'Ai' : 'Bi';
  const y = ([name, `${name}Prime`] as const).map((which) => context.valueOf(airy(which)));
  for (let k = 0; y.length <= z.precision; k++) {
    const right = y[k].mul(c).add(y[k - 1] ?? 0);
    y.push(right.div((k + 1) * (k + 2)));
  }
  const derivative = (): Num[] => y.slice(1).map((term, k) => term.mul(k + 1));
  return composed(context, kind === name ? y.slice(0, z.precision) : derivative());
}

function airy(kind: AiryKind): Expandable {
  return { formula: (z) => airyOf(z, kind), series: (context) => airySeries(context, kind) };
}

/**
 * At zero n, the phase (2/3)·|x|^(3/2) is within ½ of (n − ¼)·π for Ai and Bi′, and of (n − ¾)·π for the others:
 * Pittaluga and Sacripante, "Inequalities for the zeros of the Airy functions" (1991).
 */
function zeroOf(index: Num, kind: AiryKind): Num {
  const n = index.at(index.prec + 2 * index.bits);
  const name = kind.startsWith('Ai') ? 'Ai' : 'Bi';
  const phase = n.sub(kind === 'Ai' || kind === 'BiPrime' ? 0.25 : 0.75).mul(pi(n.prec));
  const guess = pow(phase.mul(1.5), Num.fraction(2, 3, n.prec))
    .neg()
    .round(2 * n.bits + 64);
  const f = (x: Num): [Num, Num] => {
    const [value, derivative] = [airyOf(x, name).re, airyOf(x, `${name}Prime`).re];
    return kind === name ? [value, derivative] : [derivative, value.mul(x)];
  };
  const zero = certifiedZero(f, guess, n.prec);
  return pow(zero.neg(), 1.5).div(1.5).sub(phase).upper < 0.5 ? zero : Num.unknown();
}

/**
 * The Airy function Ai(z).
 *
 * @example
 * airyAi(0); // [0.355028053887817 +/- 2.47e-16]
 */
export function airyAi<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('airyAi', () => airy('Ai'), [z], options);
}

/**
 * The Airy function Bi(z).
 *
 * @example
 * airyBi(-1000); // [-0.0832645741170806 +/- 3.82e-17]
 */
export function airyBi<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('airyBi', () => airy('Bi'), [z], options);
}

/**
 * The derivative of Ai.
 *
 * @example
 * airyAiPrime(1); // [-0.159147441296793 +/- 2.16e-16]
 */
export function airyAiPrime<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('airyAiPrime', () => airy('AiPrime'), [z], options);
}

/**
 * The derivative of Bi.
 *
 * @example
 * airyBiPrime(1); // [0.932435933392776 +/- 4.16e-16]
 */
export function airyBiPrime<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('airyBiPrime', () => airy('BiPrime'), [z], options);
}

/**
 * The n-th real zero of an Airy function or its derivative, counted from 1 away from the origin.
 *
 * @throws `DOMAIN` unless n is positive.
 * @example
 * airyZero(1, 'Ai'); // [-2.33810741045977 +/- 3.23e-15]
 */
export function airyZero(
  n: IntegerLike,
  kind: AiryKind = 'Ai',
  options?: PrecisionOptions,
): RealBall {
  toSize(n, 'airyZero', 1);
  const which = toChoice(kind, KINDS, 'airyZero');
  return call<bigint>(
    'airyZero',
    { formula: (index) => zeroOf(index, which) },
    [toBigInt(n, 'airyZero')],
    options,
  );
}
