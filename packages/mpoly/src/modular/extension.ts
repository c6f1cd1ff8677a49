import { embedding, type FieldElement, type FiniteField, GF } from '@chert/fq';
import { type Residue, Zmod } from '@chert/nmod';
import { type Domain, matrix } from '@chert/ring';
import { log2 } from '@chert/ring/internal/arguments';
import { range } from '@chert/ring/internal/matrices';
import { type Ops, type Sparse, storageOf } from '../sparse/sparse.js';

function isExtension(K: Domain<unknown>): K is FiniteField {
  return K.cardinality!() !== K.characteristic();
}

/** A field of at least 2^bits elements around a smaller one, with the maps between their polynomials. */
export class Extension<E> {
  private readonly field: FiniteField;
  private readonly embed: (a: E) => FieldElement;
  /** The images of the powers of the small field's generator. */
  private readonly basis: FieldElement[];

  private constructor(
    private readonly small: Ops<E>,
    degree: number,
  ) {
    const K: Domain<unknown> = small.base;
    this.field = GF(K.characteristic(), degree * (isExtension(K) ? K.degree : 1));
    if (isExtension(K)) {
      const embed = embedding(K, this.field);
      const known = new Map<bigint, FieldElement>();
      this.embed = (a) => {
        const index = (a as FieldElement).toIndex();
        if (!known.has(index)) known.set(index, embed(a as FieldElement));
        return known.get(index)!;
      };
      this.basis = range(0, K.degree).map((k) => embed(K.gen.pow(k)));
    } else {
      this.embed = (a) => this.field.from(a as Residue);
      this.basis = [this.field.one];
    }
  }

  /** `undefined` if the field is large enough already. */
  static of<E>(ops: Ops<E>, bits: number): Extension<E> | undefined {
    const degree = Math.ceil(bits / log2(ops.base.cardinality!()));
    return degree > 1 ? new Extension(ops, degree) : undefined;
  }

  up(f: Sparse<E>): Sparse<FieldElement> {
    return f.mapCoefficients(storageOf(this.field), this.embed);
  }

  /** `undefined` unless the coefficients lie in the small field. */
  down(f: Sparse<FieldElement>): Sparse<E> | undefined {
    const K: Domain<unknown> = this.small.base;
    const columns = (elements: FieldElement[]): ReturnType<typeof matrix<Residue>> =>
      matrix(
        Zmod(K.characteristic()),
        elements.map((a) => a.coeffs()),
      ).transpose();
    const solution = columns(this.basis).solve(columns(f.ops.unpack(f.data)));
    const rows = solution?.transpose().toArray();
    return (
      rows &&
      f.withData(this.small.convert(rows.map((row) => (isExtension(K) ? row : row[0]))), this.small)
    );
  }

  /** From the monic irreducible factors of a polynomial over the large field, those over the small one. */
  orbits(factors: readonly Sparse<FieldElement>[]): Sparse<FieldElement>[][] {
    const order = this.small.base.cardinality!();
    const conjugate = (f: Sparse<FieldElement>): Sparse<FieldElement> =>
      f.mapCoefficients(f.ops, (c) => c.pow(order));
    const orbits: Sparse<FieldElement>[][] = [];
    for (const f of factors) {
      if (orbits.some((orbit) => orbit.some((g) => g.equals(f)))) continue;
      const orbit = [f];
      for (let g = conjugate(f); !g.equals(f); g = conjugate(g)) orbit.push(g);
      orbits.push(orbit);
    }
    return orbits;
  }
}
