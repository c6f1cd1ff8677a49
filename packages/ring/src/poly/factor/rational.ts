// Factors over QQ where it has not been supplied with its storage, and so has no kernels: see storage/supplied.ts.
// This is Zassenhaus's method with one prime, so large that nothing need be lifted.
import { bitLength } from '../../bits.js';
import { Domain } from '../../domain/domain.js';
import { power } from '../../domain/power.js';
import type { Property, Truth } from '../../domain/properties.js';
import { poll } from '../../limits/scope.js';
import type { Rng } from '../../random.js';
import { polyOpsOf } from '../../storage/array-ops.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import type { Ratio } from '../../text/syntax.js';
import { exactQuotient } from '../division.js';
import { gcd, primitivePart } from '../gcd.js';
import * as finite from './finite-field.js';

class PrimeField extends Domain<bigint> {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(readonly p: bigint) {
    super();
  }

  contains(value: unknown): value is bigint {
    return typeof value === 'bigint' && value >= 0n && value < this.p;
  }

  fromInteger(n: bigint): bigint {
    return ((n % this.p) + this.p) % this.p;
  }

  add(a: bigint, b: bigint): bigint {
    return (a + b) % this.p;
  }

  neg(a: bigint): bigint {
    return (this.p - a) % this.p;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.p;
  }

  override inv(a: bigint): bigint {
    return this.pow(a, this.p - 2n);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  override characteristic(): bigint {
    return this.p;
  }

  override cardinality(): bigint {
    return this.p;
  }

  toString(): string {
    return `Zmod(${this.p})`;
  }

  protected override property(property: Property): Truth {
    return property === 'field' || property === 'finite' || property === 'exact' || undefined;
  }

  protected override sample(rng: Rng): bigint {
    return rng.below(this.p);
  }
}

/** By Proth's theorem, p = k·2ᵐ + 1 with k < 2ᵐ is prime if 3^((p − 1)/2) ≡ −1. */
function* primesAbove(bound: bigint): Generator<bigint> {
  const step = 1n << BigInt(Math.max(bitLength(bound), 64));
  for (let p = step + 1n; ; p += step) {
    poll(bitLength(p));
    if (power(3n, p >> 1n, (a, b) => (a * b) % p) === p - 1n) yield p;
  }
}

function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (const [i, item] of items.entries()) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [item, ...rest];
  }
}

/** A primitive, square-free polynomial modulo a prime at which it stays square-free, and which tells its factors. */
class Image<E, S> {
  readonly residues!: PolyOps<bigint, unknown>;
  readonly monic: unknown;
  private readonly lead: bigint;

  constructor(
    private readonly ops: PolyOps<E, S>,
    f: S,
  ) {
    const coefficients = (ops.unpack(f) as readonly Ratio[]).map((c) => c.num);
    this.lead = coefficients.at(-1)!;
    // A factor that is scaled to lead as f does has at most f's Mahler measure, which is at most the sum of the
    // sizes of f's coefficients. Its own coefficients are at most 2^degree times that, and have either sign.
    const norm = coefficients.reduce((sum, c) => sum + (c < 0n ? -c : c), 0n);
    for (const p of primesAbove(norm << BigInt(coefficients.length))) {
      const residues = (this.residues = polyOpsOf(new PrimeField(p)));
      this.monic = residues.monic(residues.convert(coefficients));
      if (residues.degree(gcd(residues, this.monic, residues.derivative(this.monic))) === 0) break;
    }
  }

  /** The only factor of f that can have these factors modulo the prime. */
  candidate(factors: readonly unknown[]): S {
    const { ops, residues } = this;
    const p = residues.base.characteristic();
    const product = factors.reduce((g, h) => residues.mul(g, h), residues.convert([this.lead]));
    const integers = residues.unpack(product).map((c) => (2n * c > p ? c - p : c));
    poll(integers.length ** 2);
    return primitivePart(ops, ops.convert(integers));
  }
}

/** The irreducible factors of f, which is square-free, of positive degree, and has the unit 1. */
export function split<E, S>(ops: PolyOps<E, S>, f: S): S[] {
  const image = new Image(ops, f);
  let unused = finite.splitSquarefree(image.residues, image.monic);
  let rest = f;
  const factors: S[] = [];
  const takeFactor = (size: number): boolean => {
    for (const subset of subsets(unused, size)) {
      const g = image.candidate(subset);
      const quotient = exactQuotient(ops, rest, g);
      if (quotient === undefined) continue;
      factors.push(g);
      rest = quotient;
      unused = unused.filter((h) => !subset.includes(h));
      return true;
    }
    return false;
  };
  // Of two factors, one has at most half of those modulo the prime.
  let size = 1;
  while (2 * size <= unused.length) if (!takeFactor(size)) size++;
  return [...factors, rest];
}

/** Only the linear ones. */
export function linearFactors<E, S>(ops: PolyOps<E, S>, f: S): S[] {
  const image = new Image(ops, f);
  return finite
    .linearFactors(image.residues, image.monic)
    .map((h) => image.candidate([h]))
    .filter((g) => exactQuotient(ops, f, g) !== undefined);
}
