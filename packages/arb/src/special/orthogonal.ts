// The classical orthogonal polynomials, for any degree. Formulas are from DLMF 18.5.
import { binaryDigits, bitLength } from '@chert/ring/internal';
import { type Argument, call, type PrecisionOptions, type Value } from '../driver/call.js';
import type { Definition } from '../driver/definition.js';
import { acos } from '../elementary/inverse.js';
import { pow } from '../elementary/powers.js';
import { cos, expIPi, sin } from '../elementary/trigonometric.js';
import { asymptoticU } from '../engine/asymptotic.js';
import { hyp1F1Of } from '../engine/confluent.js';
import { gammaOf, rgammaOf, risingOf } from '../engine/gamma.js';
import { hyp2F1Of } from '../engine/gauss.js';
import { gaussCost, kummerCost } from '../engine/recurrence.js';
import { sqrtPi } from '../number/constants.js';
import { exactInteger } from '../number/exact.js';
import type { Num } from '../number/num.js';

/** A degree of more bits is left to the cosine. */
const LONGEST_DOUBLED = 256;

function isNatural(n: Num): boolean {
  return n.isInteger && n.isNonNegative;
}

/** Tₙ and Uₙ₋₁, by doubling. */
function chebyshevPair(n: bigint, argument: Num): [T: Num, U: Num] {
  if (n < 0n) {
    const [T, U] = chebyshevPair(-n, argument);
    return [T, U.neg()];
  }
  const z = argument.at(argument.prec + 3 * bitLength(n));
  const radicand = z.sub(1).mul(z.add(1));
  let [T, U] = [z.like(1), z.like(0)];
  for (const digit of binaryDigits(n)) {
    [T, U] = [T.square().mul(2).sub(1), T.mul(U).mul(2)];
    if (digit) [T, U] = [T.mul(z).add(U.mul(radicand)), U.mul(z).add(T)];
  }
  return [T, U];
}

/** Whether n·acos z is small, so that a series serves, even where z may be 1. */
function isNearOne(n: Num, z: Num): boolean {
  return (n.upper + 2) ** 2 * z.subFrom(1).upper < 1;
}

function chebyshevTOf(n: Num, z: Num): Num {
  const degree = exactInteger(n, LONGEST_DOUBLED);
  if (degree !== undefined) return chebyshevPair(degree, z)[0];
  return isNearOne(n, z)
    ? hyp2F1Of(n.neg(), n, z.like(0.5), z.subFrom(1).div(2), false)
    : cos(n.mul(acos(z)));
}

function chebyshevUOf(n: Num, z: Num): Num {
  const degree = exactInteger(n, LONGEST_DOUBLED);
  if (degree !== undefined) return chebyshevPair(degree + 1n, z)[1];
  const m = n.add(1);
  if (isNearOne(n, z))
    return hyp2F1Of(n.neg(), n.add(2), z.like(1.5), z.subFrom(1).div(2), false).mul(m);
  const angle = acos(z);
  return sin(m.mul(angle)).div(sin(angle));
}

/** (c)ₙ/n! times a series with the lower parameter c, which for a natural n has no pole in c. */
function normalised(n: Num, c: Num, series: (isRegularized: boolean) => Num): Num {
  const isPlain = isNatural(n) && (c.isPositive || !c.looksInteger || c.add(n).roughRe < 0.5);
  const value = isPlain ? series(false).mul(risingOf(c, n)) : series(true).mul(gammaOf(c.add(n)));
  return value.mul(rgammaOf(n.add(1)));
}

function jacobiPOf(n: Num, a: Num, b: Num, z: Num): Num {
  if (n.isZero) return z.like(1);
  if (isNatural(n) && z.isNegative) return jacobiPOf(n, b, a, z.neg()).mul(expIPi(n));
  const c = a.add(1);
  return normalised(n, c, (isRegularized) =>
    hyp2F1Of(n.neg(), n.add(c).add(b), c, z.subFrom(1).div(2), isRegularized),
  );
}

function gegenbauerCOf(n: Num, m: Num, z: Num): Num {
  if (!isNatural(n)) {
    const series = hyp2F1Of(n.neg(), m.mul(2).add(n), m.add(0.5), z.subFrom(1).div(2), true);
    // Γ(m + ½)/Γ(2m) = 2^(1 − 2m)·√π/Γ(m).
    const scale = pow(z.like(2), m.mul(2).subFrom(1)).mul(sqrtPi(z.prec)).mul(rgammaOf(m));
    return series
      .mul(scale)
      .mul(gammaOf(m.mul(2).add(n)))
      .mul(rgammaOf(n.add(1)));
  }
  // The series in z² has no lower parameter that could be a pole.
  const parity = n.isOdd ? 1 : 0;
  const k = n.sub(parity).div(2);
  const series = hyp2F1Of(k.neg(), k.add(parity).add(m), z.like(parity + 0.5), z.square(), false);
  const scale = risingOf(m, k.add(parity))
    .mul(rgammaOf(k.add(1)))
    .mul(expIPi(k));
  return series.mul(scale).mul(parity === 0 ? 1 : z.mul(2));
}

