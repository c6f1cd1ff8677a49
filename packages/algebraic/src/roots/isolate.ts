// Certified roots of a square-free polynomial. Aberth's iteration moves the guesses, and proves nothing. The proof
// is that some root lies within n·|f/f′| of any point: n such boxes that do not meet hold one root each.
import { Num, overlaps } from '@chert/arb/internal';
import { ChertError, type Poly } from '@chert/ring';
import { guessRoots } from './guesses.js';
import { valuesAt } from './polynomials.js';

const MAX_BITS = 2 ** 26;
/** A guess rests once its step is within this many bits of the precision. */
const SPARE_BITS = 16;
/** Doubles can tell the distance of two points that are further apart than this share of their size. */
const APART = 2 ** -20;

class Guess {
  /** Holds a root. If it meets the real line, it is symmetric in it. */
  box: Num = Num.unknown();
  /** The point in doubles, where it is within their range. */
  x = NaN;
  y = NaN;
  /** At least the distance from there to any point of the box. */
  reach = Infinity;
  #point: Num;

  constructor(point: Num) {
    this.#point = this.point = point;
  }

  get point(): Num {
    return this.#point;
  }

  set point(z: Num) {
    this.#point = z;
    [this.x, this.y] = Math.abs(z.bits) < 400 ? [z.roughRe, z.roughIm] : [NaN, NaN];
  }

  /** With the box that Newton's step at the present point gives. */
  enclose(step: Num, degree: number): void {
    const box = this.point.widenBy(step.mul(degree));
    this.box = box.im.mayBeZero ? box.re.widen(box.im.abs().timesI()) : box;
  }

  meets(other: Guess): boolean {
    const gap = Math.abs(this.x - other.x) + Math.abs(this.y - other.y);
    return !(gap > 4 * (this.reach + other.reach)) && overlaps(this.box, other.box);
  }
}

/** Σ 1/(z − w) over the other guesses. */
function repulsion(own: Guess, all: readonly Guess[], prec: number): Num {
  const least = (APART * Math.hypot(own.x, own.y)) ** 2;
  let [x, y, near] = [0, 0, Num.ofDouble(0, prec)];
  for (const other of all) {
    if (other === own) continue;
    const dx = own.x - other.x;
    const dy = own.y - other.y;
    const norm = dx * dx + dy * dy;
    if (norm > least) {
      x += dx / norm;
      y -= dy / norm;
    } else {
      const difference = own.point.at(64).sub(other.point.at(64));
      // Guesses that coincide would stay together for good.
      near = near.add(
        difference.isZero
          ? own.point
              .at(64)
              .shift(8 - prec)
              .inv()
          : difference.inv(),
      );
    }
  }
  return near.add(Num.ofDouble(x, prec).plusI(Num.ofDouble(y, prec))).mid;
}

/** Iterates until each guess is as good as the precision or the goal allows. */
function polish(
  f: Poly<bigint>,
  all: readonly Guess[],
  unsettled: readonly Guess[],
  prec: number,
): void {
  const derivative = f.derivative();
  // A cluster is approached at about a bit a sweep.
  for (let [moving, left] = [unsettled, prec + f.degree]; moving.length > 0; left--) {
    const points = moving.map(({ point }) => point);
    const [values, slopes] = [f, derivative].map((g) => valuesAt(g, points, prec));
    moving = moving.filter((guess, i) => {
      const step = values[i].div(slopes[i]);
      guess.point = guess.point.at(prec);
      guess.enclose(step, f.degree);
      if (values[i].mayBeZero || step.bits < guess.point.bits - prec + SPARE_BITS || left <= 0)
        return false;
      const move = slopes[i].mid
        .div(values[i].mid)
        .sub(repulsion(guess, all, prec))
        .inv();
      if (move.isFinite) guess.point = guess.point.sub(move.mid).mid;
      return move.isFinite;
    });
  }
  for (const guess of unsettled)
    guess.reach = guess.box.sub(guess.point).upper + APART * Math.hypot(guess.x, guess.y);
}

function upperFirst(a: Num, b: Num): number {
  const [across, up] = [a.re.sub(b.re), a.im.sub(b.im)];
  const signOf = (x: Num): number => (x.isPositive ? 1 : x.isNegative ? -1 : 0);
  return signOf(across) || signOf(up);
}

/**
 * Disjoint balls with at least `goal` accurate bits. The real roots come first, ascending, as real balls; then each
 * root of the upper half-plane, followed by its conjugate.
 */
export function isolateRoots(f: Poly<bigint>, goal: number): Num[] {
  const hasZero = f.coeff(0) === 0n;
  const g = hasZero ? f.shift(-1) : f;
  const guesses = guessRoots(g.coeffs()).map((point) => new Guess(point));
  const enough = Math.max(goal, 8) + SPARE_BITS + 16 + Math.ceil(Math.log2(g.degree + 1));
  let prec = enough;
  while (prec > 256) prec = Math.ceil(prec / 2);
  for (let unsettled = guesses; unsettled.length > 0; prec *= 2) {
    if (prec > MAX_BITS) throw new ChertError('LIMIT', 'the roots are not told apart by 2^26 bits');
    polish(g, guesses, unsettled, prec);
    const isGood = (own: Guess): boolean => own.box.accuracy >= Math.max(goal, 8);
    unsettled = guesses.filter(
      (own) =>
        !isGood(own) || guesses.some((other) => other !== own && isGood(other) && own.meets(other)),
    );
  }
  return inOrder([...guesses.map(({ box }) => box), ...(hasZero ? [Num.of(0)] : [])]);
}

/** A symmetric box holds the conjugate of its one root too, so that root is real. */
function inOrder(boxes: readonly Num[]): Num[] {
  const real = boxes.filter((box) => box.im.mayBeZero).map((box) => box.re);
  const upper = boxes.filter((box) => box.im.isPositive);
  return [...real.sort(upperFirst), ...upper.sort(upperFirst).flatMap((box) => [box, box.conj()])];
}

/** The order of {@link isolateRoots}, for balls from several polynomials. */
export function rootOrder(a: Num, b: Num): number {
  const folded = (z: Num): Num => z.re.plusI(z.im.abs());
  return (
    Number(b.isReal) - Number(a.isReal) || upperFirst(folded(a), folded(b)) || upperFirst(b, a)
  );
}
