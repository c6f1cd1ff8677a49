// From a user's arguments and options to a ball. Every special function goes through here.
import { ChertError, type IntegerLike, type Series } from '@chert/ring';
import { renamed, toBoolean, toOptions, wrongKind } from '@chert/ring/internal/arguments';
import type { ComplexBall, RealBall } from '../fields/ball.js';
import { fieldOf } from '../fields/fields.js';
import type { ComplexFloat, Float } from '../fields/float.js';
import { type Reader, readerOf, unit } from '../fields/numeric-field.js';
import { type Exact, Numeric } from '../fields/numeric.js';
import { askedFor, MAX_PRECISION, toBits } from '../fields/precision.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { FIRST_GUARD_BITS, toAccuracy } from './adaptive.js';
import { type Definition, isMeromorphicOn, isRealAt } from './definition.js';
import { enclose } from './enclosure.js';
import type { Problem } from './problem.js';

/** What a special function takes. Text may be any expression, such as `'pi/3'` or `'1 + 2i'`. */
export type Argument = Exact | RealBall | ComplexBall | Float | ComplexFloat;

/** A power series of balls. */
export type BallSeries = Series<RealBall> | Series<ComplexBall>;

type Scalar<A> = [Extract<A, ComplexBall | ComplexFloat | Series<ComplexBall>>] extends [never]
  ? RealBall
  : ComplexBall;

/** What a special function gives for arguments of the types `A`: complex if one of them is. */
export type Value<A> = [Extract<A, BallSeries>] extends [never] ? Scalar<A> : Series<Scalar<A>>;

/** The options of every special function. */
export interface PrecisionOptions {
  /** The bits of the result. The default is the least of the ball arguments', or else 53. */
  prec?: IntegerLike;
  /** The same in decimal digits. */
  digits?: IntegerLike;
  /** The highest precision to work at, before settling for a wider ball. The default is 10·prec + 10,000. */
  maxPrec?: IntegerLike;
}

/** The options of the functions that have a regularized form. */
export interface RegularizedOptions extends PrecisionOptions {
  /** Divide by Γ of the lower parameters, by Γ(s), or by B(a, b). */
  regularized?: boolean;
}

const DEFAULT_PRECISION = 53;
const OPTIONS = ['prec', 'digits', 'maxPrec'] as const;

/** A call whose arguments and options have been checked. */
export class Call {
  readonly prec: number;
  readonly maxPrec: number;
  /** Whether the function's own option is set. */
  readonly flag: boolean = false;
  readonly readers: Reader[] = [];
  isComplex = false;

  constructor(
    readonly name: string,
    readonly args: readonly unknown[],
    options?: PrecisionOptions,
    flag?: string,
  ) {
    let least = Infinity;
    for (const arg of args) {
      this.readers.push(this.#readerOf(arg));
      if (!(arg instanceof Numeric)) continue;
      least = Math.min(least, arg.parent.prec);
      this.isComplex ||= arg.parent.isComplex;
    }
    this.prec = least < Infinity ? least : DEFAULT_PRECISION;
    this.maxPrec = 0;
    if (options !== undefined) {
      const given = toOptions(
        options as Record<string, unknown>,
        flag ? [...OPTIONS, flag] : OPTIONS,
        name,
      );
      this.prec = askedFor(given, name) ?? this.prec;
      if (given.maxPrec !== undefined) this.maxPrec = toBits(given.maxPrec, name);
      if (flag && given[flag] !== undefined) this.flag = toBoolean(given[flag], name);
    }
    this.maxPrec ||= Math.min(10 * this.prec + 10_000, 2 * MAX_PRECISION);
    if (this.maxPrec < this.prec)
      throw new ChertError('DOMAIN', `${name}: maxPrec is below the precision`);
  }

  #readerOf(arg: unknown): Reader {
    try {
      const reader = readerOf(arg, () => ((this.isComplex = true), unit()));
      if (!reader) throw wrongKind(this.name, 'a number, a ball or text', arg);
      if (typeof arg === 'string') reader(DEFAULT_PRECISION);
      return reader;
    } catch (error) {
      throw renamed(error, this.name);
    }
  }

