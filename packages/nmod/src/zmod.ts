import { BinaryPolyOps, native, PackedPolyOps, ResiduePacking } from '@chert/core-native/kernels';
import { formatInteger, gcd, isPrime, mod, parseInteger } from '@chert/integer';
import { ResidueProducts } from '@chert/integer/internal';
import {
  ElementDomain,
  type Input,
  type IntegerLike,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { bitLength, during, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { integerText, Interned, malformed } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import type { PolyOps } from '@chert/ring/internal/storage';
import { factorPowerMinusOne } from './groups/orders.js';
import { invertPolynomial } from './polynomial-inverse.js';
import { Residue } from './residue.js';
import { findRoots } from './roots.js';
import { primitiveRoot } from './units.js';

const MAX_MODULUS_BITS = 2 ** 24;

/** Until the kernels are loaded, no ring can be collected within a task. Short programs need not load them. */
const RINGS_BEFORE_LOADING = 1024;

let made = 0;
const rings = /* @__PURE__ */ new Interned<bigint | string, ResidueRing>();

/**
 * The ring of integers modulo n, for any n ≥ 1.
 *
 * @throws `DOMAIN` if n < 1; `LIMIT` if it has more than 2²⁴ bits.
 * @example
 * const F = Zmod(101);
 * F.from(-1); // 100
 * F.parse('1/2 + 3^100'); // 52
 */
export function Zmod(n: IntegerLike): ResidueRing {
  const modulus = toBigInt(n, 'Zmod');
  if (modulus < 1n) throw wrongKind('Zmod', 'a modulus of at least 1', n);
  const bits = bitLength(modulus);
  checkSize('Zmod', bits, MAX_MODULUS_BITS, 'bits in its modulus');
  // V8 hashes a bigint by its lowest word, which many moduli share.
  return rings.get(bits <= 64 ? modulus : modulus.toString(32), () => {
    if (++made > RINGS_BEFORE_LOADING) native();
    return new ResidueRing(modulus);
  });
}

/** The domain that {@link Zmod} returns. */
export class ResidueRing extends ElementDomain<Residue> {
  readonly zero: Residue;
  readonly one: Residue;
  /** @internal */
  readonly products: ResidueProducts;
  #isPrime: boolean | undefined;
  #lists: PackedPolyOps<Residue> | undefined;

  /** @internal */
  constructor(
    /** The n of Z/n. */
    readonly modulus: bigint,
  ) {
    super();
    this.products = new ResidueProducts(modulus);
    this.zero = this.wrap(0n);
    this.one = this.wrap(1n % modulus);
  }

  fromInteger(n: bigint): Residue {
    const isReduced = typeof n === 'bigint' && n >= 0n && n < this.modulus;
    return this.wrap(isReduced ? n : mod(n, this.modulus));
  }

  /** A residue modulo a multiple of n has an image here, though it is never coerced silently. */
  protected override convert(value: unknown): Residue {
    const reduces = value instanceof Residue && value.parent.modulus % this.modulus === 0n;
    return reduces ? this.fromInteger(value.value) : super.convert(value);
  }

  /**
   * The least residue whose powers are all the units.
   *
   * @throws `DOMAIN` unless n is 1, 2, 4, pᵏ or 2pᵏ for an odd prime p; `LIMIT` if the number of
   * units cannot be factored in 20 seconds.
   * @example
   * Zmod(998244353).primitiveRoot(); // 3
   */
  primitiveRoot(): Residue {
    return during('primitiveRoot', () => primitiveRoot(this));
  }

  override sqrt(a: Input<Residue>): Residue | undefined {
    return this.from(a).sqrt();
  }

  override characteristic(): bigint {
    return this.modulus;
  }

  override cardinality(): bigint {
    return this.modulus;
  }

  /** Orders residues by their values. */
  override compare(a: Input<Residue>, b: Input<Residue>): number {
    return Math.sign(Number(this.from(a).value - this.from(b).value));
  }

  override decode(data: unknown): Residue {
    const value = parseInteger(integerText(data));
    if (value < 0n || value >= this.modulus) throw malformed('a value below the modulus', data);
    return this.wrap(value);
  }

  toString(): string {
    return `Zmod(${formatInteger(this.modulus)})`;
  }

  protected override property(property: Property): Truth {
    switch (property) {
      case 'field':
      case 'ufd':
      case 'integralDomain':
        return (this.#isPrime ??= isPrime(this.modulus));
      case 'ring':
      case 'commutative':
      case 'approximatelyCommutative':
      case 'finite':
      case 'finiteCharacteristic':
      case 'exact':
      case 'canonical':
        return true;
      case 'zeroRing':
      case 'rationalVectorSpace':
      case 'realVectorSpace':
      case 'complexVectorSpace':
        return this.modulus === 1n;
      default:
        return false;
    }
  }

  protected override sample(rng: Rng): Residue {
    return this.wrap(rng.below(this.modulus));
  }

  /** @internal */
  wrap(value: bigint): Residue {
    return new Residue(this, value);
  }

  /** @internal */
  unwrap(residue: Residue): bigint {
    return residue.value;
  }

  /** @internal */
  override polyOps(): PolyOps<Residue, unknown> {
    return this.modulus === 2n ? new BinaryPolyOps(this.listOps()) : this.listOps();
  }

  /** @internal */
  override listOps(): PackedPolyOps<Residue> {
    return (this.#lists ??= new PackedPolyOps(new ResiduePacking<Residue>(this)));
  }

  /** @internal The ring for another modulus, such as a divisor of this one. */
  modulo(n: bigint): ResidueRing {
    return Zmod(n);
  }

  /** @internal */
  override tryInv(a: Residue): Residue | undefined {
    return gcd(a.value, this.modulus) === 1n ? a.inv() : undefined;
  }

  /** @internal */
  override tryDiv(a: Residue, b: Residue): Residue | undefined {
    return this.tryInv(b)?.mul(a);
  }

  /** @internal */
  override findRoots(coefficients: readonly Residue[]): [Residue, number][] {
    return findRoots(this, coefficients);
  }

  /** @internal */
  override invertPolynomial(
    f: readonly Residue[],
    m: readonly Residue[],
    divisor: bigint | undefined,
  ): Residue[] | undefined {
    return invertPolynomial(this, f, m, divisor!);
  }

  /** @internal */
  override unitGroupPrimes(degree: number): bigint[] {
    return factorPowerMinusOne(this.modulus, degree).map(([p]) => p);
  }
}
