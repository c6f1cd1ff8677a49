// Hypergeometric polynomials of high degree, whose terms cancel far more than a precision can make up for.
import type { Num } from '../number/num.js';

/** Row by row. */
type Square = readonly [Num, Num, Num, Num];

/** The series serves while it would lose fewer bits than this. */
const TOLERATED_LOSS = 2000;
const HIGHEST_DEGREE = 500_000;

/** The degree −a, if it is worth recurring to. The terms grow like those of a Bessel function of 2·√(|a|·scale). */
export function degreeToRecurTo(a: Num, scale: number): number | undefined {
  const n = a.isNegative ? a.neg().safeInteger : undefined;
  if (n === undefined || n > HIGHEST_DEGREE) return undefined;
  const lostBits = 2.9 * Math.min(Math.sqrt(n * scale), n);
  return lostBits > TOLERATED_LOSS ? n : undefined;
}

function times([a, b, c, d]: Square, [e, f, g, h]: Square): Square {
  return [
    a.mul(e).add(b.mul(g)),
    a.mul(f).add(b.mul(h)),
    c.mul(e).add(d.mul(g)),
    c.mul(f).add(d.mul(h)),
  ];
}

/**
 * (c)ₙ·Fₙ for n ≥ 1, where F₀ = 1 and (c + k)·Fₖ₊₁ = (p + k·q)·Fₖ + k·r·Fₖ₋₁. Step by step the radii would grow
 * exponentially, but in a balanced product of matrices they grow only with its depth.
 */
export function recur(n: number, c: Num, p: Num, q: Num, r: Num): Num {
  // With Gₖ = (c)ₖ·Fₖ, it is Gₖ₊₁ = (p + k·q)·Gₖ + k·r·(c + k − 1)·Gₖ₋₁.
  const step = (k: number): Square => {
    const factor = c.add(k - 1).mul(k);
    return [q.mul(k).add(p), factor.mul(r), c.like(1), c.like(0)];
  };
  const product = (from: number, to: number): Square => {
    if (to - from === 1) return step(from);
    const middle = (from + to) >> 1;
    return times(product(middle, to), product(from, middle));
  };
  return product(0, n)[0];
}
