// A holomorphic function of several balls, from its values on a grid of exact points.
import { cisPi } from '../elementary/powers.js';
import { Num } from '../number/num.js';
import { toAccuracy } from './adaptive.js';
import { margin, type Problem, radiusOf } from './problem.js';

/** A bound that would pass the values by this many bits is not worth its nodes. */
const USELESS_BITS = 64;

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

/**
 * Let f − f(m) = Σ aₖ·hᵏ in d variables, with |f − f(m)| ≤ M where |hⱼ| ≤ rⱼ/q. By Cauchy's estimates, the
 * terms with some kⱼ ≥ n add up to at most T = M·d·qⁿ/(1 − q)ᵈ where |hⱼ| ≤ rⱼ. On the grid, the other terms
 * add up to at most S + T, where S is the spread, so by Parseval's identity they do to n^(d/2)·(S + T)
 * anywhere in the balls.
 */
export function interpolated(
  problem: Problem,
  balls: readonly Num[],
  goal: number,
  mostNodes: number,
): Num | undefined {
  const d = balls.length;
  if (2 ** d > mostNodes) return undefined;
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
  const mostPerBall = Math.floor(mostNodes ** (1 / d) + 1e-9);
  let first: Num | undefined;
  let [n, T] = [2, Num.unknown()];
  for (const k of new Set([room - 12, room >> 1, 2].map((bits) => Math.max(bits, 2)))) {
    const discs = balls.map((z) => z.mid.widenBy(radiusOf(z).shift(k)));
    const M = problem.continuation(discs, centre.prec).sub(centre).abs();
    if (!M.isFinite) continue;
    first ??= spreadOnGrid(problem, balls, centre, 2, goal);
    const needed = Math.ceil((M.bits - Math.max(first.bits, centre.bits - goal) + d + 4) / k);
    const nodes = Math.max(Math.min(needed, mostPerBall), 2) || 2;
    // As q ≤ ¼, 1/(1 − q) < 1.5.
    const tail = M.shift(-k * nodes).mul(d * 1.5 ** d);
    if (tail.bits < T.bits) [n, T] = [nodes, tail];
    // Where the nodes are too few, a smaller disc may have a far smaller M.
    if (nodes >= needed) break;
  }
  if (!first || T.bits > Math.max(first.bits, centre.bits) + USELESS_BITS) return undefined;
  const S = n === 2 ? first : spreadOnGrid(problem, balls, centre, n, goal);
  return centre.widenBy(
    S.add(T)
      .mul(centre.like(n ** d).sqrt())
      .add(T),
    problem.isReal,
  );
}
