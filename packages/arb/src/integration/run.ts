// One call of an integrand on a piece of the path.
//
// The integrand sees ordinary balls, which hold its values along the piece. Beside each that varies, a run keeps
// what the error of Gauss's rule needs: a ball that holds a holomorphic continuation to an ellipse about the piece.
import type { Slab } from '@chert/core-native/kernels';
import { ChertError } from '@chert/ring';
import { isList, toList } from '@chert/ring/internal/arguments';
import { timesUndecided } from '@chert/ring/internal/domains';
import type { Syntax } from '@chert/ring/internal/text';
import type { Call, Value } from '../driver/call.js';
import type { Definition } from '../driver/definition.js';
import type { ComplexBall, RealBall } from '../fields/ball.js';
import { fieldOf } from '../fields/fields.js';
import type { NumericField } from '../fields/numeric-field.js';
import { GUARD_BITS, Numeric } from '../fields/numeric.js';
import {
  type Continuation,
  type ListAlgorithm,
  type Operation,
  type Test,
  type Trace,
  tracker,
  type Tracker,
  withTracker,
} from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { continuationOf, continuationOfCall } from './continuations.js';
import { holdsVarying, stepByStep } from './template.js';
import { asVarying } from './varying.js';

interface Variation {
  readonly run: Run;
  readonly along: Num;
  /** There is none where the ball does not depend on a variable that has left its path. */
  readonly around: Num | undefined;
}

/** What the runs of one integral share. */
export interface Integral {
  /** The run of another integrand, within which this integral is taken. */
  readonly outer: Run | undefined;
  /** Whether the variables of outer integrals range over their ellipses, and not only along their paths. */
  readonly isContinued: boolean;
  /** Whether the integrand has used a ball that varies with one of those. */
  dependsOnOuter: boolean;
  /** Whether the integrand has tested a ball that varies. */
  hasBranches: boolean;
  /** Whether it has taken such a ball out of the tracker's sight, as it would on any smaller piece too. */
  isHopeless: boolean;
}

export function newIntegral(outer?: Run, isContinued = false): Integral {
  return { outer, isContinued, dependsOnOuter: false, hasBranches: false, isHopeless: false };
}

function outermost(integral: Integral): Integral {
  return integral.outer ? outermost(integral.outer.integral) : integral;
}

const OPPOSITE = { lt: 'ge', le: 'gt', gt: 'le', ge: 'lt' } as const;
/** Only these can make a ball exactly 0 on a part of a piece, without doing so on all of it. */
const PROJECTIONS: readonly unknown[] = ['re', 'im', 'abs', 'arg', 'atan2'];

const variations = /* @__PURE__ */ new WeakMap<object, Variation>();

/** The `slab` of a ball that varies. Nothing can be learnt of a ball without reading that. */
function guardedSlab(this: object): Slab {
  if (tracker instanceof Run && tracker.varies(this)) tracker.refuse();
  return variations.get(this)!.along.slab;
}

export class Run implements Tracker {
  /** Whether the integrand has learnt something of a ball that need not hold all along the piece. */
  private isSpoiled = false;
  private hasProjected = false;
  private hasMetDoubtfulPivot = false;
  private readonly undecidedBefore = timesUndecided();
  /** The answers that tests were given where the piece leaves them open. */
  readonly guesses: boolean[] = [];

  constructor(
    readonly integral: Integral,
    /** Whether the variable ranges over an ellipse. */
    readonly isOnEllipse: boolean,
    /** The first guesses to make. Any others are "no". */
    private readonly plan: readonly boolean[],
  ) {}

  /** Whether the result holds for each point of the piece at which the guesses are right. */
  get isValid(): boolean {
    // The integrand may have caught the error of an algorithm that found no pivot.
    const lacksPivot = this.hasMetDoubtfulPivot && timesUndecided() > this.undecidedBefore;
    return !this.isSpoiled && !lacksPivot;
  }

  /** A copy of the ball, which varies. */
  varying<E extends Numeric<E>>(ball: E, around: Num | undefined): E {
    const copy = asVarying(ball.parent.wrap(this.aside(() => ball.num)));
    // One that is not finite has a new record, whose offset means nothing in the slab of the original.
    const along = copy.num;
    const continued = around && (along.isFinite ? around.at(along.prec) : Num.unknown());
    variations.set(copy, { run: this, along, around: continued });
    return Object.defineProperty(copy, 'slab', { get: guardedSlab });
  }

  varies(value: unknown): boolean {
    if (Array.isArray(value)) return value.some((item) => this.varies(item));
    const variation = variations.get(value as object);
    if (!variation) return false;
    if (variation.run === this) return true;
    this.integral.dependsOnOuter = true;
    // A ball that was kept from an earlier call may vary with an outer variable, and yet have no continuation in it.
    const isOfThisIntegral = outermost(variation.run.integral) === outermost(this.integral);
    if (isOfThisIntegral && !this.isWithin(variation.run)) this.refuse();
    return true;
  }

  /** Whether that run is this one, or waits for it. */
  private isWithin(run: Run): boolean {
    return run === this || (this.integral.outer?.isWithin(run) ?? false);
  }

  /** Notes that an operation with no rule has read a ball that varies. */
  refuse(): void {
    if (this.isValid && this.guesses.length === 0) this.integral.isHopeless = true;
    this.isSpoiled = true;
  }

