import type { Slab } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import {
  ChertError,
  type Common,
  Element,
  type IntegerLike,
  type Literal,
  type Member,
} from '@chert/ring';
import {
  during,
  toBigInt,
  toBoolean,
  toOptions,
  toSize,
  wrongKind,
} from '@chert/ring/internal/arguments';
import { domainWith, isMember } from '@chert/ring/internal/domains';
import type { Size } from '@chert/ring/internal/limits';
import { type Elementary, ELEMENTARY } from '../elementary/functions.js';
import { pow } from '../elementary/powers.js';
import { toDouble } from '../number/exact.js';
import { Num } from '../number/num.js';
import { BITS_PER_DIGIT } from '../text/decimal.js';
import { PLAIN, type Style, TYPESET } from '../text/print.js';
import type { NumericField } from './numeric-field.js';
import { toBits } from './precision.js';
import { tracker, trackerOf } from './tracker.js';

/** A value with no error: an integer, a double, a fraction, or text such as `'1/3'` or `'0.1'`. */
export type Exact = Literal | Rational;

/** The option of the functions that have a branch cut. */
export interface BranchOptions {
  /** Give a ball that is not finite if the argument meets the cut. {@link integrate} needs no such help. */
  analytic?: boolean;
}

/** Elementary functions lose fewer bits than this to rounding. */
export const GUARD_BITS = 16;

const DOUBLE_BITS = 53;
/** The roundings of a few operations lose this many bits. */
const ROUNDED_BITS = 5;

/** The accurate bits with which a ball is about as good as a double, or as its own precision allows. */
function accuracyOfNumber(prec: number): number {
  const bits = Math.min(prec, DOUBLE_BITS);
  return Math.max(bits - ROUNDED_BITS, Math.floor(bits / 2));
}

/**
 * A ball or a float. Functions take the principal branch. At a pole, or where the value of a real
 * number is not real, a ball is not finite, and a float throws `DOMAIN`.
 *
 * @example
 * RealField(53).from(2).sqrt().sin(); // [0.987765945992736 +/- 4.79e-16]
 * FloatField(53).from(2).sqrt().sin(); // 0.9877659459927356
 */
export abstract class Numeric<Self extends Numeric<Self>> extends Element<Self, Rational> {
  declare readonly parent: NumericField<Self>;
  /** @internal Where its record lies. */
  declare readonly slab: Slab;
  /** @internal */
  declare readonly offset: number;

  /** @internal */
  constructor(parent: NumericField<Self>, slab: Slab, offset: number) {
    super();
    this.parent = parent;
    this.slab = slab;
    this.offset = offset;
  }

  /** @internal The same record, to compute with at the precision of the parent. */
  get num(): Num {
    return new Num(this.slab, this.offset, this.parent.prec);
  }

  /** Balls are known to be equal only if both are exact. */
  protected same(other: Self): boolean {
    if (trackerOf(this, other)) return tracker!.decide('equals', this, other);
    return this.num.isExact && other.num.isExact && this.num.sub(other.num).isZero;
  }

  override isZero(): boolean {
    return this.num.isZero;
  }

  neg(): Self {
    return this.parent.wrap(this.num.neg());
  }

  /** 1 over this. */
  inv(): Self {
    return this.parent.inOneStep('inv', (a) => a.inv(), this.num, this.num);
  }

  /** @internal */
  elementary(name: Elementary): Self {
    return this.parent.compute(name, (prec) => ELEMENTARY[name](this.num.at(prec)));
  }

  /** @internal For the functions that are a single kernel. */
  direct(name: 'sqrt' | 'exp' | 'log'): Self {
    return this.parent.inOneStep(name, ELEMENTARY[name], this.num, this.num);
  }

  /** @internal This, or a ball that is not finite if the options rule out the cut and this meets it. */
  offCut(options: BranchOptions | undefined, operation: string): Numeric<Self> {
    if (options === undefined) return this;
    const { analytic = false } = toOptions(options, ['analytic'], operation);
    // Within an integrand, the tracker knows better which cuts matter.
    const isRuledOut = toBoolean(analytic, operation) && !tracker && this.num.meetsCut;
    return isRuledOut ? this.parent.wrap(Num.unknown()) : this;
  }

