// Special functions of power series.
import { ChertError, type Series, seriesRing } from '@chert/ring';
import { during, wrongKind } from '@chert/ring/internal/arguments';
import { Series as SeriesClass } from '@chert/ring/internal/polynomials';
import type { ComplexBall } from '../fields/ball.js';
import { fieldOf } from '../fields/fields.js';
import { Numeric } from '../fields/numeric.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import type { Num } from '../number/num.js';
import { Call, type PrecisionOptions, type Value } from './call.js';
import { type Definition, isMeromorphicAround } from './definition.js';

/** The types say complex, but a real series stays real. */
export type Expansion = Series<ComplexBall>;

/** What the series of a function is made from, all at one working precision. */
export interface Context {
  /** The last argument. */
  readonly z: Expansion;
  /** The other arguments. */
  readonly parameters: readonly Num[];
  /** A function of those and of the constant term. By default it is the one being expanded. */
  valueOf(f?: Definition): Num;
  readonly scalar: (x: Num) => ComplexBall;
}

export interface Expandable extends Definition {
  series(context: Context): Expansion;
}

/** The series of a function, from its derivative. */
export function byDerivative(derivative: (context: Context) => Expansion): Expandable['series'] {
  return (context) => {
    const { z } = context;
    const value = z.parent.from([context.scalar(context.valueOf())]).truncate(z.precision);
    return z.derivative().isZero()
      ? value
      : value.add(derivative(context).mul(z.derivative()).integral());
  };
}

/** The series of a function, from its Taylor coefficients at the constant term. */
export function composed(context: Context, coefficients: readonly Num[]): Expansion {
  const { z } = context;
  const h = z.shift(-1).shift(1);
  const constant = (c: Num): Expansion => z.parent.from([context.scalar(c)]);
  // Horner's rule, in which the k-th partial result is only needed to k terms fewer.
  const step = (sum: Expansion, c: Num, k: number): Expansion =>
    sum
      .mul(h.truncate(z.precision - k))
      .truncate(z.precision - k)
      .add(constant(c));
  return coefficients.reduceRight(step, z.parent.zero).truncate(z.precision);
}

/** zᵉ. */
export function seriesPower({ scalar }: Context, z: Expansion, e: Num): Expansion {
  const whole =
    scalar(e).isExact() && e.isInteger && e.bits < 64 ? scalar(e).uniqueInteger() : undefined;
  return whole === undefined ? z.log().mul(scalar(e)).exp() : z.pow(whole);
}

function expand(checked: Call, f: Expandable, given: Expansion): Expansion {
  const field = checked.isComplex ? 'ComplexField' : 'RealField';
  const ringAt = (prec: number): Expansion['parent'] =>
    seriesRing(fieldOf(field as 'ComplexField', prec), given.parent.precision, given.parent.name);
  if (given.precision === 0) return ringAt(checked.prec).from(given);
  // Each coefficient comes from those before it, and may lose a few bits to them.
  const prec = checked.prec + 32 + 4 * given.precision;
  const R = fieldOf(field as 'ComplexField', prec);
  const series = f.series({
    z: ringAt(prec).from(given),
    parameters: checked.readers.slice(0, -1).map((reader) => reader(prec)),
    valueOf: (g = f) => checked.evaluate(g, checked.readers, prec).at(prec),
    scalar: (x) => R.wrap(x),
  });
  const rounded = series.coeffs().map((c) => checked.result<ComplexBall>(c.num));
  return ringAt(checked.prec).from(rounded).truncate(series.precision);
}

/** Within an integrand. Off the cuts of the function, its Taylor coefficients are meromorphic too. */
function trackedExpansion(
  check: (scalars: readonly unknown[]) => Call,
  f: Expandable,
  scalars: readonly unknown[],
  z: Expansion,
): Expansion {
  const { precision, name, base } = z.parent;
  const balls = scalars.filter((x) => x instanceof Numeric) as ComplexBall[];
  let result = z;
  const lists = [balls, z.coeffs()];
  const terms = tracker!.followLists(base.zero.parent, lists, (R, [values, coeffs], isAround) => {
    const given = scalars.map((x) => values[balls.indexOf(x as ComplexBall)] ?? x);
    const checked = check(given);
    const args = checked.readers.map((reader) => reader(R.prec));
    if (isAround && !isMeromorphicAround(f, args))
      throw new ChertError('DOMAIN', 'the argument meets a cut');
    const argument = seriesRing(R, precision, name).from(coeffs).truncate(z.precision);
    const series = expand(checked, f, argument);
    if (!isAround) result = series;
    return series.coeffs();
  });
  return result.parent.from(terms).truncate(result.precision);
}

/** A special function whose last argument may be a series. `flag` is its own option, if it has one. */
export function callOrExpand<A>(
  name: string,
  f: (isSet: boolean) => Expandable,
  args: readonly unknown[],
  options?: PrecisionOptions,
  flag?: string,
): Value<A> {
  const last = args.at(-1);
  if (!(last instanceof SeriesClass)) {
    const checked = new Call(name, args, options, flag);
    return checked.of(f(checked.flag));
  }
  const z = last as Expansion;
  const { zero } = z.parent.base;
  if (!(zero instanceof Numeric) || !zero.parent.isRigorous)
    throw wrongKind(name, 'a series over RealField or ComplexField', z);
  const check = (given: readonly unknown[]): Call => new Call(name, given, options, flag);
  const scalars = args.with(-1, z.precision > 0 ? z.coeff(0) : zero);
  const checked = check(scalars);
  return during(name, () =>
    trackerOf(scalars, z.coeffs())
      ? trackedExpansion(check, f(checked.flag), scalars, z)
      : expand(checked, f(checked.flag), z),
  ) as Value<A>;
}