function laguerreLOf(n: Num, m: Num, z: Num): Num {
  if (n.isZero) return z.like(1);
  const c = m.add(1);
  return normalised(n, c, (isRegularized) => hyp1F1Of(n.neg(), c, z, isRegularized));
}

/** It is 2ⁿ·U(−n/2, ½, z²) on the right, and entire: DLMF 13.6.18 and 13.2.42. */
function hermiteHOf(n: Num, z: Num): Num {
  const [a, square] = [n.div(-2), z.square()];
  const far = z.isPositive ? asymptoticU(a, z.like(0.5), square) : undefined;
  if (far) return far.mul(pow(z.mul(2), n));
  const part = (p: Num, b: number, q: Num): Num =>
    q.isNonPositiveInteger ? z.like(0) : hyp1F1Of(p, z.like(b), square, false).mul(rgammaOf(q));
  const sum = part(a, 0.5, a.add(0.5)).sub(part(a.add(0.5), 1.5, a).mul(z).mul(2));
  return sum.mul(sqrtPi(z.prec)).mul(pow(z.like(2), n));
}

/** Unless the degree makes it a polynomial, the function has a cut left of −1. */
function onInterval(formula: Definition['formula'], isPolynomial = isNatural): Definition {
  return { formula, cuts: (n, ...rest) => (isPolynomial(n) ? [] : [rest.at(-1)!.add(1)]) };
}

/** The upper parameter −⌊n/2⌋ of the series in z², for a natural n. */
function halfDegree(n: Num): Num {
  return n.sub(n.isOdd ? 1 : 0).div(-2);
}

function jacobiCost(n: Num, a: Num, b: Num, z: Num): number {
  const right = z.isNegative ? z.neg() : z;
  return gaussCost(n.neg(), n.add(a).add(b), right.subFrom(1).div(2));
}

function gegenbauerCost(n: Num, m: Num, z: Num): number {
  return gaussCost(halfDegree(n), n.div(2).add(m), z.square());
}

function laguerreCost(n: Num, _m: Num, z: Num): number {
  return kummerCost(n.neg(), z);
}

function hermiteCost(n: Num, z: Num): number {
  return kummerCost(halfDegree(n), z.square());
}

function isWhole(n: Num): boolean {
  return n.isInteger;
}

/**
 * Chebyshev's function of the first kind, Tₙ(cos θ) = cos nθ.
 *
 * @example
 * chebyshevT(5, '1/2'); // 0.5
 */
export function chebyshevT<N extends Argument, Z extends Argument>(
  n: N,
  z: Z,
  options?: PrecisionOptions,
): Value<N | Z> {
  return call('chebyshevT', onInterval(chebyshevTOf, isWhole), [n, z], options);
}

/**
 * Chebyshev's function of the second kind, Uₙ(cos θ) = sin((n + 1)θ)/sin θ.
 *
 * @example
 * chebyshevU(4, 2); // 209
 */
export function chebyshevU<N extends Argument, Z extends Argument>(
  n: N,
  z: Z,
  options?: PrecisionOptions,
): Value<N | Z> {
  return call('chebyshevU', onInterval(chebyshevUOf, isWhole), [n, z], options);
}

/**
 * Jacobi's function of the degree n, for the weight (1 − z)ᵃ·(1 + z)ᵇ.
 *
 * @example
 * jacobiP(10, '1/2', 2, '0.3'); // [0.355837467367318 +/- 5.70e-17]
 */
export function jacobiP<
  N extends Argument,
  A extends Argument,
  B extends Argument,
  Z extends Argument,
>(n: N, a: A, b: B, z: Z, options?: PrecisionOptions): Value<N | A | B | Z> {
  return call('jacobiP', { ...onInterval(jacobiPOf), cost: jacobiCost }, [n, a, b, z], options);
}

/**
 * Gegenbauer's function of the degree n and the parameter m.
 *
 * @example
 * gegenbauerC(10, '3/2', '0.3'); // [2.72752823007070 +/- 3.56e-15]
 */
export function gegenbauerC<N extends Argument, M extends Argument, Z extends Argument>(
  n: N,
  m: M,
  z: Z,
  options?: PrecisionOptions,
): Value<N | M | Z> {
  return call(
    'gegenbauerC',
    { ...onInterval(gegenbauerCOf), cost: gegenbauerCost },
    [n, m, z],
    options,
  );
}

/**
 * Laguerre's function of the degree n, for the weight zᵐ·e⁻ᶻ.
 *
 * @example
 * laguerreL(100, 0, 50); // [4847420871.26905 +/- 3.70e-6]
 */
export function laguerreL<N extends Argument, M extends Argument, Z extends Argument>(
  n: N,
  m: M,
  z: Z,
  options?: PrecisionOptions,
): Value<N | M | Z> {
  return call('laguerreL', { formula: laguerreLOf, cost: laguerreCost }, [n, m, z], options);
}

/**
 * Hermite's function, as physicists define it: H₂(z) = 4z² − 2.
 *
 * @example
 * hermiteH(10, '0.3'); // [-6173.85248778240 +/- 6.59e-13]
 */
export function hermiteH<N extends Argument, Z extends Argument>(
  n: N,
  z: Z,
  options?: PrecisionOptions,
): Value<N | Z> {
  return call('hermiteH', { formula: hermiteHOf, cost: hermiteCost }, [n, z], options);
}
