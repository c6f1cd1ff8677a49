import { ZZ } from '@chert/integer';
import type { IntegerMatrix } from '@chert/integer/internal';
import type { NumberFieldStorage, Recovery, Reduction } from '@chert/mpoly/internal';
import { Dense } from '@chert/ring/internal/matrices';
import { quotientByHalves } from '@chert/ring/internal/polynomials';
import { ArrayPolyOps, type PolyOps } from '@chert/ring/internal/storage';
import type { Elements } from './coordinates.js';
import type { NumberField, NumberFieldElement } from './field.js';
import { modularGcd } from './gcd.js';
import { Ideal } from './ideal.js';
import type { Place } from './places.js';
import { linearFactors, split } from './split.js';

/** One product of polynomials over Z is faster than this many of elements. */
const KRONECKER_PRODUCTS = 6;
/** From this length of quotient and divisor, division works by halves. */
const DIVISION_BY_HALVES = 8;

type FieldAlgorithms = NonNullable<PolyOps<NumberFieldElement, Elements>['fieldAlgorithms']>;

interface AtPlace extends Reduction {
  readonly place: Place;
}

/** Polynomials over a number field. */
export class NumberFieldOps
  extends ArrayPolyOps<NumberFieldElement>
  implements NumberFieldStorage<AtPlace>
{
  override readonly fieldAlgorithms: FieldAlgorithms = {
    gcd: (f, g) => (f.length < g.length ? this.gcd(g, f) : this.gcd(f, g)),
    split: (f) => split(this.base, f),
    linearFactors: (f) => linearFactors(this.base, f),
  };

  constructor(override readonly base: NumberField) {
    super(base);
  }

  /** Kronecker's substitution, with room for each product of two coefficients before it is reduced. */
  protected override mulWindow(f: Elements, g: Elements, from: number, to: number): Elements {
    if (f.length * g.length < KRONECKER_PRODUCTS) return super.mulWindow(f, g, from, to);
    const { coordinates, degree } = this.base;
    const ops = ZZ.polyOps();
    const width = 2 * degree - 1;
    const [a, b] = [f, g].map((h) => coordinates.rowsOf(h.slice(0, to), width));
    const product = ops.mulMiddle(a.rows.data, b.rows.data, from * width, to * width);
    const rows = new Dense(ops, to - from, width, product);
    return this.fromProducts(rows, a.den * b.den);
  }

  override longQuotient(f: Elements, g: Elements): Elements {
    const count = f.length - this.degree(g);
    if (count <= 0) return this.zero;
    if (Math.min(count, g.length) < DIVISION_BY_HALVES) return super.longQuotient(f, g);
    return quotientByHalves(this, f, g);
  }

  coordinatesOf(list: Elements): { rows: IntegerMatrix; den: bigint } {
    return this.base.coordinates.rowsOf(list);
  }

  fromProducts(rows: IntegerMatrix, den: bigint): Elements {
    return this.pack(this.base.coordinates.elementsOfProducts(rows, den));
  }

  /** With γ for the lead of an integral polynomial, γ·T′(a) times a monic factor has integer coordinates. */
  *reductions(lists: readonly Elements[]): Generator<AtPlace, never> {
    const { coordinates, largePlaces } = this.base;
    const all = lists.map((list) => coordinates.integralRows(list));
    for (const places = largePlaces[Symbol.iterator](); ;) {
      const place = places.next().value;
      const { image } = place;
      const images = all.map((rows) => place.reduce(rows));
      const leads = images.map((list) => image.coeff(list, 0));
      if (leads.includes(0n)) continue;
      yield { place, image, lists: images, scale: image.base.mul(leads[0], place.slopeIn(image)) };
    }
  }

  recovery(): Recovery<AtPlace> {
    const { coordinates, degree } = this.base;
    const ideal = new Ideal(degree);
    return {
      include: ({ place }) => ideal.include(place),
      recover: (residues, count) => {
        const rows = ideal.recover(ideal.image.reduce(residues), count);
        return rows && this.pack(coordinates.elementsOf(rows));
      },
    };
  }

  /** For deg f ≥ deg g. */
  private gcd(f: Elements, g: Elements): Elements {
    if (g.length === 0) return this.monic(f);
    return g.length === 1 ? this.one : modularGcd(this.base, f, g);
  }
}
