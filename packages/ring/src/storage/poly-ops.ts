import { dividesByInverting, requireNonzero } from '../domain/capabilities.js';
import { poll } from '../limits/scope.js';
import { withinBudget } from '../limits/size.js';
import type { Transcendental } from '../series/transcendental.js';
import { multiplyArrays } from './karatsuba.js';
import { ListOps } from './list-ops.js';

/** The sizes at which the algorithms on polynomials change. `Infinity` turns a fast one off. */
export interface PolyCutoffs {
  /** The least length of a series for Newton's inversion. */
  readonly newton: number;
  /** The least length of quotient and divisor for dividing polynomials that way. */
  readonly division: number;
  /** The greatest fall in degree for which Euclid's matrix is built step by step. */
  readonly halfGcd: number;
  /** The greatest degree at which a gcd is found step by step. */
  readonly gcd: number;
  /** The points in a leaf of a product tree: one less than a power of two suits the transforms. */
  readonly treeLeaf: number;
}

/** A fixed right-hand factor, whose transform the storage may keep between products. */
export interface Multiplier<S> {
  mulMiddle(f: S, from: number, to: number): S;
  subMul(c: S, f: S, n: number): S;
}

/** A 2 × 2 matrix of polynomials, row by row. */
export type Matrix2<S> = readonly [S, S, S, S];

/** What a run of Euclid's algorithm on (a, b) leaves. */
export interface EuclidRun<S> {
  /** Item i is the leading coefficient of the divisor of degree deg a − i, or 0 if there was none. */
  readonly leads: S;
  /** It takes (a, b) to the last two remainders. */
  readonly matrix: Matrix2<S> | undefined;
  /** The first of those, if the run was to the end. */
  readonly remainder: S;
}

/** What a domain does in its own way, where Euclid's algorithm would swell or does not apply. */
export interface PolyAlgorithms<E, S> {
  /** The content, with the sign that makes f over it lead with a positive coefficient. */
  unit(f: S): E;
  content(f: S): E;
  gcd(f: S, g: S): S;
  /** For deg f ≥ deg g, and f ≠ 0. */
  xgcd(f: S, g: S): [d: S, s: S, t: S];
  /** For deg f ≥ deg g ≥ 1. */
  resultant(f: S, g: S): E;
  /** For g ≠ 0. */
  exactQuotient(f: S, g: S): S | undefined;
  /** The irreducible factors of f, which is square-free, of positive degree, and has the unit 1. */
  split(f: S): S[];
  /** Only the linear ones. */
  linearFactors(f: S): S[];
  /** Refuses fᵉ at once if its coefficients would not fit. */
  checkPower(f: S, e: bigint): void;
}

/** Series modulo xⁿ, for n ≥ 1, that a storage finds in its own way. Balls choose by what keeps them narrow or exact. */
export interface SeriesAlgorithms<S> {
  /** For f ≠ 0, and a constant term of g that is not 0. */
  divide(f: S, g: S, n: number): S;
  /** For an f that is not constant. It may decline a function. */
  expand(name: Transcendental, f: S, n: number): S | undefined;
  /** For the constant term 1. */
  sqrt(f: S, n: number): S;
  invSqrt(f: S, n: number): S;
}

// Fast methods trade products for growth of the coefficients, which only finite rings are free of.
const FINITE_CUTOFFS: PolyCutoffs = {
  newton: 256,
  division: 256,
  halfGcd: 127,
  gcd: 1023,
  treeLeaf: 31,
};
const NO_FAST_METHODS: PolyCutoffs = {
  newton: Infinity,
  division: Infinity,
  halfGcd: Infinity,
  gcd: Infinity,
  treeLeaf: Infinity,
};

/** The storage interface for polynomials: lists, with products and the quadratic base cases. */
export abstract class PolyOps<E, S> extends ListOps<E, S> {
  cutoffs: PolyCutoffs =
    this.base.is('finite') && this.base.is('commutative') ? FINITE_CUTOFFS : NO_FAST_METHODS;

  readonly polyAlgorithms?: PolyAlgorithms<E, S>;

  /** For a field that has its own way to these alone. Its gcds and factors are monic. */
  readonly fieldAlgorithms?: Pick<PolyAlgorithms<E, S>, 'gcd' | 'split' | 'linearFactors'>;

  /** Where the storage has them for these operands. */
  seriesAlgorithmsFor?(f: S, g?: S): SeriesAlgorithms<S> | undefined;

  degree(f: S): number {
    return this.length(f) - 1;
  }

  /** c·xᵏ. */
  monomial(k: number, c: E = this.base.one): S {
    return this.shift(this.pack([c]), k);
  }

  derivative(f: S): S {
    return this.scaleByIndex(this.shift(f, -1), 1);
  }

  integral(f: S): S {
    return this.shift(this.divideByIndex(f, 1), 1);
  }

  /** f over its leading coefficient, or 0. */
  monic(f: S): S {
    return this.isZero(f) || this.base.isOne(this.lead(f))
      ? f
      : this.unscale(f, requireNonzero(this.base, this.lead(f)));
  }

  mul(f: S, g: S): S {
    return this.mulMiddle(f, g, 0, Infinity);
  }

  /** f·g modulo xⁿ. */
  mulLow(f: S, g: S, n: number): S {
    return this.mulMiddle(f, g, 0, n);
  }

  /** The coefficients [from, to) of f·g, moved down to start at x⁰. */
  mulMiddle(f: S, g: S, from: number, to: number): S {
    const end = this.windowEnd(f, g, from, to);
    return end > from ? this.mulWindow(f, g, from, end) : this.zero;
  }

