// Seeded arguments where uniformly random ones never land: several next to integers at once, integers that are longer
// than the precision, and points beside poles, branch points and cuts.
import { QQ, type Rational } from '@chert/integer';
import type { Rng } from '@chert/ring';
import { pick, twoTo } from './samples';

/** An exact complex number. */
export type Point = readonly [re: Rational, im: Rational];

/** The arguments of a call: some parameters, and then a variable. */
export interface Shape {
  readonly parameters: number;
  readonly isComplex: boolean;
  /** Whether one of them is a long integer. */
  readonly hasLong: boolean;
}

/** The distances from an integer: far below a low precision, about as large as its rounding, and above that. */
const SCALES = ['1e-40', '1e-25', '1e-14', '1e-9', '1e-4', '1e-330', ...[-90, -33, -12].map(twoTo)];
/** The last of these, like the least distance, is beyond the range of a double. */
const LONG_BITS = [10, 31, 52, 53, 64, 70, 300, 1030];
/** Branch points, poles, and the borders between methods. */
const LANDMARKS = [0, 0, 1, 1, -1, -1, 2, -2, -5, '1/2', '-1/2', '3/4', '9/8', 6, 23, -40, 150];

function smallInteger(rng: Rng): Rational {
  return QQ.from(rng.below(9) - 4);
}

function ordinary(rng: Rng): Rational {
  return QQ.from(rng.below(97) - 40).div(pick(rng, [3, 7, 8, 16]));
}

function longInteger(rng: Rng): Rational {
  const size = twoTo(pick(rng, LONG_BITS)).add(rng.below(4));
  return size.mul(pick(rng, [1, -1]));
}

/** The arguments of one call, whose distances from their integers are of one size, so that their ratios matter. */
export function awkwardPoints(rng: Rng, { parameters, isComplex, hasLong }: Shape): Point[] {
  const scale = QQ.from(pick(rng, SCALES));
  const offset = (): Rational => scale.mul(pick(rng, [1, -1, 3, -7]));
  const near = (): Rational => smallInteger(rng).add(offset());
  const half = (): Rational =>
    smallInteger(rng)
      .add(0.5)
      .add(pick(rng, [QQ.zero, offset()]));
  const landmark = (): Rational => QQ.from(pick(rng, LANDMARKS));
  const beside = (): Rational => landmark().add(offset());

  const withImaginaryPart = (re: Rational, odds: number): Point => {
    if (!isComplex || rng.below(odds) > 0) return [re, QQ.zero];
    return [re, pick(rng, [offset, offset, ordinary, landmark, beside])(rng)];
  };
  const longOne = hasLong ? rng.below(parameters + 1) : undefined;
  return Array.from({ length: parameters + 1 }, (_, j) => {
    const isVariable = j === parameters;
    const draws = isVariable
      ? [landmark, beside, beside, ordinary, ordinary]
      : [near, near, near, smallInteger, smallInteger, half, ordinary];
    const re = j === longOne ? longInteger(rng) : pick(rng, draws)(rng);
    return withImaginaryPart(re, isVariable ? 2 : 5);
  });
}

/** A radius for a ball about such a point: narrow, wide, or reaching the next integer. */
export function awkwardRadius(rng: Rng): Rational {
  return twoTo(-pick(rng, [95, 60, 34, 20, 12, 7, 4, 3, 2, 1, 0]));
}

/** A point of [mid − rad, mid + rad]: an end, the integer that is nearest to the middle, or any other. */
export function pointWithin(rng: Rng, mid: Rational, rad: Rational): Rational {
  const integer = QQ.from(mid.add(0.5).floor());
  if (rng.below(3) === 0 && integer.sub(mid).abs().cmp(rad) <= 0) return integer;
  return mid.add(rad.mul(pick(rng, [-64, 64, rng.below(129) - 64])).div(64));
}
