import { contains } from '../number/exact.js';
import { Num } from '../number/num.js';

/** A function and its derivative, on a ball. */
export type Differentiable = (x: Num) => [value: Num, derivative: Num];

const MOST_STEPS = 100;

/** Newton's method, whose precision doubles with its accuracy. Nothing rests on its converging. */
export function approximateZero(f: Differentiable, guess: Num, prec: number): Num {
  let x = guess.mid;
  for (let step = 0, bits = Math.min(guess.prec, prec); step < MOST_STEPS; step++) {
    const [value, derivative] = f(x.at(bits));
    const change = value.div(derivative);
    if (change.isFinite && !change.mayBeZero) x = x.at(bits).sub(change).mid;
    const isSettled = change.mayBeZero || change.bits < x.bits - bits / 2;
    if (isSettled && bits === prec) break;
    if (isSettled) bits = Math.min(2 * bits, prec);
  }
  return x.at(prec);
}

/**
 * The interval Newton step m − f(m)/f′(X), if it falls within X. Then X holds exactly one zero, and so does the
 * result: Moore, "Interval analysis" (1966). Rectangles are convex, so that holds for complex functions too.
 */
export function newtonStep(f: Differentiable, X: Num, valueAtMid = f(X.mid)[0]): Num | undefined {
  const next = X.mid.sub(valueAtMid.div(f(X)[1]));
  return next.isFinite && contains(X, next) ? next : undefined;
}

/** A ball that holds a zero near the guess, or one that is not finite. */
export function certifiedZero(f: Differentiable, guess: Num, prec: number): Num {
  const m = approximateZero(f, guess, prec);
  const [value, derivative] = f(m);
  const change = value.div(derivative);
  const X = m.widenBy(
    change
      .abs()
      .mul(4)
      .add(m.abs().shift(4 - prec)),
    m.isReal && change.isReal,
  );
  return newtonStep(f, X, value) ?? Num.unknown(prec);
}
