import type { Domain } from '../domain/domain.js';

interface Point<T> {
  add(other: T): T;
  mul(other: T): T;
}

/**
 * Σ cᵢ·aⁱ with about 2√n products of points, the rest being products by coefficients: Paterson and
 * Stockmeyer, "On the number of nonscalar multiplications necessary to evaluate polynomials" (1973).
 */
export function evaluateAt<T extends Point<T>, E>(
  coefficients: readonly E[],
  a: T,
  zero: T,
  one: T,
  scale: (point: T, c: E) => T,
): T {
  const block = Math.max(Math.floor(Math.sqrt(coefficients.length)), 1);
  const powers = [one, a];
  while (powers.length <= block) powers.push(powers.at(-1)!.mul(a));
  let sum = zero;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    sum = sum.add(scale(powers[i % block], coefficients[i]));
    if (i > 0 && i % block === 0) sum = sum.mul(powers[block]);
  }
  return sum;
}

/** Σ cᵢ·aⁱ for at least one coefficient, in pairs, which suits sums that grow with their terms. */
export function evaluateByHalves<T>(R: Domain<T>, coefficients: readonly T[], a: T): T {
  const pairs = Array.from({ length: Math.ceil(coefficients.length / 2) }, (_, i) =>
    R.add(coefficients[2 * i], R.mul(coefficients[2 * i + 1] ?? R.zero, a)),
  );
  return pairs.length === 1 ? pairs[0] : evaluateByHalves(R, pairs, R.mul(a, a));
}
