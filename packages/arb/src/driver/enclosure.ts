// Functions of balls. A formula that cancels magnifies the radii of its arguments, at any precision. Its
// values at exact points do not suffer so, and a few of them bound a holomorphic function in between.
import type { Num } from '../number/num.js';
import { FIRST_GUARD_BITS, narrower } from './adaptive.js';
import { interpolated } from './grid.js';
import { margin, type Problem } from './problem.js';
import { encloseWide } from './wide.js';

/** A loss of this many bits is not worth more work. */
const TOLERATED_BITS = 10;
/** A ball with a smaller margin is wide. */
const WIDE_BITS = 18;
const MOST_NODES = 256;

/** The bits by which the radius is below the midpoint, or below 1 if that is more. */
function sharpness(z: Num): number {
  return Math.max(z.accuracy, -z.errorBits);
}

/** An enclosure that is not much wider than the function's condition demands. */
export function enclose(problem: Problem, balls: readonly Num[], prec: number): Num {
  if (!balls.every((z) => z.isFinite)) return problem.valueAt(balls, prec);
  const room = Math.min(...balls.map(margin));
  const known = Math.min(prec, ...balls.map(sharpness));
  // A huge argument has a large radius even when only rounding made it, and then it is not wide.
  if (room < WIDE_BITS && known < prec - TOLERATED_BITS) return encloseWide(problem, balls, prec);
  const plain = problem.valueAt(balls, Math.min(prec + FIRST_GUARD_BITS, problem.maxPrec));
  if (plain.accuracy >= Math.max(known - TOLERATED_BITS, 1)) return plain;
  if (room < WIDE_BITS) return narrower(encloseWide(problem, balls, prec), plain);
  const value = narrower(interpolated(problem, balls, prec + 2, MOST_NODES / problem.cost), plain);
  // Beside a singularity, a ball is wide however small its radius.
  return value.isFinite ? value : encloseWide(problem, balls, prec);
}
