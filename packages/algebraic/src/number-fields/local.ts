// A polynomial over a number field at one place: its p-adic factors, and the way back from them.
import {
  boundsFromSizes,
  FactorTree,
  type Image,
  type IntegerMatrix,
} from '@chert/integer/internal';
import { log2 } from '@chert/ring/internal/arguments';
import { polyGcd } from '@chert/ring/internal/polynomials';
import type { Elements } from './coordinates.js';
import type { NumberField } from './field.js';
import { Ideal } from './ideal.js';
import type { Place, Words } from './places.js';

/**
 * F = d·f, for a monic f with f(0) ≠ 0 and an integer d that makes the coefficients algebraic integers. By
 * Gauss's lemma, those of d·g and of F·g′/g are too, for every monic factor g.
 */
export class IntegralPoly {
  readonly rows: IntegerMatrix;
  readonly lead: bigint;
  /** For each j, the bits of a bound on the coordinates of T′(a) times coefficient j of F·g′/g. */
  readonly bounds: readonly number[];

  constructor(
    readonly field: NumberField,
    f: Elements,
  ) {
    const { coordinates } = field;
    const { excessBits } = coordinates;
    this.rows = coordinates.integralRows(f);
    this.lead = this.rows.get(f.length - 1, 0);
    const sizes = coordinates.conjugateBits(this.rows);
    this.bounds = boundsFromSizes(sizes).map((bits) => bits + excessBits);
  }

  /** The monic images that keep the degree and are square-free, for a square-free f. */
  *images(): Generator<[Place, Words], never> {
    for (const places = this.field.smallPlaces[Symbol.iterator](); ;) {
      const place = places.next().value;
      const { image } = place;
      const g = place.reduce(this.rows);
      if (image.length(g) < this.rows.rows) continue;
      if (image.degree(polyGcd(image, g, image.derivative(g))) === 0) yield [place, image.monic(g)];
    }
  }
}

/** The factors of T′(a)·F modulo a power of a place, with that power as a lattice. */
export class LocalFactors {
  readonly tree: FactorTree;
  readonly ideal: Ideal;

  constructor(
    readonly F: IntegralPoly,
    private readonly place: Place,
    factors: readonly Words[],
  ) {
    const { field } = F;
    const polynomialIn = (image: Image): Words =>
      image.scale(place.reduce(F.rows, image), place.slopeIn(image));
    this.tree = new FactorTree(polynomialIn, place.image, factors);
    this.ideal = new Ideal(field.degree);
  }

  /** Raises the precision until coordinates of this many bits can be recovered. */
  reach(bits: number): void {
    this.ideal.reach(this.place, bits);
    // Half a bit less than the modulus has gives that very power of the prime.
    this.tree.reach(log2(this.ideal.image.modulus) - 0.5);
  }

  /** The monic polynomial that these factors stand for, if it is a true factor and the precision is enough. */
  candidate(indices: readonly number[]): Elements | undefined {
    const { field, lead } = this.F;
    const { image } = this.tree;
    const product = this.tree.product(indices);
    const scale = image.base.mul(image.base.fromInteger(lead), this.place.slopeIn(image));
    const degree = image.degree(product);
    const rows = this.ideal.recover(image.scale(image.truncate(product, degree), scale), degree);
    if (!rows) return undefined;
    const { coordinates } = field;
    const tail = coordinates.elementsOf(rows, lead).map((c) => c.mul(coordinates.inverseSlope));
    return [...tail, field.one];
  }
}
