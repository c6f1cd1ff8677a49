// Prime ideals of degree 1. A simple root of T modulo p lifts to a p-adic one, which embeds the field in
// the p-adic numbers. At least one prime in n has a root, by Chebotarev's theorem.
import { nextPrime, ZZ } from '@chert/integer';
import { Image, type IntegerMatrix, type Integers } from '@chert/integer/internal';
import { Dense } from '@chert/ring/internal/matrices';
import { finiteLinearFactors, polyGcd } from '@chert/ring/internal/polynomials';

export type Words = BigUint64Array;

/** The first `count` powers of r, from the 0th. */
export function powersOf(image: Image, r: bigint, count: number): Words {
  return image.prefixProducts(image.concat([image.one, image.repeat(r, count - 1)], 1));
}

function valueAt(image: Image, f: Integers, r: bigint): bigint {
  return image.dot(image.reduce(f), powersOf(image, r, ZZ.polyOps().length(f)));
}

export class Place {
  /** The root is right modulo this power of the prime. */
  private precision: bigint;

  constructor(
    private readonly minpoly: Integers,
    /** The residue field. */
    readonly image: Image,
    private root: bigint,
  ) {
    this.precision = image.modulus;
  }

  /** The image of the generator modulo a power of the prime, by Newton's iteration. */
  rootIn({ modulus }: Image): bigint {
    while (this.precision < modulus) {
      const { root, precision } = this;
      const square = precision ** 2n;
      const next = Image.modulo(square < modulus ? square : modulus, false);
      const step = next.base.mul(
        valueAt(next, this.minpoly, root),
        next.base.inv(valueAt(next, ZZ.polyOps().derivative(this.minpoly), root)),
      );
      [this.root, this.precision] = [next.base.sub(root, step), next.modulus];
    }
    return this.root % modulus;
  }

  /** The image of T′(a), which is a unit. */
  slopeIn(image: Image): bigint {
    return valueAt(image, ZZ.polyOps().derivative(this.minpoly), this.rootIn(image));
  }

  /** The images of the elements whose coordinates are the rows. */
  reduce({ rows, cols, data }: IntegerMatrix, image = this.image): Words {
    const powers = new Dense(image, cols, 1, powersOf(image, this.rootIn(image), cols));
    return new Dense(image, rows, cols, image.reduce(data)).mul(powers).data;
  }
}

/** One place over each prime past a bound that has one, where T keeps its degree and is square-free. */
export class Places {
  private readonly known: Place[] = [];

  constructor(
    private readonly minpoly: Integers,
    private prime: bigint,
  ) {}

  *[Symbol.iterator](): Generator<Place, never> {
    for (let i = 0; ; i++) yield (this.known[i] ??= this.search());
  }

  private search(): Place {
    for (;;) {
      this.prime = nextPrime(this.prime);
      const image = Image.modulo(this.prime, true);
      const T = image.reduce(this.minpoly);
      if (image.length(T) < ZZ.polyOps().length(this.minpoly)) continue;
      const linear = finiteLinearFactors(image, image.monic(T)).at(0);
      if (linear && image.degree(polyGcd(image, T, image.derivative(T))) === 0)
        return new Place(this.minpoly, image, image.base.neg(image.coeff(linear, 0)));
    }
  }
}
