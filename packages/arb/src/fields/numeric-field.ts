import { hasTrait, keep, type Placed, type Slab, slabFor, Trait } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { lightQQ as QQ } from '@chert/integer/internal';
import {
  ChertError,
  type Domain,
  ElementDomain,
  type Input,
  type Json,
  type List,
  type Rng,
} from '@chert/ring';
import { during, isList, toBigInt, toList } from '@chert/ring/internal/arguments';
import { isMember } from '@chert/ring/internal/domains';
import type { Transcendental } from '@chert/ring/internal/polynomials';
import { parseTemplate, type Syntax } from '@chert/ring/internal/text';
import * as constants from '../number/constants.js';
import { Num } from '../number/num.js';
import { CONSTANT_NAMES, isFunction, read } from '../text/read.js';
import { decode, encode } from '../text/stored.js';
import { type Exact, Numeric } from './numeric.js';
import { tracker, trackerOf } from './tracker.js';

/** A value that can be worked out at any precision. */
export interface Reader {
  (prec: number): Num;
  /** Whether this is an expression with no ball in it, whose radius only rounding makes. */
  readonly converges?: boolean;
}

/** The fields of one kind, balls or floats. */
export type Family = (isComplex: boolean, prec: number) => NumericField<never>;

/**
 * The real or the complex numbers at a precision, as balls or as floats. Text may use the elementary
 * functions, and `pi`, `e`, `euler` and `catalan`.
 *
 * @example
 * RealField(53).parse('exp(pi * sqrt(163))'); // [2.62537412640769e+17 +/- 281]
 */
export abstract class NumericField<E extends Numeric<E>> extends ElementDomain<E, Rational> {
  readonly zero: E;
  readonly one: E;
  /** @internal */
  abstract readonly isRigorous: boolean;
  /** @internal */
  override readonly constants: readonly string[] = CONSTANT_NAMES;

  /** @internal */
  constructor(
    /** @internal */
    readonly isComplex: boolean,
    /** The bits of a midpoint. */
    readonly prec: number,
    /** @internal */
    readonly family: Family,
  ) {
    super();
    this.zero = this.wrap(Num.of(0));
    this.one = this.wrap(Num.of(1));
  }

  protected abstract element(slab: Slab, offset: number): E;

  /** @internal The value of a formula, which is tried at precisions above this field's. */
  abstract compute(operation: string, formula: Reader): E;

  /** @internal The same for a single kernel, which needs no extra precision. */
  abstract inOneStep(operation: string, kernel: (a: Num, b: Num) => Num, a: Num, b: Num): E;

  /** @internal The element for an exact value or another field's number. */
  protected abstract adopt(value: Reader): E;

  /** @internal The element with this very midpoint and radius, if it lies in the field. */
  wrap(z: Num): E {
    return this.#ofRecord(z.slab, z.offset);
  }

  /** @internal The same for the result that a kernel has just given. */
  placed(result: Placed): E {
    const slab = slabFor(result);
    return this.#ofRecord(slab, keep(result, slab));
  }

