// Hypergeometric polynomials of high degree, whose terms cancel far more than a precision can make up for.
import { Num } from '../number/num.js';

/** Row by row. */
type Square = readonly [Num, Num, Num, Num];

/** The series serves while it would lose fewer bits than this. */
const TOLERATED_LOSS = 2000;
const HIGHEST_DEGREE = 500_000;
/** In the cost of a function, this many steps count as one series. The effort of an enclosure is then seconds at most. */
const STEPS_PER_SERIES = 600;
/** A series that loses L bits has about L terms of L bits. It counts as L² over this many. */
const SQUARED_LOSS_PER_SERIES = 12_000_000;
/** A longer product is not finished once a part of it has no accurate bit. */
const LONGEST_WIDE_PRODUCT = 10_000;

/** The terms of the degree n grow like those of a Bessel function of 2·√(n·scale). */
function lostBits(n: number, scale: number): number {
  return 2.9 * Math.min(Math.sqrt(n * scale), n);
}

/** The degree −a, if it is worth recurring to. */
export function degreeToRecurTo(a: Num, scale: number): number | undefined {
  const n = a.isNegative ? a.neg().safeInteger : undefined;
  if (n === undefined || n > HIGHEST_DEGREE) return undefined;
  return lostBits(n, scale) > TOLERATED_LOSS ? n : undefined;
}

/** As how many series one value counts, if the upper parameter a makes it a polynomial. */
function polynomialCost(a: Num, scale: number): number {
  if (!a.isNonPositiveInteger) return 1;
  const loss = lostBits(a.upper, scale);
  if (!(loss > TOLERATED_LOSS)) return 1;
  if (a.upper > HIGHEST_DEGREE) return Math.max(loss ** 2 / SQUARED_LOSS_PER_SERIES, 1);
  return a.upper / STEPS_PER_SERIES;
}

/** The `cost` of a function that rests on M(a, b, z). On the left, the terms of a polynomial do not alternate. */
export function kummerCost(a: Num, z: Num): number {
  return z.isNegative ? 1 : polynomialCost(a, z.upper);
}

/** The `cost` of a function that rests on ₂F₁(a, b, c, z). */
export function gaussCost(a: Num, b: Num, z: Num): number {
  return Math.max(polynomialCost(a, b.upper * z.upper), polynomialCost(b, a.upper * z.upper));
}

function unknownSquare(): Square {
  const x = Num.unknown();
  return [x, x, x, x];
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
    const first = product(from, middle);
    const isLost = n > LONGEST_WIDE_PRODUCT && first.every((x) => x.mayBeZero && !x.isExact);
    return isLost ? unknownSquare() : times(product(middle, to), first);
  };
  return product(0, n)[0];
}
