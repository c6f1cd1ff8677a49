// A user's function, as the quadrature needs it.
import { ChertError } from '@chert/ring';
import { during } from '@chert/ring/internal';
import { isInterruption } from '@chert/ring/internal/limits';
import type { Argument } from '../driver/call.js';
import type { ComplexBall } from '../fields/ball.js';
import { fieldOf } from '../fields/fields.js';
import { withTracker } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import type { PathFunction } from './quadrature.js';
import { type Integral, Run } from './run.js';

/** A function to integrate. It may ignore its second argument, which says whether an error is being bounded. */
export type Integrand = (z: ComplexBall, options: { analytic: boolean }) => Argument;

/** The argument of the integrand in a run. */
type Variable = (run: Run) => ComplexBall;

/** A piece on which the integrand can take more branches than this is left to be split. */
const MOST_BRANCHES = 64;

export function tracked(f: Integrand, integral: Integral, prec: number): PathFunction {
  const C = fieldOf('ComplexField', prec);

  function valueIn(run: Run, z: ComplexBall): Num {
    try {
      const value = withTracker(run, () => {
        const returned = f(z, { analytic: run.isOnEllipse });
        return during('integrate', () => C.from(returned));
      });
      const around = run.aroundOf(value);
      return run.isValid ? (around ?? value.num) : Num.unknown();
    } catch (error) {
      // A narrower piece may settle what is undecided, or show that a guessed branch is never taken.
      const isUndecided = error instanceof ChertError && error.code === 'UNABLE' && !run.isValid;
      const isGuessed = run.guesses.length > 0 && !isInterruption(error);
      if (isUndecided || isGuessed) return Num.unknown();
      throw error;
    }
  }

  /**
   * Whether the integrand has kept a guess about an outer variable as if it were known, so that its other branch
   * would never be taken. It then asks one question fewer when it is called again.
   */
  function keepsGuess(run: Run, plan: readonly boolean[], argument: Variable): boolean {
    if (!integral.dependsOnOuter || run.guesses.length === 0) return false;
    const again = new Run(integral, run.isOnEllipse, plan);
    valueIn(again, argument(again));
    return again.guesses.length !== run.guesses.length;
  }

  /** The hull of the values on all the branches that the integrand may take. */
  function onAllBranches(argument: Variable, isOnEllipse: boolean): Num {
    if (integral.isHopeless) return Num.unknown();
    const plans: boolean[][] = [[]];
    let hull: Num | undefined;
    for (const plan of plans) {
      const run = new Run(integral, isOnEllipse, plan);
      const value = valueIn(run, argument(run));
      integral.isHopeless ||= keepsGuess(run, plan, argument);
      if (integral.isHopeless) return Num.unknown();
      for (let k = plan.length; k < run.guesses.length && plans.length <= MOST_BRANCHES; k++)
        plans.push([...run.guesses.slice(0, k), true]);
      if (!value.isFinite || plans.length > MOST_BRANCHES) return Num.unknown();
      hull = hull?.hull(value) ?? value;
    }
    return hull!;
  }

  const along = (piece: Num): Num =>
    onAllBranches((run) => run.varying(C.wrap(piece), undefined), false);

  return {
    along,
    around: (piece, box) => onAllBranches((run) => run.varying(C.wrap(piece), box), true),
    // A node lies in a piece on which all operations had rules. Only a test could go astray there, by rounding.
    at: (node) => (integral.hasBranches ? along(node) : onAllBranches(() => C.wrap(node), false)),
  };
}
