import {
  ChertError,
  ElementDomain,
  type Input,
  type IntegerLike,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { integerText, malformed } from '@chert/ring/internal/domains';
import { abs } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import { gcdOfTwo } from '../arithmetic/gcd.js';
import { isqrt, isSquare } from '../arithmetic/roots.js';
import { readDecimal } from '../conversion/text.js';
import { CHARACTERISTIC_ZERO, sampleInteger } from './common.js';
import { exactFraction } from './doubles.js';
import { Rational } from './rational.js';

/** The type of {@link QQ}. */
export class RationalField extends ElementDomain<Rational> {
  readonly zero: Rational = new Rational(this, 0n, 1n);
  readonly one: Rational = new Rational(this, 1n, 1n);
  /** @internal */
  override readonly isRationals: boolean = true;

  fromInteger(n: bigint): Rational {
    return new Rational(this, toBigInt(n, 'from'), 1n);
  }

  /**
   * The fraction num/den, brought to lowest terms.
   *
   * @throws `DOMAIN` if den is 0.
   * @example
   * QQ.fromRatio(6, -4); // -3/2
   */
  override fromRatio(num: IntegerLike, den: IntegerLike): Rational {
    const [a, b] = [toBigInt(num, 'fromRatio'), toBigInt(den, 'fromRatio')];
    if (b === 0n) throw new ChertError('DOMAIN', 'fromRatio: division by zero');
    const g = b < 0n ? -gcdOfTwo(a, b) : gcdOfTwo(a, b);
    return new Rational(this, divideExactly(a, g), divideExactly(b, g));
  }

  protected override fromNumber(x: number): Rational {
    if (!Number.isFinite(x)) throw wrongKind('from', 'a finite number', x);
    return new Rational(this, ...exactFraction(x));
  }

  override compare(a: Input<Rational>, b: Input<Rational>): number {
    return this.from(a).cmp(this.from(b));
  }

  override decode(data: unknown): Rational {
    const parts = typeof data === 'string' ? data.split('/', 3) : [];
    const [num, den = 1n] = parts.map((part) => readDecimal(integerText(part)));
    if (parts.length < 1 || parts.length > 2 || den <= 0n)
      throw malformed('a fraction in quotes', data);
    return this.fromRatio(num, den);
  }

  override sqrt(a: Input<Rational>): Rational | undefined {
    const [num, den] = [this.from(a).num, this.from(a).den].map((part) =>
      isSquare(part) ? isqrt(part) : undefined,
    );
    return num === undefined || den === undefined ? undefined : new Rational(this, num, den);
  }

  /** @internal */
  override ratioAsNumber(num: Rational, den: Rational): number {
    return num.div(den).toNumber();
  }

  toString(): string {
    return 'QQ';
  }

  protected override property(property: Property): Truth {
    return (
      property === 'field' || property === 'rationalVectorSpace' || CHARACTERISTIC_ZERO[property]
    );
  }

  protected override sample(rng: Rng): Rational {
    return this.fromRatio(sampleInteger(rng), abs(sampleInteger(rng)) + 1n);
  }
}

/** The same object as `QQ`, for code that needs only its elements. Unlike `QQ`, it does not supply the storage. */
export const lightQQ: RationalField = /* @__PURE__ */ new RationalField();