  /**
   * This to any power.
   *
   * @example
   * RealField(30).from(2).pow('1/3'); // [1.25992105 +/- 1.24e-9]
   */
  override pow(e: Self | Exact, options?: BranchOptions): Self;
  override pow<T extends Member>(e: T, options?: BranchOptions): Common<Self, T>;
  override pow(e: unknown, options?: BranchOptions): unknown {
    if (trackerOf(this, e)) {
      this.offCut(options, 'pow');
      return tracker!.follow('pow', [this, e], () => this.pow(e as Self));
    }
    return during('pow', () => {
      const R = domainWith(this.parent, e) as NumericField<Self>;
      if (!(R.zero instanceof Numeric)) throw wrongKind('pow', 'a number as the exponent', e);
      const exponent = R.reader(e);
      const base = isMember(e) ? R.from(this) : this;
      const checked = (base as Numeric<Self>).offCut(options, 'pow');
      const { num } = checked === base || exponent(R.prec).isInteger ? this : checked;
      return R.compute('pow', (prec) => pow(num.at(prec), exponent(prec)));
    });
  }

  /**
   * The principal n-th root. That of a negative number is not real.
   *
   * @throws `DOMAIN` unless n is positive.
   * @example
   * RealField(30).from(1000).root(4); // [5.62341325 +/- 3.88e-9]
   */
  root(n: IntegerLike, options?: BranchOptions): Self {
    toSize(n, 'root', 1);
    const degree = toBigInt(n, 'root');
    const base = degree === 1n ? this : this.offCut(options, 'root');
    return this.parent.compute('root', (prec) =>
      pow(base.num.at(prec), Num.of(degree, prec).inv()),
    );
  }

  /**
   * The square root.
   *
   * @example
   * ComplexField(30).from(-4).sqrt(); // 2*i
   */
  sqrt(options?: BranchOptions): Self {
    return this.offCut(options, 'sqrt').direct('sqrt');
  }

  /**
   * The natural logarithm.
   *
   * @example
   * ComplexField(30).from(-1).log(); // [3.14159266 +/- 6.54e-9]*i
   */
  log(options?: BranchOptions): Self {
    return this.offCut(options, 'log').direct('log');
  }

  /**
   * The exponential.
   *
   * @example
   * RealField(30).from(1e15).exp(); // [6.72436267e+434294481903251 +/- 6.47e+434294481903242]
   */
  exp(): Self {
    return this.direct('exp');
  }

  /**
   * The complex conjugate.
   *
   * @example
   * ComplexField(30).from([1, 2]).conj(); // 1 - 2*i
   */
  conj(): Self {
    return this.parent.wrap(this.num.conj());
  }

  /**
   * eˣ − 1, which is accurate near 0.
   *
   * @example
   * RealField(30).from('1e-20').expm1(); // [1.00000000e-20 +/- 8.12e-30]
   */
  expm1(): Self {
    return this.elementary('expm1');
  }

  /**
   * log(1 + x), which is accurate near 0.
   *
   * @example
   * RealField(30).from('1e-20').log1p(); // [1.00000000e-20 +/- 8.12e-30]
   */
  log1p(): Self {
    return this.elementary('log1p');
  }

  /**
   * The sine.
   *
   * @example
   * RealField(30).from(2 ** 300).sin(); // [0.977262521 +/- 6.29e-10]
   */
  sin(): Self {
    return this.elementary('sin');
  }

  /**
   * The cosine.
   *
   * @example
   * RealField(30).from(1).cos(); // [0.540302305 +/- 9.48e-10]
   */
  cos(): Self {
    return this.elementary('cos');
  }

  /**
   * The tangent.
   *
   * @example
   * RealField(30).from(1).tan(); // [1.55740772 +/- 4.68e-9]
   */
  tan(): Self {
    return this.elementary('tan');
  }

  /**
   * sin πx, which is exact at multiples of ½.
   *
   * @example
   * RealField(30).from(1.5).sinPi(); // -1
   */
  sinPi(): Self {
    return this.elementary('sinPi');
  }

  /**
   * cos πx, which is exact at multiples of ½.
   *
   * @example
   * RealField(30).from(1.5).cosPi(); // 0
   */
  cosPi(): Self {
    return this.elementary('cosPi');
  }

