import { native } from '@chert/core-native/kernels';
import { foldBalanced } from '@chert/ring/internal/domains';
import type { Size } from '@chert/ring/internal/limits';
import { type Copy, type PolyAlgorithms, PolyOps } from '@chert/ring/internal/storage';
import { mul, pow } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import { gcdOfTwo, lcm } from '../arithmetic/gcd.js';
import { PLAIN_MODULUS } from '../cutoffs.js';
import type { Rational } from '../domains/rational.js';
import type { RationalField } from '../domains/rationals.js';
import { rationalPolyAlgorithms } from '../poly/rational.js';
import type { IntegerPolyOps, Integers } from './integers.js';

/** Integers over one positive denominator, which shares no factor with all of them. */
export interface Fractions {
  readonly num: Integers;
  readonly den: bigint;
}

export function commonDenominator(items: readonly { readonly den: bigint }[]): bigint {
  const dens = items
    .map(({ den }) => den)
    .filter((den, i, all) => den !== 1n && den !== all[i - 1]);
  return dens.length === 0 ? 1n : foldBalanced(dens, (a, b) => lcm(a, b));
}

/** Polynomials over the rationals. */
export class RationalPolyOps extends PolyOps<Rational, Fractions> {
  override readonly maxLength: number;
  override readonly polyAlgorithms: PolyAlgorithms<Rational, Fractions>;

  constructor(
    override readonly base: RationalField,
    readonly integers: IntegerPolyOps,
  ) {
    super(base);
    this.maxLength = integers.maxLength;
    this.polyAlgorithms = rationalPolyAlgorithms(this);
    this.cutoffs = { ...this.cutoffs, newton: 16 };
  }

  /** num/den in lowest terms, for den ≠ 0. Any common factor is known to divide `suspect`. */
  over(num: Integers, den: bigint, suspect = den): Fractions {
    if (den === 1n || this.integers.isZero(num)) return { num, den: 1n };
    const content = this.integers.content(num, suspect);
    const common = den < 0n ? -content : content;
    return { num: this.integers.unscale(num, common), den: divideExactly(den, common) };
  }

  pack(items: readonly Rational[]): Fractions {
    const den = commonDenominator(items);
    this.checkLength('from', (items.length * this.integers.pack([den]).length) / 4);
    return {
      num: this.integers.pack(items.map((q) => mul(q.num, divideExactly(den, q.den)))),
      den,
    };
  }

  unpack(f: Fractions): Rational[] {
    return this.integers.unpack(f.num).map((num) => this.base.fromRatio(num, f.den));
  }

  length(f: Fractions): number {
    return this.integers.length(f.num);
  }

  coeff(f: Fractions, i: number): Rational {
    return this.base.fromRatio(this.integers.coeff(f.num, i), f.den);
  }

  override measure(f: Fractions, size: Size): void {
    this.integers.measure(f.num, size);
    size.add(f.den);
  }

  override equals(f: Fractions, g: Fractions): boolean {
    return f.den === g.den && this.integers.equals(f.num, g.num);
  }

  override valuation(f: Fractions): number {
    return this.integers.valuation(f.num);
  }

  override slice(f: Fractions, from: number, to: number): Fractions {
    return this.over(this.integers.slice(f.num, from, to), f.den);
  }

  protected override shiftUp(f: Fractions, k: number): Fractions {
    return { num: this.integers.shift(f.num, k), den: f.den };
  }

  override reverse(f: Fractions, n: number): Fractions {
    return this.over(this.integers.reverse(f.num, n), f.den, n < this.length(f) ? f.den : 1n);
  }

  /** As for two rationals, only a common factor of the denominators can cancel. */
  override add(f: Fractions, g: Fractions): Fractions {
    const { integers } = this;
    const common = gcdOfTwo(f.den, g.den);
    const [a, b] = [divideExactly(f.den, common), divideExactly(g.den, common)];
    return this.over(
      integers.add(integers.scale(f.num, b), integers.scale(g.num, a)),
      mul(f.den, b),
      common,
    );
  }

