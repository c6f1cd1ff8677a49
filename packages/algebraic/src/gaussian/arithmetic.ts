// Gaussian integers as pairs of bigints.
import { divmod, factor, type FactorOptions, gcd, modSqrt, mul } from '@chert/integer';
import { ChertError } from '@chert/ring';

export type Gaussian = readonly [re: bigint, im: bigint];

export function normOf([a, b]: Gaussian): bigint {
  return mul(a, a) + mul(b, b);
}

function isZero([a, b]: Gaussian): boolean {
  return a === 0n && b === 0n;
}

function times([a, b]: Gaussian, [c, d]: Gaussian): Gaussian {
  return [mul(a, c) - mul(b, d), mul(a, d) + mul(b, c)];
}

/** Each part of the quotient is rounded to nearest, so the remainder has at most half the norm of y. */
export function divide(x: Gaussian, y: Gaussian): [quotient: Gaussian, remainder: Gaussian] {
  if (isZero(y)) throw new ChertError('DOMAIN', 'div: division by zero');
  const norm = normOf(y);
  const [re, im] = times(x, [y[0], -y[1]]).map((part) => divmod(2n * part + norm, 2n * norm)[0]);
  const multiple = times([re, im], y);
  return [
    [re, im],
    [x[0] - multiple[0], x[1] - multiple[1]],
  ];
}

/** The multiple by a unit that has re > 0 and im ≥ 0. */
function normalised([a, b]: Gaussian): Gaussian {
  return isZero([a, b]) || (a > 0n && b >= 0n) ? [a, b] : normalised([b, -a]);
}

/** The gcd divides that of the norms, which is found fast and is mostly small. Euclid starts from there. */
export function gcdOf(x: Gaussian, y: Gaussian): Gaussian {
  let common: Gaussian = [gcd(normOf(x), normOf(y)), 0n];
  for (let other of [x, y]) {
    while (!isZero(other) && !isZero(common)) [other, common] = [common, divide(other, common)[1]];
    if (isZero(common)) common = other;
  }
  return normalised(common);
}

/** 2 ramifies, p ≡ 3 modulo 4 stays prime, and any other splits by a square root of −1. */
function primesOver(p: bigint): Gaussian[] {
  if (p % 4n !== 1n) return [p === 2n ? [1n, 1n] : [p, 0n]];
  const [a, b] = gcdOf([p, 0n], [modSqrt(-1n, p)!, 1n]);
  return a > b
    ? [
        [b, a],
        [a, b],
      ]
    : [
        [a, b],
        [b, a],
      ];
}

/** x = unit·rest, where rest is prime to π, by dividing out π, π², π⁴, …. */
function removed(x: Gaussian, prime: Gaussian): [rest: Gaussian, count: number] {
  const [quotient, remainder] = divide(x, prime);
  if (!isZero(remainder)) return [x, 0];
  const [rest, pairs] = removed(quotient, times(prime, prime));
  const [last, left] = divide(rest, prime);
  return isZero(left) ? [last, 2 * pairs + 2] : [rest, 2 * pairs + 1];
}

/** The content is factored apart from the rest, since the norm would square it. */
export function factorsOf(
  x: Gaussian,
  options?: FactorOptions,
): [unit: Gaussian, factors: [Gaussian, number][]] {
  if (isZero(x)) return [x, []];
  const content = gcd(...x);
  const parts = [content, normOf(x) / (content * content)];
  const below = new Set(parts.flatMap((n) => factor(n, options).factors.map(([p]) => p)));
  const primes = [...below]
    .flatMap(primesOver)
    .sort((s, t) => Math.sign(Number(normOf(s) - normOf(t))));
  let rest = x;
  const factors = primes.map((prime): [Gaussian, number] => {
    const [quotient, count] = removed(rest, prime);
    rest = quotient;
    return [prime, count];
  });
  return [rest, factors.filter(([, count]) => count > 0)];
}