  /**
   * The inverse sine.
   *
   * @example
   * RealField(30).from(0.5).asin(); // [0.523598775 +/- 7.34e-10]
   */
  asin(): Self {
    return this.elementary('asin');
  }

  /**
   * The inverse cosine.
   *
   * @example
   * RealField(30).from(0.5).acos(); // [1.04719755 +/- 1.47e-9]
   */
  acos(): Self {
    return this.elementary('acos');
  }

  /**
   * The inverse tangent.
   *
   * @example
   * RealField(30).from(1).atan(); // [0.785398164 +/- 6.33e-10]
   */
  atan(): Self {
    return this.elementary('atan');
  }

  /**
   * The hyperbolic sine.
   *
   * @example
   * RealField(30).from(1).sinh(); // [1.17520119 +/- 5.30e-9]
   */
  sinh(): Self {
    return this.elementary('sinh');
  }

  /**
   * The hyperbolic cosine.
   *
   * @example
   * RealField(30).from(1).cosh(); // [1.54308064 +/- 5.57e-9]
   */
  cosh(): Self {
    return this.elementary('cosh');
  }

  /**
   * The hyperbolic tangent.
   *
   * @example
   * RealField(30).from(1).tanh(); // [0.761594156 +/- 6.63e-10]
   */
  tanh(): Self {
    return this.elementary('tanh');
  }

  /**
   * The inverse hyperbolic sine.
   *
   * @example
   * RealField(30).from(1).asinh(); // [0.881373587 +/- 5.31e-10]
   */
  asinh(): Self {
    return this.elementary('asinh');
  }

  /**
   * The inverse hyperbolic cosine.
   *
   * @example
   * RealField(30).from(2).acosh(); // [1.31695790 +/- 4.36e-9]
   */
  acosh(): Self {
    return this.elementary('acosh');
  }

  /**
   * The inverse hyperbolic tangent.
   *
   * @example
   * RealField(30).from(0.5).atanh(); // [0.549306144 +/- 4.73e-10]
   */
  atanh(): Self {
    return this.elementary('atanh');
  }

  /**
   * The double that is nearest to the midpoint, or NaN for a ball that is not finite.
   *
   * @throws `DOMAIN` unless the imaginary part is 0.
   * @example
   * RealField(100).pi().toNumber(); // 3.141592653589793
   */
  toNumber(): number {
    if (this.num.isReal || !this.num.isFinite) return toDouble(this.num);
    throw new ChertError('DOMAIN', 'toNumber: the number is not known to be real; use re and im');
  }

  /**
   * @internal `Number(x)`, `<` and `>` see the nearest double, and `+` and templates the text. A ball that is
   * much wider than the rounding of a double, and than that of its own field, stands for none.
   */
  [Symbol.toPrimitive](hint: string): number | string {
    if (hint !== 'number') return this.toString();
    const double = during('Number', () => this.toNumber());
    if (!this.num.isFinite || this.num.accuracy >= accuracyOfNumber(this.parent.prec))
      return double;
    throw new ChertError(
      'UNABLE',
      'Number: the ball is too wide to stand for a double; use lt or gt to compare it, or toNumber for its midpoint',
    );
  }

  /**
   * In decimal, with at most this many digits. A ball shows only those that are right to within a unit in
   * the last place, and a bound on the error.
   *
   * @example
   * RealField(64).pi().toString(6); // '[3.14159 +/- 2.66e-6]'
   */
  toString(digits?: IntegerLike): string {
    return this.print('toString', PLAIN, digits);
  }

  toLatex(digits?: IntegerLike): string {
    return this.print('toLatex', TYPESET, digits);
  }

  private print(operation: string, style: Style, digits: IntegerLike | undefined): string {
    if (digits === undefined) return this.written(style);
    const count = toSize(digits, operation, 1);
    toBits(Math.ceil(Math.min(count, 2 ** 40) * BITS_PER_DIGIT), operation);
    return this.written(style, count);
  }

  protected abstract written(style: Style, digits?: number): string;

  /** @internal */
  override addTo(size: Size): void {
    // Its size has no bearing on the value of an integrand.
    const slab = trackerOf(this)?.aside(() => this.slab) ?? this.slab;
    // A record starts with its length in words.
    size.addBlock(8 * slab[this.offset]);
  }
}
