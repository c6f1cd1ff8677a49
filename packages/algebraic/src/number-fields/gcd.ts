// Gcds over a number field from their images modulo primes: Langemyr and McCallum, "The computation of
// polynomial greatest common divisors over an algebraic number field" (1989), and Encarnación,
// "Computing GCDs of polynomials over algebraic number fields" (1995).
import { ZZ } from '@chert/integer';
import { type Image, imagesOf, Remainders } from '@chert/integer/internal';
import { Dense } from '@chert/ring/internal/matrices';
import { exactQuotient, Modulus, polyGcd, polyXgcd, rem } from '@chert/ring/internal/polynomials';
import type { Elements } from './coordinates.js';
import type { NumberField } from './field.js';
import type { Words } from './places.js';

/** A candidate is worth a trial division once its coordinates leave this many bits unused. */
const SPARE_BITS = 8;

/** Polynomials over (Z/p)[a]/(T), which need not be a field. Each coefficient is a row of n residues. */
class ResidueRows {
  private readonly n: number;
  /** Row j is aʲ, for each j that occurs in a product. */
  private readonly reduction: Dense<bigint, Words>;

  constructor(
    private readonly image: Image,
    private readonly T: Words,
  ) {
    this.n = image.degree(T);
    const powers = new Modulus(image, T).powers(rem(image, image.monomial(1), T), 2 * this.n - 1);
    this.reduction = new Dense(image, powers.length, this.n, image.concat(powers, this.n));
  }

  degree(f: Words): number {
    return Math.ceil(this.image.length(f) / this.n) - 1;
  }

  lead(f: Words): Words {
    return this.image.shift(f, -this.degree(f) * this.n);
  }

  scale(f: Words, c: Words): Words {
    const { image, n } = this;
    const [rows, width] = [this.degree(f) + 1, 2 * n - 1];
    const spaced = new Dense(image, rows, n, f).block(0, 0, rows, width);
    return spaced.with(image.mul(spaced.data, c)).mul(this.reduction).data;
  }

  /** The monic gcd, or `undefined` if the lead of a divisor is no unit. */
  gcd(f: Words, g: Words): Words | undefined {
    const { image, n } = this;
    while (!image.isZero(g)) {
      const [common, , inverse] = polyXgcd(image, this.T, this.lead(g));
      if (image.degree(common) > 0) return undefined;
      const divisor = this.scale(g, inverse);
      while (this.degree(f) >= this.degree(divisor)) {
        const gap = this.degree(f) - this.degree(divisor);
        f = image.sub(f, image.shift(this.scale(divisor, this.lead(f)), gap * n));
      }
      [f, g] = [divisor, f];
    }
    return f;
  }
}

/**
 * The monic gcd, for deg f ≥ deg g ≥ 1. With γ for the lead of an integral multiple of g, the gcd times
 * γ·T′(a) has integer coordinates. Where γ and T′(a) are units, the degree of the image can only be too
 * high, so a common divisor of the least degree seen is the gcd.
 */
export function modularGcd(K: NumberField, f: Elements, g: Elements): Elements {
  const { coordinates, degree: n } = K;
  const [ops, storage] = [ZZ.polyOps(), K.polyOps()];
  const [F, G] = [coordinates.integralRows(f), coordinates.integralRows(g)];
  let [remainders, degree, nextTrial] = [new Remainders(), Infinity, 1];
  for (const images = imagesOf([coordinates.minpoly, F.data, G.data]); ;) {
    const [image, T, a, b] = images.next().value;
    if (image.degree(T) < n || image.degree(polyGcd(image, T, image.derivative(T))) > 0) continue;
    const residues = new ResidueRows(image, T);
    const d = residues.degree(b) === g.length - 1 ? residues.gcd(a, b) : undefined;
    if (!d || residues.degree(d) > degree) continue;
    if (residues.degree(d) === 0) return [K.one];
    if (residues.degree(d) < degree)
      [remainders, degree, nextTrial] = [new Remainders(), residues.degree(d), 1];

    remainders.push(
      image,
      residues.scale(d, residues.scale(residues.lead(b), image.derivative(T))),
    );
    if (remainders.count < nextTrial) continue;
    nextTrial = Math.ceil(1.3 * remainders.count);
    const scaled = remainders.solve();
    if (!remainders.cover(ops.bits(scaled) + SPARE_BITS)) continue;
    const multiple = coordinates.elementsOf(new Dense(ops, degree + 1, n, scaled));
    const candidate = storage.monic(multiple);
    if (exactQuotient(storage, g, candidate) && exactQuotient(storage, f, candidate))
      return candidate;
  }
}
