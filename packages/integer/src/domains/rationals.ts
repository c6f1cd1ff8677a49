import {
  ChertError,
  ElementDomain,
  type Input,
  type IntegerLike,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { integerText, malformed, toBigInt, wrongKind } from '@chert/ring/internal';
import { abs } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import { gcdOfTwo } from '../arithmetic/gcd.js';
import { isqrt, isSquare } from '../arithmetic/roots.js';
import { readDecimal } from '../conversion/text.js';
import type { RationalListOps } from '../matrix/rational.js';
import type { RationalPolyOps } from '../storage/rationals.js';
import { CHARACTERISTIC_ZERO, sampleInteger } from './common.js';
import { exactFraction } from './doubles.js';
import { Rational } from './rational.js';

/** How polynomials and matrices over QQ are held, with their algorithms. */
export interface RationalStorage {
  polynomials(): RationalPolyOps;
  lists(): RationalListOps;
}

/** The type of {@link QQ}. */
export class RationalField extends ElementDomain<Rational> {
  readonly zero: Rational = new Rational(this, 0n, 1n);
  readonly one: Rational = new Rational(this, 1n, 1n);
  /** @internal */
  override readonly isRationals: boolean = true;
  #storage: RationalStorage | undefined;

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

  /** @internal Only the definition of `QQ` calls this. */
  storedIn(storage: RationalStorage): this {
    this.#storage ??= storage;
    return this;
  }

  /** @internal */
  override polyOps(): RationalPolyOps {
    return this.storage.polynomials();
  }

  /** @internal */
  override listOps(): RationalListOps {
    return this.storage.lists();
  }

  private get storage(): RationalStorage {
    if (this.#storage) return this.#storage;
    throw new ChertError(
      'UNABLE',
      'this bundle has left out polynomials and matrices over QQ; use QQ from @chert/integer in it',
    );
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

/**
 * The same object as `QQ`, for code that needs only its elements. A bundle that never names `QQ` or `ZZ` leaves out the
 * storage, and then polynomials and matrices over this field are refused. No other algorithms ever stand in.
 */
export const lightQQ: RationalField = /* @__PURE__ */ new RationalField();