  /** Where a window ends within the product. It is at most `from` if they do not meet. */
  protected windowEnd(f: S, g: S, from: number, to: number): number {
    if (this.isZero(f) || this.isZero(g)) return 0;
    const end = Math.min(to, this.length(f) + this.length(g) - 1);
    this.checkLength('mul', end - from);
    return end;
  }

  /** `mulMiddle` on a non-empty window within the product. */
  protected mulWindow(f: S, g: S, from: number, to: number): S {
    const [a, b] = [f, g].map((h) => this.unpack(this.truncate(h, to)));
    this.checkProducts(a, b);
    return this.pack(multiplyArrays(this.base, a, b).slice(from, to));
  }

  /** c − f·g, which is known to have at most n coefficients. */
  subMul(c: S, f: S, g: S, n: number): S {
    return this.sub(this.truncate(c, n), this.mulLow(f, g, n));
  }

  multiplier(g: S): Multiplier<S> {
    return {
      mulMiddle: (f, from, to) => this.mulMiddle(f, g, from, to),
      subMul: (c, f, n) => this.subMul(c, f, g, n),
    };
  }

  /** A window of each entry of A·B. They are given row by row, and no side is longer than 2. */
  mulPolyMatrices(A: readonly S[], B: readonly S[], inner: number, from = 0, to = Infinity): S[] {
    const cols = B.length / inner;
    return Array.from({ length: (A.length / inner) * cols }, (_, entry) => {
      const [i, j] = [Math.floor(entry / cols), entry % cols];
      const term = (k: number): S => this.mulMiddle(A[i * inner + k], B[k * cols + j], from, to);
      return inner === 1 ? term(0) : this.add(term(0), term(1));
    });
  }

  /** The q with deg(f − q·g) < deg g, for deg f ≥ deg g ≥ 0. */
  longQuotient(f: S, g: S): S {
    const { base } = this;
    const lead = requireNonzero(base, this.lead(g));
    if (!dividesByInverting(base)) return this.#longDivision(f, g, (c) => base.div(c, lead))!;
    const inverse = base.inv(lead);
    return this.#longDivision(f, g, (c) => base.mul(c, inverse))!;
  }

  /** The same over a ring without inverses, or `undefined` if a coefficient of q does not lie in it. */
  tryLongQuotient(f: S, g: S): S | undefined {
    const lead = requireNonzero(this.base, this.lead(g));
    return this.#longDivision(f, g, (c) => this.base.tryDiv(c, lead));
  }

  #longDivision(f: S, g: S, overLead: (c: E) => E | undefined): S | undefined {
    const { base } = this;
    const degree = this.degree(g);
    const r = this.unpack(this.shift(f, -degree));
    const divisor = this.unpack(this.shift(g, Math.min(r.length - 1 - degree, 0))).reverse();
    const kept = withinBudget('div', base, (c: E) => c);
    for (let k = r.length - 1; k >= 0; k--) {
      if (base.isZero(r[k])) continue;
      poll(degree);
      const q = overLead(r[k]);
      if (q === undefined) return undefined;
      r[k] = kept(q);
      for (let i = 1; i <= Math.min(degree, k); i++) {
        r[k - i] = base.sub(r[k - i], base.mul(r[k], divisor[i]));
      }
    }
    return this.pack(r);
  }

  /** f·g modulo m in one call, if they are short enough for that to be the fastest way. */
  shortMulMod?(f: S, g: S, m: S): S | undefined;

  /** fᵉ modulo m in one call, for e ≥ 1 and deg f < deg m < cutoffs.division/2. */
  shortPowMod?(f: S, e: bigint, m: S): S;

  /** Divides until the remainder's degree is more than `drop` below that of a. deg a ≥ deg b. */
  euclid(a: S, b: S, drop: number, withMatrix: boolean): EuclidRun<S> {
    const n = this.degree(a);
    const leads = this.unpackPadded(this.zero, drop + 1);
    let matrix: Matrix2<S> | undefined = withMatrix ? this.identity() : undefined;
    while (!this.isZero(b) && this.degree(b) + drop >= n) {
      leads[n - this.degree(b)] = this.lead(b);
      const q = this.longQuotient(a, b);
      [a, b] = [b, this.subMul(a, q, b, this.degree(b))];
      matrix &&= this.afterQuotient(matrix, q);
    }
    return { leads: this.pack(leads), matrix, remainder: a };
  }

  identity(): Matrix2<S> {
    return [this.one, this.zero, this.zero, this.one];
  }

  /** Euclid's matrix one step later. */
  afterQuotient([s, t, u, v]: Matrix2<S>, q: S): Matrix2<S> {
    return [u, v, this.sub(s, this.mul(q, u)), this.sub(t, this.mul(q, v))];
  }

  evaluate(f: S, a: E): E {
    return this.coeff(this.evaluateEach(f, this.pack([a]), 1), 0);
  }

  /** The values of f at the first `count` items of a list, by Horner's rule. */
  evaluateEach(f: S, points: S, count: number): S {
    const { base } = this;
    const coefficients = this.unpack(f);
    const valueAt = (x: E): E =>
      coefficients.reduceRight((sum, c) => base.add(base.mul(sum, x), c), base.zero);
    return this.packEach(this.unpackPadded(points, count), valueAt);
  }

  /** Σ weightsᵢ/(x − pointsᵢ) over i < count, as a fraction over ∏(x − pointsᵢ). */
  sumFractions(points: S, weights: S, count: number): [numerator: S, denominator: S] {
    let [numerator, denominator] = [this.zero, this.one];
    for (let i = 0; i < count; i++) {
      const timesLinear = (f: S): S =>
        this.sub(this.shift(f, 1), this.scale(f, this.coeff(points, i)));
      numerator = this.add(timesLinear(numerator), this.scale(denominator, this.coeff(weights, i)));
      denominator = timesLinear(denominator);
    }
    return [numerator, denominator];
  }
}