  /** The value as a ball of the result's field. */
  result<A>(value: Num): Value<A> {
    const R = fieldOf(this.isComplex ? 'ComplexField' : 'RealField', this.prec);
    return R.wrap(value.round(this.prec)) as Value<A>;
  }

  /** The function at this call's arguments. */
  of<A>(f: Definition): Value<A> {
    if (trackerOf(this.args)) return tracker!.followCall(this, f);
    try {
      return this.result(this.evaluate(f, this.readers, this.prec));
    } catch (error) {
      throw renamed(error, this.name);
    }
  }

  /** A continuation about a path is complex, whatever the arguments of the call are. */
  evaluate(
    definition: Definition,
    readers: readonly Reader[],
    goal: number,
    isContinuation = false,
  ): Num {
    const maxPrec = Math.max(this.maxPrec, goal);
    const first = Math.min(goal + FIRST_GUARD_BITS, maxPrec);
    const start = readers.map((reader) => reader(first));
    const inexact: number[] = [];
    for (let j = 0; j < start.length; j++) if (isBall(readers[j], start[j])) inexact.push(j);
    // Complex balls that lie on the real line get the better enclosures of real ones.
    const realForm = definition.onRealLine ?? definition;
    const isReal =
      !(this.isComplex || isContinuation) ||
      (inexact.length > 0 && start.every((z) => z.isReal) && isRealAt(realForm, start));
    const f = isReal ? realForm : definition;

    const argsAt = (balls: readonly Num[], prec: number): Num[] => {
      const args = prec === first ? start.slice() : readers.map((reader) => reader(prec));
      for (let j = 0; j < balls.length; j++) args[inexact[j]] = balls[j].at(prec);
      return args;
    };
    const isDefinedAt = (args: readonly Num[]): boolean =>
      args.every((z) => z.isFinite && (z.isReal || !isReal)) && (!isReal || isRealAt(f, args));
    const valueAt = (balls: readonly Num[], prec: number): Num => {
      const args = argsAt(balls, prec);
      if (!isDefinedAt(args)) return Num.unknown();
      return isReal ? f.formula(...args).re : f.formula(...args);
    };
    if (inexact.length === 0)
      return toAccuracy((prec) => valueAt([], prec), goal + 1, maxPrec, first);

    const continuation = (balls: readonly Num[], prec: number): Num => {
      const args = argsAt(balls, prec);
      return args.every((z) => z.isFinite) && isMeromorphicOn(f, args)
        ? f.formula(...args)
        : Num.unknown();
    };
    const isRealFunction = (): boolean => isReal && isDefinedAt(start);
    const problem: Problem = {
      isReal,
      maxPrec,
      isRough: isContinuation,
      cost: f.cost?.(...start) ?? 1,
      valueAt,
      continuation,
      isMonotonic: () => isRealFunction() && (f.isMonotonic?.(start[0]) ?? false),
      bound: () => (isRealFunction() ? f.realBound?.(...start) : undefined),
    };
    return enclose(
      problem,
      inexact.map((j) => start[j]),
      goal,
    );
  }
}

/** Whether an argument has a radius that no higher precision takes away. */
function isBall(reader: Reader, z: Num): boolean {
  return !z.isExact && !z.ratio && !reader.converges;
}

/** A special function with no option of its own. */
export function call<A>(
  name: string,
  f: Definition,
  args: readonly unknown[],
  options?: PrecisionOptions,
): Value<A> {
  return new Call(name, args, options).of(f);
}

/** A special function that one option changes. */
export function callWith<A>(
  name: string,
  flag: string,
  f: (isSet: boolean) => Definition,
  args: readonly unknown[],
  options?: PrecisionOptions,
): Value<A> {
  const checked = new Call(name, args, options, flag);
  return checked.of(f(checked.flag));
}
