import { BinaryPolyOps, PackedPolyOps } from '@chert/core-native/kernels';
import { formatInteger, mod, parseInteger, pow } from '@chert/integer';
import type { Residue, ResidueRing } from '@chert/nmod';
import { factorPowerMinusOne, isGenerator, type PrimePowers } from '@chert/nmod/internal';
import {
  type Domain,
  ElementDomain,
  type Input,
  type IntegerLike,
  type List,
  type Poly,
  polyRing,
  type PolyRing,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during, isList, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { integerText, malformed } from '@chert/ring/internal/domains';
import { Poly as PolyClass } from '@chert/ring/internal/polynomials';
import type { PolyOps } from '@chert/ring/internal/storage';
import { polynomialResidue, type Syntax } from '@chert/ring/internal/text';
import { FieldElement } from './element.js';
import { conwayPolynomial, defaultModulus } from './moduli.js';
import { FieldPacking } from './packing.js';
import type { Arithmetic, Words } from './representations/arithmetic.js';
import { BinaryArithmetic } from './representations/binary.js';
import type { Representation } from './representations/choice.js';
import { ExtensionArithmetic } from './representations/extension.js';
import type { PackedArithmetic } from './representations/packed.js';
import { PrimeArithmetic } from './representations/prime.js';
import { ZechArithmetic } from './representations/zech.js';

const TRUE_OF_ALL: readonly Property[] = [
  'field',
  'ufd',
  'integralDomain',
  'commutative',
  'approximatelyCommutative',
  'ring',
  'finite',
  'finiteCharacteristic',
  'exact',
  'canonical',
];

function arithmeticFor({
  primeField,
  degree,
  modulus,
  representation,
}: FiniteField): Arithmetic<unknown> {
  const p = primeField.modulus;
  if (representation === 'nmod' || representation === 'big') return new PrimeArithmetic(p, 1);
  if (representation === 'binary') return new BinaryArithmetic(modulus);
  if (representation !== 'zech') return new ExtensionArithmetic(modulus);
  const inner = new FiniteField(primeField, degree, 'a', p === 2n ? 'binary' : 'nmodPoly', modulus);
  return new ZechArithmetic(
    inner.arithmetic as PackedArithmetic,
    inner.primitiveElement().data as Words,
  );
}

/**
 * The domain that {@link GF} returns. Its modulus and tables are worked out when they are first needed,
 * so a field that a module declares costs nothing at start-up.
 */
export class FiniteField extends ElementDomain<FieldElement, Residue> {
  /** The number of elements. */
  readonly order: bigint;
  #modulus: Poly<Residue> | undefined;
  #arithmetic: Arithmetic<unknown> | undefined;
  #zero: FieldElement | undefined;
  #one: FieldElement | undefined;
  #gen: FieldElement | undefined;
  #lists: PackedPolyOps<FieldElement> | undefined;
  #unitCount: PrimePowers | undefined;
  #primitive: FieldElement | undefined;
  #name: string | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly primeField: ResidueRing,
    /** The degree over the prime field. */
    readonly degree: number,
    /** The name of the generator. */
    readonly name: string,
    /** How elements are held. */
    readonly representation: Representation,
    modulus?: Poly<Residue>,
  ) {
    super();
    this.order = pow(primeField.modulus, degree);
    this.#modulus = modulus;
  }

  /** The monic irreducible polynomial, in x over `Zmod(p)`, that defines the field. */
  get modulus(): Poly<Residue> {
    return (this.#modulus ??= defaultModulus(this.primeField.modulus, this.degree));
  }

  get zero(): FieldElement {
    return (this.#zero ??= this.fromIndex(0));
  }

  get one(): FieldElement {
    return (this.#one ??= this.fromIndex(1));
  }

  /** The root of the modulus, in whose powers elements are written. */
  get gen(): FieldElement {
    return (this.#gen ??= this.fromPolynomial(this.modulus.parent.gen));
  }

  /** @internal */
  get arithmetic(): Arithmetic<unknown> {
    return (this.#arithmetic ??= arithmeticFor(this));
  }

  /**
   * Converts the coefficients of a polynomial in the generator, such a polynomial over `Zmod(p)` or `ZZ`,
   * an integer, a residue or a text.
   *
   * @example
   * GF(9).from([1, 2]); // 2*a + 1
   * GF(9).from(5); // 2
   */
  override from(value: Input<FieldElement> | List<Input<Residue>>): FieldElement {
    if (this.contains(value) || !isList(value)) return super.from(value);
    return this.fromPolynomial(this.modulus.parent.from(value));
  }

  /**
   * The element whose coefficients are the digits of k in base p. In characteristic 2, they are its bits.
   *
   * @throws `DOMAIN` unless 0 ≤ k < order.
   * @example
   * GF(256).fromIndex(0b1011); // a^3 + a + 1
   */
  fromIndex(k: IntegerLike): FieldElement {
    const index = toBigInt(k, 'fromIndex');
    if (index < 0n || index >= this.order)
      throw wrongKind('fromIndex', 'an index from 0 to below the order', k);
    return new FieldElement(this, this.arithmetic.fromIndex(index));
  }

  fromInteger(n: bigint): FieldElement {
    return this.fromIndex(mod(n, this.primeField.modulus));
  }

  /**
   * The element of least index whose powers are all the units. With a Conway modulus it is `gen`.
   *
   * @throws `LIMIT` if the number of units cannot be factored in 20 seconds.
   * @example
   * GF(2, 8, { modulus: 'x^8 + x^4 + x^3 + x + 1' }).primitiveElement(); // a + 1
   */
  primitiveElement(): FieldElement {
    if (this.isConway()) return this.gen;
    // In a proper extension, no constant will do.
    for (let k = this.degree === 1 ? 1n : this.primeField.modulus; !this.#primitive; k++) {
      const unitCount = during('primitiveElement', () => this.unitCount);
      if (isGenerator(this, this.fromIndex(k), unitCount)) this.#primitive = this.fromIndex(k);
    }
    return this.#primitive;
  }

  override characteristic(): bigint {
    return this.primeField.modulus;
  }

  override cardinality(): bigint {
    return this.order;
  }

  /** Orders elements by their indices. */
  override compare(a: Input<FieldElement>, b: Input<FieldElement>): number {
    return Math.sign(Number(this.from(a).toIndex() - this.from(b).toIndex()));
  }

  override sqrt(a: Input<FieldElement>): FieldElement | undefined {
    return this.from(a).sqrt();
  }

  override generators(): ReadonlyMap<string, FieldElement> {
    return new Map([[this.name, this.gen]]);
  }

  /** @internal */
  override readResidue(f: Syntax, g: Syntax): Syntax | undefined {
    return polynomialResidue(this, f, g);
  }

  override encode(a: FieldElement): string {
    return formatInteger(this.from(a).toIndex());
  }

  override decode(data: unknown): FieldElement {
    const index = parseInteger(integerText(data));
    if (index < 0n || index >= this.order) throw malformed('an index below the order', data);
    return this.fromIndex(index);
  }

  /** It takes in its prime field, and itself in another representation. */
  protected override admits(other: Domain<unknown>): boolean {
    if (!(other instanceof FiniteField)) return other === this.primeField || super.admits(other);
    if (other.primeField !== this.primeField) return false;
    return other.degree === 1 || (other.name === this.name && other.modulus.equals(this.modulus));
  }

  toString(): string {
    const modulus = (): Poly<Residue> => this.polynomials.from(this.modulus.coeffs());
    return (this.#name ??= `GF(${formatInteger(this.characteristic())}^${this.degree}, ${modulus().toString()})`);
  }

  protected override property(property: Property): Truth {
    return TRUE_OF_ALL.includes(property);
  }

  protected override sample(rng: Rng): FieldElement {
    return this.fromIndex(rng.below(this.order));
  }

  protected override convert(value: unknown): FieldElement {
    if (value instanceof FieldElement) {
      return this.absorbs(value.parent) ? this.fromIndex(value.toIndex()) : super.convert(value);
    }
    if (value instanceof PolyClass && this.primeField.absorbs(value.parent.base))
      return this.from(value.coeffs() as Residue[]);
    return this.primeField.contains(value) ? this.fromIndex(value.value) : super.convert(value);
  }

  /** @internal The polynomials in the generator's name. */
  get polynomials(): PolyRing<Residue> {
    return polyRing(this.primeField, this.name);
  }

  /** @internal The factors of the order minus 1. */
  get unitCount(): PrimePowers {
    return (this.#unitCount ??= factorPowerMinusOne(this.characteristic(), this.degree));
  }

  /** @internal The value at the generator of a polynomial in x. */
  fromPolynomial(f: Poly<Residue>): FieldElement {
    const reduced = f.degree < this.degree ? f : f.rem(this.modulus);
    return new FieldElement(this, this.arithmetic.fromDigits(reduced.coeffs().map((c) => c.value)));
  }

  /** @internal */
  isConway(): boolean {
    return conwayPolynomial(this.characteristic(), this.degree)?.equals(this.modulus) ?? false;
  }

  /** @internal */
  override polyOps(): PolyOps<FieldElement, unknown> {
    const isBits = this.order === 2n && this.arithmetic instanceof PrimeArithmetic;
    return isBits ? new BinaryPolyOps(this.listOps()) : this.listOps();
  }

  /** @internal */
  override listOps(): PackedPolyOps<FieldElement> {
    return (this.#lists ??= new PackedPolyOps(new FieldPacking(this)));
  }

  /** @internal */
  override unitGroupPrimes(degree: number): bigint[] {
    return factorPowerMinusOne(this.characteristic(), this.degree * degree).map(([p]) => p);
  }
}