  #ofRecord(slab: Slab, offset: number): E {
    if (hasTrait(slab, offset, this.isComplex ? Trait.finite : Trait.real))
      return this.element(slab, offset);
    const unknown = this.isComplex ? Num.unknown() : Num.unknown().re;
    return this.element(unknown.slab, unknown.offset);
  }

  /** @internal The field of the same kind at another precision. */
  at(prec: number): this {
    return this.family(this.isComplex, prec) as unknown as this;
  }

  /** @internal A value of any kind that `from` takes, without the rounding. */
  reader(value: unknown): Reader {
    return (
      readerOf(value, () => (this.isComplex ? unit() : undefined)) ?? this.#readerOfParts(value)
    );
  }

  #readerOfParts(value: unknown): Reader {
    if (this.isComplex && !isMember(value) && isList(value) && toList(value, 'from').length === 2) {
      const parts = Array.from(
        toList(value, 'from'),
        (part) => this.realField().from(part as Exact) as E,
      );
      return (prec) => parts[0].num.at(prec).plusI(parts[1].num);
    }
    const { num } = this.convert(value);
    return (prec) => num.at(prec);
  }

  /** @internal */
  realField(): NumericField<never> {
    return this.family(false, this.prec);
  }

  /**
   * Converts an integer, a double, a fraction, text, or a number of another precision. A complex field
   * also takes `[re, im]`.
   *
   * @throws `DOMAIN` if a real field is given a complex number.
   * @example
   * RealField(53).from('0.1'); // [0.100000000000000 +/- 1.25e-17]
   * ComplexField(53).from([1, '1/4']); // 1 + 0.25*i
   */
  override from(value: Input<E> | List<Input<E>>): E {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (trackerOf(value)) return tracker!.follow('from', [value], () => this.from(value));
    if (value instanceof Numeric && !this.isComplex && !value.num.isReal && value.num.isFinite) {
      throw new ChertError('DOMAIN', 'from: the number is not known to be real; use re');
    }
    return this.adopt(this.reader(value));
  }

  fromInteger(n: bigint): E {
    return this.from(toBigInt(n, 'from'));
  }

  override fromRatio(num: bigint, den: bigint): E {
    return this.from(QQ.fromRatio(num, den));
  }

  /** @internal */
  override evaluate(syntax: Syntax): E {
    const followed = tracker?.followTemplate(this, syntax);
    if (followed) return followed;
    const i = (): Num | undefined => (this.isComplex ? unit() : undefined);
    return this.adopt((prec) => read(syntax, prec, (value) => this.reader(value)(prec), i));
  }

  /**
   * π.
   *
   * @example
   * RealField(30).pi(); // [3.14159266 +/- 6.54e-9]
   */
  pi(): E {
    return this.compute('pi', constants.pi);
  }

  /**
   * The base of the natural logarithm.
   *
   * @example
   * RealField(30).e(); // [2.71828183 +/- 4.00e-9]
   */
  e(): E {
    return this.compute('e', constants.e);
  }

  /**
   * The natural logarithm of 2.
   *
   * @example
   * RealField(30).log2(); // [0.693147181 +/- 8.64e-10]
   */
  log2(): E {
    return this.compute('log2', constants.log2);
  }

  /**
   * Euler's constant γ.
   *
   * @example
   * RealField(30).euler(); // [0.577215665 +/- 4.86e-10]
   */
  euler(): E {
    return this.compute('euler', constants.euler);
  }

  /**
   * Catalan's constant.
   *
   * @example
   * RealField(30).catalan(); // [0.915965594 +/- 8.17e-10]
   */
  catalan(): E {
    return this.compute('catalan', constants.catalan);
  }

  override equals(a: Input<E>, b: Input<E>): boolean {
    const [x, y] = [this.from(a), this.from(b)];
    return trackerOf(x, y)?.isKnownEqual(x, y) ?? x.equals(y);
  }

  override isZero(a: Input<E>): boolean {
    return trackerOf(a) ? this.equals(a, this.zero) : super.isZero(a);
  }

  override isOne(a: Input<E>): boolean {
    return this.equals(a, this.one);
  }

  override sqrt(a: Input<E>): E | undefined {
    const x = this.from(a);
    if (trackerOf(x)) return !this.isComplex && tracker!.decide('lt', x, 0) ? undefined : x.sqrt();
    return !this.isComplex && x.num.isNegative ? undefined : x.sqrt();
  }

  /** @internal */
  override elementary(name: Transcendental, a: E): E {
    return a.elementary(name);
  }

  /** @internal */
  override magnitude(a: E): number {
    if (trackerOf(a)) return tracker!.magnitude(() => this.magnitude(a));
    const { num } = a;
    if (num.mayBeZero) return -Infinity;
    const { bits, upper } = num;
    return Math.abs(bits) < 1000 ? Math.log2(upper) : bits;
  }

  override generators(): ReadonlyMap<string, E> {
    return new Map(this.isComplex ? [['i', this.wrap(unit())]] : []);
  }

  override encode(a: E): Json {
    return encode(this.from(a).num, this.isComplex);
  }

  override decode(data: unknown): E {
    return this.wrap(decode(data, this.isComplex));
  }

  /** Mixed precisions give the lower, and a float that meets a ball becomes one. */
  protected override admits(other: Domain<unknown>): boolean {
    if (!(other instanceof NumericField)) return other.isIntegers || other.isRationals;
    return (
      other.prec >= this.prec &&
      (this.isComplex || !other.isComplex) &&
      (this.isRigorous || !other.isRigorous)
    );
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    if (!(other instanceof NumericField)) return undefined;
    const { family } = this.isRigorous ? this : other;
    return family(this.isComplex || other.isComplex, Math.min(this.prec, other.prec));
  }

  toString(): string {
    const [real, complex] = this.isRigorous ? ['Real', 'Complex'] : ['Float', 'ComplexFloat'];
    return `${this.isComplex ? complex : real}Field(${this.prec})`;
  }

  /** Each part is uniform in [−1, 1). */
  protected override sample(rng: Rng): E {
    const half = 1n << BigInt(this.prec);
    const part = (): Num => Num.ofParts(rng.below(2n * half) - half, -this.prec);
    return this.wrap(this.isComplex ? part().plusI(part()) : part());
  }
}

export function unit(): Num {
  return Num.of(1).timesI();
}

/** For an exact value, a ball or a float. `i` gives the imaginary unit, where text may use it. */
export function readerOf(value: unknown, i: () => Num | undefined): Reader | undefined {
  if (value instanceof Numeric) return (prec) => value.num.at(prec);
  if (typeof value === 'number' || typeof value === 'bigint') return (prec) => Num.of(value, prec);
  if (QQ.contains(value)) return (prec) => Num.ofRatio(value, prec);
  if (typeof value !== 'string') return undefined;
  const syntax = parseTemplate([value], [], isFunction);
  const reader = (prec: number): Num =>
    during('parse', () => read(syntax, prec, () => Num.unknown(), i));
  return Object.assign(reader, { converges: !value.includes('[') });
}
