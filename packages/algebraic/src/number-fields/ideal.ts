// Small elements of Z[a] from their residues modulo an ideal: Belabas, "A relative van Hoeij algorithm
// over number fields" (2004).
import { native } from '@chert/core-native/kernels';
import { divmod, modInv, pow, ZZ } from '@chert/integer';
import { Image, type IntegerMatrix } from '@chert/integer/internal';
import { bitLength, log2 } from '@chert/ring/internal/arguments';
import { Dense } from '@chert/ring/internal/matrices';
import { type Place, powersOf, type Words } from './places.js';

/** A reduced basis of n rows is about this many bits times n worse than an orthogonal one. */
const DEFECT_PER_ROW = 0.03;
/** The modulus grows by this many bits between two reductions, and by this share of its own. */
const STEP_BITS = 256;
const STEP_SHARE = 1 / 32;

interface Dual {
  /** w, for which w·M = (m, 0, …, 0). Then c·w/m has the coordinates of (c, 0, …, 0) in the basis M. */
  readonly weights: Words;
  /** The bits of a bound on Σⱼ |wₜ·rʲ|, each term being reduced modulo m, for every t. */
  readonly bits: number;
}

/**
 * The lattice of the rows b for which Σ bⱼ·rʲ is 0 modulo m, where r is the image of the generator.
 *
 * If b has the residue c, then c·wₜ ≡ Σ bⱼ·(wₜ·rʲ). With a reduced basis, the wₜ·rʲ are all far smaller than m.
 * So the residues of small elements are known by their products with w, and can be told apart.
 */
export class Ideal {
  private basis: IntegerMatrix;
  private modulus = 1n;
  private root = 0n;
  #dual: Dual | undefined;
  #image: Image | undefined;

  /** The whole ring. */
  constructor(private readonly degree: number) {
    this.basis = Dense.scalar(ZZ.polyOps(), degree);
  }

  /** The integers modulo m. */
  get image(): Image {
    return (this.#image ??= Image.modulo(this.modulus, false));
  }

  /** Every element whose coordinates are at most 2 to this power is recovered. */
  get capacity(): number {
    return bitLength(this.modulus) - this.dual.bits - 3;
  }

  /** For a power of this place: raises it until the capacity is reached. */
  reach(place: Place, bits: number): void {
    const { degree } = this;
    const p = place.image.modulus;
    const loss = Math.log2(degree) + DEFECT_PER_ROW * degree + 4;
    let missing = this.modulus === 1n ? bits + loss : bits - this.capacity;
    for (; missing > 0; missing = bits - this.capacity) {
      let exponent = Math.ceil(((missing + 0.5) * degree) / log2(p));
      place.rootIn(Image.modulo(this.modulus * pow(p, exponent), false));
      while (exponent > 0) {
        const stepBits = STEP_BITS + STEP_SHARE * log2(this.modulus);
        const step = Math.min(exponent, Math.ceil(stepBits / log2(p)));
        const next = Image.modulo(this.modulus * pow(p, step), false);
        this.refine(p, next, place.rootIn(next));
        exponent -= step;
      }
    }
  }

  /** Multiplies by a place over a new prime. */
  include(place: Place): void {
    const { modulus: p, base } = place.image;
    const gap = base.fromInteger(place.rootIn(place.image) - this.root);
    const digit = base.mul(gap, modInv(this.modulus, p));
    this.refine(p, Image.modulo(this.modulus * p, false), this.root + digit * this.modulus);
  }

  /** The products of residues with w, with a row for each residue. */
  products(residues: Words, count: number): Dense<bigint, Words> {
    const { image } = this;
    const weights = new Dense(image, 1, this.degree, this.dual.weights);
    return new Dense(image, count, 1, residues).mul(weights);
  }

  /** The bits of a bound on those products, where the coordinates are at most 2 to this power. */
  productBits(bits: number): number {
    return Math.ceil(bits + this.dual.bits);
  }

  /**
   * The coordinates of small elements with these residues. Within the capacity they are the right ones,
   * and their products with w are at most m/4. It is `undefined` if a product is larger.
   */
  recover(residues: Words, count: number): IntegerMatrix | undefined {
    const ops = ZZ.polyOps();
    const products = this.image.centre(this.products(residues, count).data);
    if (ops.bits(products) > bitLength(this.modulus) - 2) return undefined;
    const scaled = new Dense(ops, count, this.degree, products).mul(this.basis);
    return scaled.with(ops.unscale(scaled.data, this.modulus));
  }

  private get dual(): Dual {
    if (this.#dual) return this.#dual;
    const { image, degree } = this;
    const ops = ZZ.polyOps();
    const target = new Dense(ops, degree, 1, ops.pack([this.modulus]));
    const weights = image.reduce(ops.matrixAlgorithms.solve(this.basis.transpose(), target)!.data);
    const powers = new Dense(image, 1, degree, powersOf(image, this.root, degree));
    const terms = image.centre(new Dense(image, degree, 1, weights).mul(powers).data);
    return (this.#dual = { weights, bits: ops.bits(terms) + Math.log2(degree) });
  }

  /** Goes on to a modulus that is a power of p times as large, and a root that agrees with the old one. */
  private refine(p: bigint, next: Image, root: bigint): void {
    const { basis, degree } = this;
    const ops = ZZ.polyOps();
    const [q] = divmod(next.modulus, this.modulus);
    const powers = new Dense(ops, degree, 1, next.lift(powersOf(next, root, degree)));
    const values = ops.unscale(basis.mul(powers).data, this.modulus);

    // One row has a value that is a unit modulo q. Its multiples cancel the values of the others.
    const pivot = ops.unpack(values).findIndex((value) => value % p !== 0n);
    const ratios = ops.centre(ops.scale(values, modInv(ops.coeff(values, pivot), q)), q);
    const multiples = new Dense(ops, degree, 1, ops.sub(ratios, ops.monomial(pivot, q)));
    const rows = basis.sub(multiples.mul(basis.rowRange(pivot, pivot + 1)));

    // No vector is dropped for being longer than this, and so nothing needs a proof.
    const bound = 1n << BigInt(2 * (ops.bits(rows.data) + degree));
    this.basis = rows.with(native().zzKeepShortVectors(rows.data, degree, degree, bound));
    [this.modulus, this.root, this.#image, this.#dual] = [next.modulus, root, next, undefined];
  }
}
