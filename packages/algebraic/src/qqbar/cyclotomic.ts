// Exact arithmetic in the fields Q(ζ), where ζ = exp(2πi/n). The conjugates of a number there come from
// putting other primitive roots for ζ, so its minimal polynomial needs no factoring.
import { cyclotomic } from '@chert/arith';
import { native, widen } from '@chert/core-native/kernels';
import { gcd, isPrime, kronecker, lcm, mod, modPow, QQ, type Rational, ZZ } from '@chert/integer';
import { type Fractions, Image, PRIME_BITS, Remainders } from '@chert/integer/internal';
import { type Poly, polyRing } from '@chert/ring';
import { range } from '@chert/ring/internal/matrices';
import { fromRoots, Poly as PolyClass } from '@chert/ring/internal/polynomials';
import { powersOf, type Words } from '../number-fields/places.js';
import { primitive } from '../roots/polynomials.js';

/** The fields Z/p for one large p ≡ 1 modulo n after another, each with the powers of a primitive n-th root. */
function* splittingFields(n: number): Generator<[Image, Words], never> {
  const order = BigInt(n);
  const minpoly = cyclotomic(n).data as Words;
  for (let p = (2n ** BigInt(PRIME_BITS) / order + 1n) * order + 1n; ; p += order) {
    if (!isPrime(p)) continue;
    const image = Image.modulo(p, true);
    for (let g = 2n; ; g++) {
      const powers = powersOf(image, modPow(g, (p - 1n) / order, p), n + 1);
      if (image.dot(image.reduce(minpoly), powers) !== 0n) continue;
      yield [image, powers];
      break;
    }
  }
}

/** A polynomial in ζ, of a degree below φ(n). */
export class Cyclotomic {
  readonly poly: Poly<Rational>;

  /** For any polynomial in ζ. */
  constructor(
    readonly order: number,
    poly: Poly<Rational>,
  ) {
    this.poly = poly.rem(this.modulus);
  }

  static rational(q: Rational): Cyclotomic {
    return new Cyclotomic(1, polyRing(QQ).from([q]));
  }

  /** exp(2πi·turns). */
  static turn(turns: Rational): Cyclotomic {
    const { num, den } = turns.sub(turns.floor());
    return new Cyclotomic(Number(den), polyRing(QQ).one.shift(num));
  }

  /** The principal √d for a square-free d. With D for the discriminant, Gauss's sum Σ (D/k)·ζᵏ is √D. */
  static squareRoot(d: bigint): Cyclotomic {
    const D = (d & 3n) === 1n ? d : 4n * d;
    const order = Math.abs(Number(D));
    const sum = polyRing(QQ).from(range(0, order).map((k) => kronecker(D, k)));
    return new Cyclotomic(order, D === d ? sum : sum.div(2));
  }

  private get modulus(): Poly<Rational> {
    return polyRing(QQ).from(cyclotomic(this.order));
  }

  add(other: Cyclotomic): Cyclotomic {
    const order = Number(lcm(this.order, other.order));
    return new Cyclotomic(order, this.inOrder(order).add(other.inOrder(order)));
  }

  mul(other: Cyclotomic): Cyclotomic {
    const order = Number(lcm(this.order, other.order));
    return new Cyclotomic(order, this.inOrder(order).mul(other.inOrder(order)));
  }

  inv(): Cyclotomic {
    return new Cyclotomic(this.order, this.poly.invMod(this.modulus));
  }

  pow(e: bigint): Cyclotomic {
    return new Cyclotomic(this.order, this.poly.powMod(e, this.modulus));
  }

  /** With ζᵏ for ζ, where k > 0 is coprime to the order. */
  conjugate(k: number): Cyclotomic {
    const { order, poly } = this;
    const places = widen(range(0, poly.degree + 1).map((j) => (j * k) % order));
    const moved = poly.parent.ops.scatter(poly.data, places, order);
    return new Cyclotomic(order, new PolyClass(poly.parent, moved));
  }

  /**
   * One exponent k for each distinct conjugate. Those that fix this number are a group. It lies within the group
   * of those that fix it modulo a prime, and equals that if the latter's generators do.
   */
  distinctConjugates(): number[] {
    const { order } = this;
    const units = range(1, order + 1).filter((k) => gcd(k, order) === 1n);
    for (const fields = splittingFields(order); ;) {
      const [image, powers] = fields.next().value;
      const values = image.unpackPadded(this.numeratorsAt(image, powers, units), units.length);
      const group = this.groupFixing(units.filter((_, i) => values[i] === values[0]));
      if (!group) continue;
      const seen = new Set<number>();
      return units.filter((k) => {
        if (seen.has(k % order)) return false;
        for (const h of group) seen.add((h * k) % order);
        return true;
      });
    }
  }

  /** The minimal polynomial, given the distinct conjugates and the bits of a bound on its coefficients. */
  minpoly(conjugates: readonly number[], bits: number): Poly<bigint> {
    const { den } = this.poly.data as Fractions;
    const remainders = new Remainders();
    let modulus = 1n;
    for (const fields = splittingFields(this.order); !remainders.cover(2 * bits + 1);) {
      const [image, powers] = fields.next().value;
      if (den % image.modulus === 0n) continue;
      const numerators = this.numeratorsAt(image, powers, conjugates);
      const roots = image.unscale(numerators, image.base.fromInteger(den));
      remainders.push(image, fromRoots(image, roots, conjugates.length));
      modulus *= image.modulus;
    }
    // Each coefficient of the monic polynomial is a fraction within the bound, even times the denominators before.
    let common = 1n;
    const coefficients = ZZ.polyOps()
      .unpack(remainders.solve())
      .map((residue) => {
        const [num, factor] = native().reconstruct(mod(residue * common, modulus), modulus)!;
        common *= factor;
        return QQ.fromRatio(num, common);
      });
    return primitive(polyRing(QQ).from(coefficients));
  }

  /** The polynomial in a root of unity whose order is a multiple of this one's. */
  private inOrder(order: number): Poly<Rational> {
    return this.poly.inflate(order / this.order);
  }

  private numeratorsAt(image: Image, powers: Words, exponents: readonly number[]): Words {
    const { num } = this.poly.data as Fractions;
    const points = image.select(powers, widen(exponents));
    return image.evaluateEach(image.reduce(num), points, exponents.length);
  }

  /** The group that the exponents generate, if they all fix this number. */
  private groupFixing(exponents: readonly number[]): Set<number> | undefined {
    const { order } = this;
    const group = new Set([1 % order]);
    for (const k of exponents) {
      if (group.has(k % order)) continue;
      if (!this.conjugate(k).poly.equals(this.poly)) return undefined;
      // The loop also visits what it adds.
      for (const h of group) group.add((h * k) % order);
    }
    return group;
  }
}
