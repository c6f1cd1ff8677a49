import { during, toOptions, wrongKind } from '@chert/ring/internal';
import { narrower } from '../driver/adaptive.js';
import { type Argument, Call, type PrecisionOptions, type Value } from '../driver/call.js';
import type { ComplexBall } from '../fields/ball.js';
import { fieldOf } from '../fields/fields.js';
import { Num } from '../number/num.js';
import { quadrature } from './quadrature.js';

/** A function to integrate. It must pass its second argument on to any `sqrt`, `log`, `root` or `pow`. */
export type Integrand = (z: ComplexBall, options: { analytic: boolean }) => Argument;

const GUARD_BITS = 24;
/** An integral that may be 0 is tried at this many precisions. */
const MOST_BLIND_TRIES = 3;

/**
 * The integral of f along the straight line from a to b. It is rigorous if f is meromorphic, or is not finite
 * when `analytic` is set and the ball meets a cut. A pole on the path gives a ball that is not finite.
 *
 * The result is a real ball if the ends are real and f is proved to be real between them. Either kind has `re`.
 *
 * @throws `DOMAIN` unless f is a function that returns numbers.
 * @example
 * integrate((x) => x.mul(x).neg().exp(), 0, 1); // [0.746824132812427 +/- 6.71e-17]
 * integrate((x, options) => x.sqrt(options), 0, 1, { digits: 10 }); // [0.6666666667 +/- 3.58e-11]
 */
export function integrate<A extends Argument, B extends Argument>(
  f: Integrand,
  a: A,
  b: B,
  options?: PrecisionOptions,
): Value<A | B> | ComplexBall {
  if (typeof f !== 'function') throw wrongKind('integrate', 'a function', f);
  const checked = new Call(
    'integrate',
    [a, b],
    toOptions(options, ['prec', 'digits', 'maxPrec'], 'integrate'),
  );
  const goal = checked.prec;
  let best: Num | undefined;
  for (let tries = 1, prec = Math.min(goal + GUARD_BITS, checked.maxPrec), size = 0; ; tries++) {
    const C = fieldOf('ComplexField', prec);
    const integrand = (z: Num, analytic: boolean): Num => {
      const returned = f(C.wrap(z), { analytic });
      return during('integrate', () => C.reader(returned)(prec));
    };
    const [from, to] = checked.readers.map((reader) => reader(prec));
    if (!from.isFinite || !to.isFinite) return checked.result(Num.unknown());
    const { value, isComplete } = quadrature(
      integrand,
      from,
      to,
      prec,
      Num.ofParts(1n, size - prec),
    );
    const hasGained = !best || value.errorBits < best.errorBits - 8;
    best = narrower(best, value);
    const isBlind = value.mayBeZero;
    const isLast =
      prec >= checked.maxPrec ||
      !isComplete ||
      !hasGained ||
      (isBlind && tries >= MOST_BLIND_TRIES);
    if (value.accuracy >= goal || !value.isFinite || isLast) {
      checked.isComplex ||= best.isFinite && !best.isReal;
      return checked.result(best);
    }
    size = Math.min(size, value.bits);
    prec = Math.min(
      isBlind ? 2 * prec : prec + Math.max(goal - value.accuracy + size, 0) + GUARD_BITS,
      checked.maxPrec,
    );
  }
}