  override sub(f: Fractions, g: Fractions): Fractions {
    return this.add(f, this.neg(g));
  }

  override neg(f: Fractions): Fractions {
    return { num: this.integers.neg(f.num), den: f.den };
  }

  override scale(f: Fractions, c: Rational): Fractions {
    return this.over(this.integers.scale(f.num, c.num), mul(f.den, c.den));
  }

  override mulEach(f: Fractions, g: Fractions): Fractions {
    return this.over(this.integers.mulEach(f.num, g.num), mul(f.den, g.den));
  }

  override scaleByIndex(f: Fractions, first: number): Fractions {
    return this.over(this.integers.scaleByIndex(f.num, first), f.den);
  }

  override divideByIndex(f: Fractions, first: number): Fractions {
    const multiple = native().zzDenominatorByIndex(f.num, first);
    return this.over(native().zzDivideByIndex(f.num, first, multiple), mul(f.den, multiple));
  }

  override select(f: Fractions, indices: BigUint64Array): Fractions {
    return this.over(this.integers.select(f.num, indices), f.den);
  }

  override scatter(f: Fractions, places: BigUint64Array, length: number): Fractions {
    return this.over(this.integers.scatter(f.num, places, length), f.den);
  }

  override support(f: Fractions): BigUint64Array {
    return this.integers.support(f.num);
  }

  override gather(length: number, copies: readonly Copy<Fractions>[]): Fractions {
    const sources = [...new Set(copies.map(({ source }) => source))];
    const den = commonDenominator(sources);
    const scaled = new Map(
      sources.map((f) => [f, this.integers.scale(f.num, divideExactly(den, f.den))]),
    );
    return this.over(
      this.integers.gather(
        length,
        copies.map((copy) => ({ ...copy, source: scaled.get(copy.source)! })),
      ),
      den,
    );
  }

  override mulMatrices(
    A: Fractions,
    B: Fractions,
    rows: number,
    inner: number,
    cols: number,
  ): Fractions {
    return this.over(this.integers.mulMatrices(A.num, B.num, rows, inner, cols), mul(A.den, B.den));
  }

  protected override mulWindow(f: Fractions, g: Fractions, from: number, to: number): Fractions {
    return this.over(this.integers.mulMiddle(f.num, g.num, from, to), mul(f.den, g.den));
  }

  override shortMulMod(f: Fractions, g: Fractions, m: Fractions): Fractions | undefined {
    const degree = this.degree(m);
    const words = f.num.length + g.num.length + m.num.length;
    const areReduced = Math.max(this.length(f), this.length(g)) <= degree;
    if (!areReduced || degree > PLAIN_MODULUS.degree || words > PLAIN_MODULUS.words)
      return undefined;
    const [num, den] = native().zzMulModulo(f.num, g.num, mul(f.den, g.den), m.num);
    return { num, den };
  }

  /** Scaling by a power of the divisor's lead, one for each step, makes the quotient integral. */
  override longQuotient(f: Fractions, g: Fractions): Fractions {
    const { integers } = this;
    const content = integers.content(g.num);
    const divisor = integers.unscale(g.num, content);
    const power = pow(integers.lead(divisor), this.length(f) - this.degree(g));
    const top = integers.scale(integers.shift(f.num, -this.degree(g)), power);
    const q = integers.longQuotient(integers.shift(top, this.degree(g)), divisor);
    return this.over(integers.scale(q, g.den), mul(mul(f.den, content), power));
  }

  override evaluateEach(f: Fractions, points: Fractions, count: number): Fractions {
    const valueAt = ({ num, den }: Rational): Rational =>
      this.base.fromRatio(
        native().zzEvaluate(f.num, num, den),
        mul(f.den, pow(den, this.degree(f))),
      );
    return this.isZero(f) ? f : this.packEach(this.unpackPadded(points, count), valueAt);
  }
}
