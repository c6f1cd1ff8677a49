import {
  ChertError,
  Domain,
  type IntegerLike,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during, toBigInt } from '@chert/ring/internal/arguments';
import { integerText } from '@chert/ring/internal/domains';
import { poll } from '@chert/ring/internal/limits';
import { mul, pow } from '../arithmetic/basic.js';
import { divmod } from '../arithmetic/division.js';
import { gcd } from '../arithmetic/gcd.js';
import { isqrt, isSquare } from '../arithmetic/roots.js';
import { formatInteger, readDecimal } from '../conversion/text.js';
import { INTEGER_MATRIX_ALGORITHMS } from '../matrix/integer.js';
import { integerPolyAlgorithms } from '../poly/integer.js';
import { IntegerPolyOps } from '../storage/integers.js';
import { CHARACTERISTIC_ZERO, sampleInteger } from './common.js';
import { nearestDouble } from './doubles.js';

/** The type of {@link ZZ}. */
export class IntegerRing extends Domain<bigint> {
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  /** @internal */
  override readonly isIntegers: boolean = true;
  #ops: IntegerPolyOps | undefined;
  readonly #rationals: () => Domain<unknown>;

  /** @internal */
  constructor(rationals: () => Domain<unknown>) {
    super();
    this.#rationals = rationals;
  }

  contains(value: unknown): value is bigint {
    return typeof value === 'bigint';
  }

  fromInteger(n: bigint): bigint {
    return toBigInt(n, 'from');
  }

  add(a: IntegerLike, b: IntegerLike): bigint {
    poll();
    return toBigInt(a, 'add') + toBigInt(b, 'add');
  }

  override sub(a: IntegerLike, b: IntegerLike): bigint {
    poll();
    return toBigInt(a, 'sub') - toBigInt(b, 'sub');
  }

  neg(a: IntegerLike): bigint {
    return -toBigInt(a, 'neg');
  }

  mul(a: IntegerLike, b: IntegerLike): bigint {
    return mul(a, b);
  }

  override div(a: IntegerLike, b: IntegerLike): bigint {
    const [q, r] = during('div', () => divmod(a, b, 'trunc'));
    if (r !== 0n) throw new ChertError('DOMAIN', 'div: the quotient is not an integer');
    return q;
  }

  override inv(a: IntegerLike): bigint {
    return during('inv', () => this.div(1n, a));
  }

  override pow(a: IntegerLike, e: IntegerLike): bigint {
    return pow(a, e);
  }

  equals(a: IntegerLike, b: IntegerLike): boolean {
    return toBigInt(a, 'equals') === toBigInt(b, 'equals');
  }

  override compare(a: IntegerLike, b: IntegerLike): number {
    const [x, y] = [toBigInt(a, 'compare'), toBigInt(b, 'compare')];
    return x < y ? -1 : x > y ? 1 : 0;
  }

  override format(a: IntegerLike): string {
    return formatInteger(a);
  }

  override decode(data: unknown): bigint {
    return readDecimal(integerText(data));
  }

  override gcd(a: IntegerLike, b: IntegerLike): bigint {
    return gcd(a, b);
  }

  override sqrt(a: IntegerLike): bigint | undefined {
    return isSquare(a) ? isqrt(a) : undefined;
  }

  /** @internal */
  override tryInv(a: bigint): bigint | undefined {
    return a === 1n || a === -1n ? a : undefined;
  }

  /** @internal */
  override tryDiv(a: bigint, b: bigint): bigint | undefined {
    if (b === 0n) return undefined;
    const [q, r] = divmod(a, b, 'trunc');
    return r === 0n ? q : undefined;
  }

  /** @internal */
  override ratioAsNumber(num: bigint, den: bigint): number {
    return den < 0n ? nearestDouble(-num, -den) : nearestDouble(num, den);
  }

  /** @internal */
  override polyOps(): IntegerPolyOps {
    return (this.#ops ??= new IntegerPolyOps(
      this,
      integerPolyAlgorithms,
      INTEGER_MATRIX_ALGORITHMS,
    ));
  }

  /** @internal */
  override fractions(): Domain<unknown> {
    return this.#rationals();
  }

  toString(): string {
    return 'ZZ';
  }

  protected override property(property: Property): Truth {
    if (property === 'field' || property === 'rationalVectorSpace') return false;
    return CHARACTERISTIC_ZERO[property];
  }

  protected override sample(rng: Rng): bigint {
    return sampleInteger(rng);
  }
}