  /** Whether the variable of that run ranges over its ellipse during this one. */
  private sees(run: Run): boolean {
    const { outer, isContinued } = this.integral;
    return run === this || (isContinued && outer !== undefined && outer.sees(run));
  }

  /** The continuation of a value, unless it is fixed. */
  aroundOf(value: unknown): Num | undefined {
    const variation = this.varies(value) ? variations.get(value as object) : undefined;
    return variation && this.sees(variation.run) ? variation.around : undefined;
  }

  aside<T>(look: () => T): T {
    return withTracker(undefined, look);
  }

  /** An error that an operation meets on the piece need not arise at each of its points. */
  ordinarily<T>(operation: () => T): T {
    try {
      return this.aside(operation);
    } catch (error) {
      this.isSpoiled = true;
      throw error;
    }
  }

  /** An error that arises only on the ellipse says that there is no bound. */
  private offPath<T>(operation: () => T): T | undefined {
    try {
      return this.aside(operation);
    } catch (error) {
      if (error instanceof ChertError && ['UNABLE', 'DOMAIN'].includes(error.code)) return;
      throw error;
    }
  }

  private traceOf(value: unknown, prec: number): Trace {
    const along = fieldOf('ComplexField', prec).reader(value)(prec + GUARD_BITS);
    const around = this.aroundOf(value);
    return { along, around: around ?? along, isFixed: !around };
  }

  follow<T>(rule: Operation | Continuation, operands: readonly unknown[], ordinary: () => T): T {
    const result = this.ordinarily(ordinary) as ComplexBall;
    // A float has lost the radius.
    if (!result.parent.isRigorous) this.refuse();
    if (PROJECTIONS.includes(rule)) this.hasProjected = true;
    const parts = rule === 'from' && isList(operands[0]) ? toList(operands[0], 'from') : operands;
    const values = Array.from(parts);
    if (!values.some((value) => this.aroundOf(value))) return this.varying(result, undefined) as T;
    const around = this.offPath(() => {
      const traces = values.map((value) => this.traceOf(value, result.parent.prec));
      if (!traces.every((trace) => trace.around.isFinite)) return undefined;
      return (typeof rule === 'string' ? continuationOf(rule) : rule)(...traces);
    });
    return this.varying(result, around ?? Num.unknown()) as T;
  }

  followCall<A>(call: Call, f: Definition): Value<A> {
    return this.follow(continuationOfCall(call, f), call.args, () => call.of<A>(f));
  }

  followLists<E extends Numeric<E>>(
    R: NumericField<E>,
    lists: (readonly E[])[],
    algorithm: ListAlgorithm<E>,
  ): readonly E[] {
    const results = this.ordinarily(() => algorithm(R, lists, false));
    if (!lists.flat().some((entry) => this.aroundOf(entry)))
      return results.map((result) => this.varying(result, undefined));
    const C = fieldOf('ComplexField', R.prec) as unknown as NumericField<E>;
    const continued = this.offPath(() => {
      const wide = lists.map((list) => list.map((c) => C.wrap(this.aroundOf(c) ?? c.num)));
      return wide.flat().every((c) => c.num.isFinite) ? algorithm(C, wide, true) : undefined;
    });
    return results.map((result, i) =>
      this.varying(result, continued ? (continued[i] ?? C.zero).num : Num.unknown()),
    );
  }

  followTemplate<E extends Numeric<E>>(R: NumericField<E>, syntax: Syntax): E | undefined {
    if (!holdsVarying(this, syntax)) return undefined;
    const value = stepByStep(this, fieldOf('ComplexField', R.prec + GUARD_BITS), syntax);
    return this.follow('from', [value], () => R.compute('parse', R.reader(value)));
  }

  /** The answer at every point of the piece, if that is the same. */
  private settled(test: Test, a: RealBall, b: RealBall): boolean | undefined {
    switch (test) {
      case 'isFinite':
        return a.isFinite() || undefined;
      case 'equals':
      case 'contains':
      case 'overlaps': {
        if (!a.overlaps(b)) return false;
        // The radius of a ball that varies is not there at a single point.
        const holds = (x: RealBall, y: RealBall): boolean =>
          x instanceof Numeric && (!this.varies(x) || x.isExact()) && x.contains(y);
        if (test === 'equals') return a.equals(b) || undefined;
        return holds(a, b) || (test === 'overlaps' && holds(b, a)) || undefined;
      }
      default:
        if (a[test](b)) return true;
        return a[OPPOSITE[test]](b) ? false : undefined;
    }
  }

  decide(test: Test, a: unknown, b?: unknown): boolean {
    for (let run: Run | undefined = this.integral.outer; run; run = run.integral.outer)
      run.integral.hasBranches = true;
    this.integral.hasBranches = true;
    const answer = this.ordinarily(() => this.settled(test, a as RealBall, b as RealBall));
    if (answer !== undefined) return answer;
    // The integrand may change its formula within the piece, and so have no continuation.
    if (this.aroundOf(a) || this.aroundOf(b)) this.isSpoiled = true;
    const guess = this.plan[this.guesses.length] ?? false;
    this.guesses.push(guess);
    return guess;
  }

  isKnownEqual(a: unknown, b: unknown): boolean {
    if (this.hasProjected) return this.decide('equals', a, b);
    return this.aside(() => (a as ComplexBall).equals(b as ComplexBall));
  }

  magnitude(ordinary: () => number): number {
    const size = this.aside(ordinary);
    if (size === -Infinity) this.hasMetDoubtfulPivot = true;
    return size;
  }
}
