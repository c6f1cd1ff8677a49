// Functions of wide balls. A few values at points show how wide the result must be. The balls are then cut into
// pieces, and the worst piece is worked on until all are near enough to that, or a fixed effort is spent.
import { contains } from '../number/exact.js';
import { Num } from '../number/num.js';
import { FIRST_GUARD_BITS, narrower, toAccuracy } from './adaptive.js';
import { interpolated } from './grid.js';
import { margin, type Problem } from './problem.js';
import { byTaylor, type Sampled } from './taylor.js';

/** More accurate bits than this are not sought. */
const MOST_GOAL = 64;
/** Asymptotic series, which do not cancel, serve for smaller arguments at these precisions. */
const LOW_PRECISIONS = [12, 28];
/** The result may pass the values that were seen by this share of their radius. */
const SLACK = { real: 0.25, complex: 2, rough: 1024 };
/**
 * The evaluations that one call may take, where one at a high precision counts as several. The larger a radius,
 * the less a subdivision can follow the turns of a function, and so the less is spent on it.
 */
const EFFORT = { moderate: 400, large: 100, huge: 24, rough: 32 };
/** The log₂ of the largest radius that is moderate, large or huge. */
const RADIUS_BITS = { moderate: 1, large: 5, huge: 12 };
/** The evaluations that come before any piece is worked on: at three points, and at the low precisions. */
const FIRST_LOOKS = 5;
const HIGHEST_SAMPLE_PRECISION = 4000;
/** A piece that is not finite after this many halvings is taken to hold a singularity. */
const MOST_DEPTH = 8;
const MOST_GRID_NODES = 16;
/** A ball with this margin is too narrow to matter beside a wide one. */
const NARROW_BITS = 24;

interface Piece {
  readonly balls: readonly Num[];
  readonly depth: number;
  value: Num;
  isInterpolated: boolean;
}

/** Of two that are not finite it takes the later, which is the smaller, and so closes in on a singularity. */
function worseOf(a: Piece, b: Piece): Piece {
  return !b.value.isFinite || narrower(a.value, b.value) === a.value ? b : a;
}

function widestOf(balls: readonly Num[]): number {
  return balls.reduce((j, z, i) => (margin(z) < margin(balls[j]) ? i : j), 0);
}

/** The midpoint, at a precision that can add a share of the radius to it. */
function centreOf(z: Num): Num {
  return z.mid.at(Math.min(Math.max(z.accuracy, 0), z.prec) + z.prec + 64);
}

/** The two halves of a ball, across its longer side. */
function halves(z: Num): Num[] {
  const { rad } = z;
  const step = rad.im.bits > rad.re.bits ? rad.im.timesI() : rad.re;
  const half = step.shift(-1);
  const mid = centreOf(z);
  return [mid.sub(half), mid.add(half)].map((m) => m.widen(rad.at(64).sub(half)));
}

function effortFor(problem: Problem, balls: readonly Num[]): number {
  // A large radius about a far larger midpoint may matter little.
  const bits = Math.max(...balls.map((z) => (z.accuracy >= NARROW_BITS ? 0 : z.errorBits)));
  if (bits <= RADIUS_BITS.large && problem.isRough) return EFFORT.rough;
  if (bits <= RADIUS_BITS.moderate) return EFFORT.moderate;
  if (bits <= RADIUS_BITS.large) return EFFORT.large;
  return bits <= RADIUS_BITS.huge && problem.isReal && balls.length === 1 ? EFFORT.huge : 0;
}

class Subdivision {
  readonly #problem: Problem;
  readonly #balls: readonly Num[];
  readonly #goal: number;
  #effort: number;
  /** The hull of the values at points. It only steers, and bounds nothing. */
  #seen: Num | undefined;

  constructor(problem: Problem, balls: readonly Num[], goal: number) {
    this.#problem = problem;
    this.#balls = balls;
    this.#goal = goal;
    this.#effort = effortFor(problem, balls);
  }

