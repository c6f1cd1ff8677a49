// Functions of balls. A formula that cancels magnifies the radii of its arguments, at any precision. Its
// values at exact points do not suffer so, and a few of them bound a holomorphic function in between.
import { cisPi } from '../elementary/powers.js';
import { Num } from '../number/num.js';
import { FIRST_GUARD_BITS, narrower, toAccuracy } from './adaptive.js';

/** A loss of this many bits is not worth more work. */
const TOLERATED_BITS = 10;
/** A ball with fewer accurate bits is wide. */
const WIDE_BITS = 8;
const WIDE_GOAL = 64;
const MOST_NODES = 256;
const MOST_NODES_IN_A_PIECE = 16;
const BISECTIONS = 4;

/** A function of those of its arguments that are balls. */
export interface Problem {
  readonly isReal: boolean;
  readonly maxPrec: number;
  /** It is not finite if a real function is not real there. */
  valueAt(balls: readonly Num[], prec: number): Num;
  /** The same for the complex function, which is not finite unless that is holomorphic on the balls. */
  continuation(balls: readonly Num[], prec: number): Num;
}

/** The bits by which the radius is below the midpoint, or below 1 if that is more. */
function sharpness(z: Num): number {
  return Math.max(z.accuracy, -z.errorBits);
}

/** The bits by which a radius can grow before the ball is wide. */
function margin(z: Num): number {
  return z.mayBeZero ? -z.errorBits : Math.min(z.accuracy, -z.errorBits);
}

/** The largest |f − f(m)| on the grid of the points mⱼ + rⱼ·ω, where ωⁿ = 1. */
function spreadOnGrid(
  problem: Problem,
  balls: readonly Num[],
  centre: Num,
  n: number,
  goal: number,
): Num {
  let spread = centre.like(0);
  for (let index = 0; index < n ** balls.length && spread.isFinite; index++) {
    const node = (z: Num, j: number, prec: number): Num => {
      const turn = cisPi(Num.fraction(2 * (Math.floor(index / n ** j) % n), n, prec));
      return z.mid.at(prec).add(turn.mul(radiusOf(z)));
    };
    const attempt = (prec: number): Num =>
      problem.continuation(
        balls.map((z, j) => node(z, j, prec)),
        prec,
      );
    const most = Math.min(2 * centre.prec, problem.maxPrec);
    spread = spread.hull(toAccuracy(attempt, goal, most, centre.prec).sub(centre).abs()).end(1);
  }
  return spread;
}

function radiusOf(z: Num): Num {
  return z.rad.at(32).abs().end(1);
}

/**
 * Let f − f(m) = Σ aₖ·hᵏ in d variables, with |f − f(m)| ≤ M where |hⱼ| ≤ rⱼ/q. By Cauchy's estimates, the
 * terms with some kⱼ ≥ n add up to at most T = M·d·qⁿ/(1 − q)ᵈ where |hⱼ| ≤ rⱼ. On the grid, the other terms
 * add up to at most S + T, where S is the spread, so by Parseval's identity they do to n^(d/2)·(S + T)
 * anywhere in the balls.
 */
function interpolated(
  problem: Problem,
  balls: readonly Num[],
  goal: number,
  mostNodes: number,
): Num | undefined {
  const d = balls.length;
  if (2 ** d > MOST_NODES) return undefined;
  const centre = toAccuracy(
    (prec) =>
      problem.valueAt(
        balls.map((z) => z.mid),
        prec,
      ),
    goal,
    problem.maxPrec,
  );
  if (!centre.isFinite) return undefined;
  const room = Math.min(...balls.map(margin), 4 * goal);
  for (const k of new Set([room - 12, room >> 1, 2].map((bits) => Math.max(bits, 2)))) {
    const discs = balls.map((z) => z.mid.widenBy(radiusOf(z).shift(k)));
    const M = problem.continuation(discs, centre.prec).sub(centre).abs();
    if (!M.isFinite) continue;
    const first = spreadOnGrid(problem, balls, centre, 2, goal);
    const needed = Math.ceil((M.bits - Math.max(first.bits, centre.bits - goal) + d + 4) / k);
    const n = Math.max(Math.min(needed, Math.floor(mostNodes ** (1 / d) + 1e-9)), 2) || 2;
    const S = n === 2 ? first : spreadOnGrid(problem, balls, centre, n, goal);
    // As q ≤ ¼, 1/(1 − q) < 1.5.
    const T = M.shift(-k * n).mul(d * 1.5 ** d);
    return centre.widenBy(
      S.add(T)
        .mul(centre.like(n ** d).sqrt())
        .add(T),
      problem.isReal,
    );
  }
  return undefined;
}

/** The two halves of a ball, across its longer side. */
function halves(z: Num): Num[] {
  const { rad } = z;
  const step = rad.im.bits > rad.re.bits ? rad.im.timesI() : rad.re;
  const half = step.shift(-1);
  const mid = z.mid.at(Math.min(Math.max(z.accuracy, 0), z.prec) + z.prec + 64);
  return [mid.sub(half), mid.add(half)].map((m) => m.widen(rad.at(64).sub(half)));
}

function bisected(problem: Problem, balls: readonly Num[], goal: number, depth: number): Num {
  const whole = problem.valueAt(balls, goal + FIRST_GUARD_BITS);
  const widest = balls.reduce((j, z, i) => (margin(z) < margin(balls[j]) ? i : j), 0);
  if (whole.isFinite && (!problem.isReal || whole.accuracy >= goal)) return whole;
  if (depth === 0) {
    const isHopeless = !problem.isReal || 2 ** balls.length > MOST_NODES_IN_A_PIECE;
    return isHopeless
      ? whole
      : narrower(interpolated(problem, balls, goal, MOST_NODES_IN_A_PIECE), whole);
  }
  const [left, right] = halves(balls[widest]).map((z) => balls.with(widest, z));
  const first = bisected(problem, left, goal, depth - 1);
  return first.isFinite
    ? narrower(whole, first.hull(bisected(problem, right, goal, depth - 1)))
    : whole;
}

/** An enclosure that is not much wider than the function's condition demands. */
export function enclose(problem: Problem, balls: readonly Num[], prec: number): Num {
  const plain = problem.valueAt(balls, Math.min(prec + FIRST_GUARD_BITS, problem.maxPrec));
  const { accuracy } = plain;
  if (accuracy >= prec - TOLERATED_BITS) return plain;
  const known = Math.min(prec, ...balls.map(sharpness));
  if (known >= WIDE_BITS + TOLERATED_BITS && accuracy >= known - TOLERATED_BITS) return plain;
  if (!balls.every((z) => z.isFinite)) return plain;
  if (known < WIDE_BITS)
    return narrower(bisected(problem, balls, Math.min(prec, WIDE_GOAL), BISECTIONS), plain);
  return narrower(interpolated(problem, balls, prec + 2, MOST_NODES), plain);
}
