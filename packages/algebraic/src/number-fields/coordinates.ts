// Elements of a number field Q(a) as rows of integers, and bounds on their sizes.
//
// Let T be the primitive polynomial of a, and T(x)/(x − a) = Σ ωⱼ·xʲ. By Lagrange's interpolation,
// β·T′(a) = Σ Tr(β·ωⱼ)·aʲ for every β. The ωⱼ are algebraic integers even if T is not monic. So an
// algebraic integer times T′(a) has integer coordinates, and the ring of integers is never needed.
import { pow, QQ, type Rational, ZZ } from '@chert/integer';
import {
  commonDenominator,
  type Fractions,
  type IntegerMatrix,
  type Integers,
  type RationalPolyOps,
} from '@chert/integer/internal';
import { log2 } from '@chert/ring/internal/arguments';
import { Dense, range } from '@chert/ring/internal/matrices';
import { deflate, Poly } from '@chert/ring/internal/polynomials';
import { polyOpsOf } from '@chert/ring/internal/storage';
import type { NumberField, NumberFieldElement } from './field.js';

/** A list of elements, or a polynomial from its constant term up. */
export type Elements = readonly NumberFieldElement[];

/** Each of Graeffe's steps halves the bits by which a bound on the roots is too high. */
const GRAEFFE_STEPS = 3;
/** More than the rounding errors of any sum of logarithms here. */
const ROUNDING_BITS = 0.01;

function fractionsOf(c: NumberFieldElement): Fractions {
  return c.poly.data as Fractions;
}

/** An upper bound on log₂ Σ|fⱼ|·2^(j·radius), for f ≠ 0. */
function sizeAt(f: readonly bigint[], radius: number): number {
  const terms = f.map((c, j) => log2(c) + j * radius);
  const largest = terms.reduce((a, b) => Math.max(a, b));
  const sum = terms.reduce((total, term) => total + 2 ** (term - largest), 0);
  return largest + Math.log2(sum) + ROUNDING_BITS;
}

/** An upper bound on log₂ of each root: Fujiwara's 2·max |fₙ₋ₖ/fₙ|^(1/k), after the roots are squared. */
function rootBits(f: Integers, squarings: number): number {
  const ops = ZZ.polyOps();
  const [lead, ...rest] = ops.unpack(f).reverse();
  if (squarings === 0) {
    const ratios = rest.map((c, k) => (log2(c) - log2(lead)) / (k + 1));
    return 1 + ratios.reduce((a, b) => Math.max(a, b), 0) + ROUNDING_BITS;
  }
  const mirrored = ops.pack(ops.unpack(f).map((c, j) => (j % 2 === 0 ? c : -c)));
  return rootBits(deflate(ops, ops.mul(f, mirrored), 2), squarings - 1) / 2;
}

export class Coordinates {
  readonly degree: number;
  /** T, the primitive polynomial of the generator. */
  readonly minpoly: Integers;
  #highPowers: { rows: IntegerMatrix; den: bigint } | undefined;
  #rootBits: number | undefined;
  #inverseSlope: NumberFieldElement | undefined;

  constructor(readonly field: NumberField) {
    this.degree = field.degree;
    this.minpoly = (field.modulus.data as Fractions).num;
  }

  /** The coordinates of the elements over one denominator, with a row of this width for each. */
  rowsOf(list: Elements, width = this.degree): { rows: IntegerMatrix; den: bigint } {
    const ops = ZZ.polyOps();
    const all = list.map(fractionsOf);
    const den = commonDenominator(all);
    const scaled = all.map((c) => ops.scale(c.num, den / c.den));
    return { rows: new Dense(ops, list.length, width, ops.concat(scaled, width)), den };
  }

  /** The rows of a multiple of the list by an integer, whose items are algebraic integers. */
  integralRows(list: Elements): IntegerMatrix {
    // With ℓ for the lead of T, each (ℓ·a)ʲ is an algebraic integer.
    const highest = list.reduce((most, c) => Math.max(most, c.poly.degree), 0);
    const { rows } = this.rowsOf(list);
    return rows.scale(pow(ZZ.polyOps().lead(this.minpoly), highest));
  }

  /** The elements whose coordinates are the rows over a denominator. */
  elementsOf(rows: IntegerMatrix, den = 1n): NumberFieldElement[] {
    const { field } = this;
    const rationals = polyOpsOf(QQ) as RationalPolyOps;
    return range(0, rows.rows).map((i) => {
      const data = rationals.over(rows.rowRange(i, i + 1).data, den);
      return field.wrap(new Poly<Rational>(field.polynomials, data));
    });
  }

  /** The same for rows of 2n − 1 coefficients of powers of a, as products have them. */
  elementsOfProducts(rows: IntegerMatrix, den: bigint): NumberFieldElement[] {
    const { field, degree } = this;
    if (!this.#highPowers) {
      const powers = [field.gen.pow(degree)];
      while (powers.length < degree - 1) powers.push(field.reduce(powers.at(-1)!.poly.shift(1)));
      this.#highPowers = this.rowsOf(powers);
    }
    const table = this.#highPowers;
    const high = rows.block(0, degree, rows.rows, table.rows.rows).mul(table.rows);
    return this.elementsOf(rows.colRange(0, degree).scale(table.den).add(high), den * table.den);
  }

  /** 1/T′(a). */
  get inverseSlope(): NumberFieldElement {
    const ops = ZZ.polyOps();
    return (this.#inverseSlope ??= this.field.from(ops.unpack(ops.derivative(this.minpoly))).inv());
  }

  /** For each row, the bits of a bound on all its conjugates. That is 0 for 0 alone. */
  conjugateBits(rows: IntegerMatrix): number[] {
    const radius = (this.#rootBits ??= rootBits(this.minpoly, GRAEFFE_STEPS));
    return rows.toArray().map((row) => (row.some((c) => c !== 0n) ? sizeAt(row, radius) : 0));
  }

  /**
   * By how many bits a coordinate of β·T′(a) can exceed the largest conjugate of β. ωⱼ is Σ Tᵢ·aⁱ⁻ʲ⁻¹ over
   * i > j, and also minus that sum over i ≤ j. One of the two is at most Σ|Tᵢ|, and a trace has n terms.
   */
  get excessBits(): number {
    return sizeAt(ZZ.polyOps().unpack(this.minpoly), 0) + Math.log2(this.degree);
  }
}