  #evaluated(form: 'valueAt' | 'continuation', balls: readonly Num[], prec: number): Num {
    this.#effort -= this.#problem.cost * Math.ceil(prec / 256);
    return this.#problem[form](balls, prec);
  }

  /** The best that the formula itself gives. */
  #directly(form: 'valueAt' | 'continuation', balls: readonly Num[], known?: Num): Num {
    const usual = Math.min(this.#goal + FIRST_GUARD_BITS, this.#problem.maxPrec);
    let best = known ?? this.#evaluated(form, balls, usual);
    for (const prec of LOW_PRECISIONS) {
      if (prec >= usual || this.#isGood(best)) break;
      best = narrower(this.#evaluated(form, balls, prec).at(usual), best);
    }
    return best;
  }

  #sample(form: 'valueAt' | 'continuation', point: (prec: number) => readonly Num[]): Num {
    const most = Math.min(this.#problem.maxPrec, HIGHEST_SAMPLE_PRECISION);
    let prec = Math.min(this.#goal + FIRST_GUARD_BITS, most);
    let value = this.#evaluated(form, point(prec), prec);
    while (prec < most && !this.#isAccurate(value)) {
      prec = Math.min(2 * prec, most);
      const next = this.#evaluated(form, point(prec), prec);
      // What more precision does not take away is a singularity, or the radius of another argument.
      const isStuck = next.isFinite ? next.errorBits > value.errorBits - 8 : prec > 256;
      value = next;
      if (isStuck) break;
    }
    return value.at(prec);
  }

  /** Whether a value at a point is accurate beside the differences between such values. */
  #isAccurate(value: Num): boolean {
    return (
      value.accuracy >= this.#goal || value.errorBits < (this.#seen?.errorBits ?? -Infinity) - 12
    );
  }

  /** Adds the value at a point of the balls to those seen, and says whether it is finite. */
  #look(point: readonly Num[]): boolean {
    const value = this.#sample('valueAt', () => point);
    if (value.isFinite) this.#seen = this.#seen?.hull(value) ?? value;
    return value.isFinite;
  }

  #lookAtCorners(): boolean {
    const centre = this.#balls.map(centreOf);
    const corners = this.#balls.flatMap((z, j) => {
      if (margin(z) >= NARROW_BITS && j !== widestOf(this.#balls)) return [];
      const steps = z.rad.isReal ? [z.rad] : [z.rad, z.rad.conj()];
      const ends = steps.flatMap((step) => [centre[j].add(step), centre[j].sub(step)]);
      return ends.map((end) => centre.with(j, end.mid));
    });
    return [centre, ...corners].every((point) => this.#look(point));
  }

  /** The ball within which a result is good enough. */
  #allowed(seen: Num): Num {
    const { isReal, isRough } = this.#problem;
    const share = isReal ? SLACK.real : SLACK.complex;
    const slack = seen.rad.abs().mul(isRough ? SLACK.rough : share);
    return seen.widenBy(slack.add(seen.abs().shift(4 - this.#goal)), isReal);
  }

  #isGood(value: Num): boolean {
    return this.#seen !== undefined && contains(this.#allowed(this.#seen), value);
  }

  #interpolate({ balls }: Piece): Num | undefined {
    const problem = this.#problem;
    const j = widestOf(balls);
    if (balls.some((z, i) => i !== j && margin(z) < NARROW_BITS)) {
      this.#effort -= MOST_GRID_NODES;
      return interpolated(problem, balls, this.#goal, MOST_GRID_NODES);
    }
    const f: Sampled = {
      isReal: problem.isReal,
      bound: (z) => this.#directly('continuation', balls.with(j, z)),
      sample: (point) => this.#sample('continuation', (prec) => balls.with(j, point(prec))),
    };
    return byTaylor(f, balls[j], this.#allowed(this.#seen!).errorBits);
  }

  #split({ balls, depth }: Piece): Piece[] {
    const j = widestOf(balls);
    return halves(balls[j]).map((half) => {
      const part = balls.with(j, half);
      this.#look(part.map(centreOf));
      return {
        balls: part,
        depth: depth + 1,
        value: this.#directly('valueAt', part),
        isInterpolated: false,
      };
    });
  }

  /** `plain` is the formula's value on the whole. */
  enclosure(plain: Num): Num {
    if (this.#effort < FIRST_LOOKS * this.#problem.cost)
      return this.#directly('valueAt', this.#balls, plain);
    // With a singularity at a corner there is nothing to gain.
    if (!this.#lookAtCorners()) return plain;
    let best = this.#directly('valueAt', this.#balls, plain);
    let pieces: Piece[] = [{ balls: this.#balls, depth: 0, value: best, isInterpolated: false }];
    while (this.#effort > 0) {
      const bad = pieces.filter(({ value }) => !this.#isGood(value));
      if (bad.length === 0) break;
      const worst = bad.reduce(worseOf);
      if (!worst.isInterpolated) {
        worst.value = narrower(this.#interpolate(worst), worst.value);
        worst.isInterpolated = true;
      } else if (worst.depth < MOST_DEPTH) {
        pieces = [...pieces.filter((piece) => piece !== worst), ...this.#split(worst)];
      } else {
        break;
      }
      best = narrower(
        best,
        pieces.map(({ value }) => value).reduce((a, b) => a.hull(b)),
      );
    }
    return best;
  }
}

/** An enclosure that is a small multiple as wide as the set of values, where a bounded effort finds one. */
export function encloseWide(problem: Problem, balls: readonly Num[], prec: number): Num {
  const goal = Math.min(prec, MOST_GOAL);
  if (problem.isMonotonic()) {
    const [low, high] = [-1, 1].map((side) => {
      const end = centreOf(balls[0]).add(balls[0].rad.mul(side));
      const attempt = (bits: number): Num => problem.valueAt([end], bits);
      return toAccuracy(attempt, prec, Math.min(problem.maxPrec, 4 * prec + 200));
    });
    if (low.isFinite && high.isFinite) return low.hull(high);
  }
  const plain = problem.valueAt(balls, Math.min(goal + FIRST_GUARD_BITS, problem.maxPrec));
  const value =
    plain.accuracy >= goal ? plain : new Subdivision(problem, balls, goal).enclosure(plain);
  const bound = problem.bound();
  return bound === undefined ? value : narrower(Num.of(0, prec).widen(bound), value);
}
