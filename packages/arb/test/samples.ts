// Seeded balls and the points in them.
import { QQ } from '@chert/integer';
import { ComplexField, RealField } from '../dist/index.js';

export const twoTo = (e) => QQ.from(2).pow(e);
export const pick = (rng, items) => items[rng.below(items.length)];

export const PRECISIONS = [
  2, 3, 10, 24, 48, 53, 63, 64, 65, 112, 113, 128, 368, 369, 500, 501, 2000,
];

/** A dyadic number of about this size: random, or with runs of ones or zeros. */
export function dyadic(rng, size = rng.below(9) - 5) {
  const bits = pick(rng, [1, 5, 53, 64, 130, 700]);
  const top = 1n << BigInt(bits);
  const mantissa = pick(rng, [
    top + rng.below(top),
    top + rng.below(top),
    2n * top - 1n,
    top + 1n,
    top,
  ]);
  return twoTo(size - bits).mul(pick(rng, [mantissa, -mantissa]));
}

/** An exact, a narrow or a wide ball. */
export function realBall(rng, prec, size) {
  const mid = dyadic(rng, size);
  const shrink = pick(rng, [undefined, undefined, prec, prec >> 1, 14, 11, 3, -1]);
  return RealField(prec).ball(mid, shrink === undefined ? 0 : mid.abs().mul(twoTo(-shrink)));
}

export function complexBall(rng, prec) {
  const im = pick(rng, [0, 1, 1, 1, 1]) ? realBall(rng, prec) : 0;
  return ComplexField(prec).from([realBall(rng, prec), im]);
}

/** Both ends, and a point between them. */
export function pointsOf(rng, x) {
  const [lo, hi] = x.bounds();
  return x.isExact() ? [lo] : [lo, hi, lo.add(hi.sub(lo).mul(rng.below(257)).div(256))];
}

/** The corners and inner points, as exact balls of another precision. */
export function complexPointsOf(rng, z, prec) {
  return pointsOf(rng, z.re).flatMap((re) =>
    pointsOf(rng, z.im).map((im) => ComplexField(prec).from([re, im])),
  );
}
