import { mapList } from '../arguments.js';
import type { Domain, Input } from '../domain/domain.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import { memoryBudget } from '../limits/scope.js';
import { checkBytes, MAX_VALUE_BYTES, Size, withinBudget } from '../limits/size.js';
import type { MatrixAlgorithms } from '../matrix/algorithms.js';
import type { Rng } from '../random.js';
import { eliminateArray, type Elimination, multiplyGrids, substituteArray } from './elimination.js';

/** So few products cannot be far too large unless an operand nearly is. */
const MANY_ITEMS = 32;

/** How many items are not 0, and the bytes of digits in the largest and in all. */
function profileOf<E>(
  R: Domain<E>,
  items: readonly E[],
): Record<'terms' | 'largest' | 'total', number> {
  const size = new Size();
  let [terms, largest] = [0, 0];
  for (const item of items) {
    if (R.isZero(item)) continue;
    const before = size.digits;
    R.measure(item, size);
    terms++;
    largest = Math.max(largest, size.digits - before);
  }
  return { terms, largest: largest / 8, total: size.digits / 8 };
}

/** A copy between lists: item from + i·rowStep + j·colStep goes to place to + i·toStep + j. */
export interface Copy<S> {
  readonly source: S;
  readonly rows: number;
  readonly cols: number;
  readonly from: number;
  readonly rowStep: number;
  readonly colStep: number;
  readonly to: number;
  readonly toStep: number;
}

/** A copy of consecutive items. */
export function run<S>(source: S, from: number, count: number, to: number): Copy<S> {
  return { source, rows: 1, cols: count, from, rowStep: 0, colStep: 1, to, toStep: 0 };
}

/** The sizes at which the algorithms on matrices change. */
export interface MatrixCutoffs {
  /** The least side of a product by Strassen's method. */
  readonly strassen: number;
  /** The most columns that are eliminated, or rows substituted, without recursion. */
  readonly panel: number;
}

/**
 * The storage interface for lists of elements `E`, held as values of type `S`. A list serves as the
 * coefficients of a polynomial, as a vector, or as a matrix row by row.
 *
 * Every algorithm is written once over this class and {@link PolyOps}. A storage must supply the
 * four abstract members, and overrides whichever others it has kernels for; the defaults work on
 * unpacked elements. An `S` is immutable. It does not end in a zero, but stands for a list that goes
 * on with zeros.
 */
export abstract class ListOps<E, S> {
  /** The most coefficients that a polynomial may have. */
  readonly maxLength: number = MAX_ELEMENTS;

  matrixCutoffs: MatrixCutoffs = { strassen: Infinity, panel: 32 };

  /** Where the domain has better ones than elimination. */
  readonly matrixAlgorithms?: MatrixAlgorithms<E, S>;

  constructor(readonly base: Domain<E>) {}

  /** Stores the coefficients, from the constant term up, without their leading zeros. */
  abstract pack(coefficients: readonly E[]): S;
  /** The coefficients, in a new array. */
  abstract unpack(f: S): E[];
  /** One more than the degree. */
  abstract length(f: S): number;
  /** The coefficient of xⁱ, for any i ≥ 0. */
  abstract coeff(f: S, i: number): E;

  #zero: S | undefined;
  #one: S | undefined;
  #canGrow: boolean | undefined;

  get zero(): S {
    return (this.#zero ??= this.pack([]));
  }

  get one(): S {
    return (this.#one ??= this.pack([this.base.one]));
  }

  isZero(f: S): boolean {
    return this.length(f) === 0;
  }

  /** The leading coefficient, or 0. */
  lead(f: S): E {
    return this.coeff(f, Math.max(this.length(f) - 1, 0));
  }

  /** Whether the length of a list leaves its size open. */
  get canGrow(): boolean {
    return (this.#canGrow ??= this.base.is('finite') !== true);
  }

  /** Adds the size of f. By default that is the typed arrays and bigints in it. */
  measure(f: S, size: Size): void {
    size.add(f);
  }

  /**
   * Refuses the products of each item of f with the largest of g, or the other way round, if those
   * cannot fit. Without zero divisors, a product is about as large as one factor less the other.
   */
  protected checkProducts(f: readonly E[], g: readonly E[]): void {
    const isFew = Math.max(f.length, g.length) < MANY_ITEMS;
    if (!this.canGrow || (isFew && memoryBudget() === Infinity)) return;
    const [a, b] = [f, g].map((items) => profileOf(this.base, items));
    const bytes = Math.max(a.terms * b.largest - a.total, b.terms * a.largest - b.total);
    const isTooLarge = bytes > Math.min(MAX_VALUE_BYTES, memoryBudget());
    if (isTooLarge && this.base.is('integralDomain') !== false) checkBytes('mul', bytes);
  }

  /** The list of what `make` gives for each item. */
  protected packEach<T>(items: readonly T[], make: (item: T, index: number) => E): S {
    return this.pack(items.map(withinBudget('allocate', this.base, make)));
  }

  /** Refuses a result of this length before it is computed. */
  checkLength(operation: string, length: number | bigint): void {
    checkSize(operation, length, this.maxLength, 'coefficients');
  }

  /** Converts and stores a list that a user gave. */
  convert(values: ArrayLike<unknown>): S {
    this.checkLength('from', values.length);
    const converted = (value: unknown): E => this.base.from(value as Input<E>);
    return this.pack(mapList(values, 'from', withinBudget('from', this.base, converted)));
  }

  /** `length` random coefficients. */
  random(rng: Rng, length: number): S {
    const draw = withinBudget('random', this.base, () => this.base.random(rng));
    return this.pack(Array.from({ length }, draw));
  }

  /** The first `count` coefficients, with zeros where f has none. */
  unpackPadded(f: S, count: number): E[] {
    checkSize('coeffs', count, MAX_ELEMENTS, 'elements');
    const coefficients = this.unpack(this.truncate(f, count));
    while (coefficients.length < count) coefficients.push(this.base.zero);
    return coefficients;
  }

  equals(f: S, g: S): boolean {
    if (this.length(f) !== this.length(g)) return false;
    const other = this.unpack(g);
    return this.unpack(f).every((c, i) => this.base.equals(c, other[i]));
  }

  /** The index of the lowest term of f, which is not zero. */
  valuation(f: S): number {
    // The last item is not tested, since a ball that varies within an integrand may then pass for 0.
    const last = this.length(f) - 1;
    let i = 0;
    while (i < last && this.base.isZero(this.coeff(f, i))) i++;
    return i;
  }

  /** The coefficients [from, to) of f, moved down to start at x⁰. */
  slice(f: S, from: number, to: number): S {
    const coefficients: E[] = [];
    for (let i = from; i < Math.min(to, this.length(f)); i++) coefficients.push(this.coeff(f, i));
    return this.pack(coefficients);
  }

  /** f modulo xⁿ. */
  truncate(f: S, n: number): S {
    return n >= this.length(f) ? f : this.slice(f, 0, n);
  }

  /** f·xᵏ. A negative k drops terms. */
  shift(f: S, k: number): S {
    if (k === 0 || this.isZero(f)) return f;
    if (k < 0) return this.slice(f, -k, Infinity);
    this.checkLength('shift', this.length(f) + k);
    return this.shiftUp(f, k);
  }

  protected shiftUp(f: S, k: number): S {
    return this.pack(this.unpackPadded(this.zero, k).concat(this.unpack(f)));
  }

  /** The first n coefficients in reverse order. */
  reverse(f: S, n: number): S {
    return this.pack(this.unpackPadded(f, n).reverse());
  }

  add(f: S, g: S): S {
    return this.#zip(f, g, (a, b) => this.base.add(a, b));
  }

  sub(f: S, g: S): S {
    return this.#zip(f, g, (a, b) => this.base.sub(a, b));
  }

  neg(f: S): S {
    return this.sub(this.zero, f);
  }

  /** f·c. */
  scale(f: S, c: E): S {
    const items = this.unpack(f);
    this.checkProducts(items, [c]);
    return this.packEach(items, (a) => this.base.mul(a, c));
  }

  /** The product item by item. */
  mulEach(f: S, g: S): S {
    return this.#zip(f, g, (a, b) => this.base.mul(a, b));
  }

  dot(f: S, g: S): E {
    return this.unpack(this.mulEach(f, g)).reduce((a, b) => this.base.add(a, b), this.base.zero);
  }

  /** The inverses of the first n items. */
  invertEach(f: S, n: number): S {
    return this.packEach(this.unpackPadded(f, n), (c) => this.base.inv(c));
  }

  /** The list of f₀·f₁⋯fᵢ. */
  prefixProducts(f: S): S {
    let product = this.base.one;
    return this.packEach(this.unpack(f), (c) => (product = this.base.mul(product, c)));
  }

  /** The list of fᵢ·(first + i). */
  scaleByIndex(f: S, first: number): S {
    const { base } = this;
    return this.pack(this.unpack(f).map((c, i) => base.mul(c, base.from(first + i))));
  }

  /** The list of fᵢ/(first + i). Where fᵢ is 0, nothing is divided. */
  divideByIndex(f: S, first: number): S {
    const { base } = this;
    const divided = (c: E, i: number): E =>
      base.isZero(c) ? c : base.div(c, base.from(first + i));
    return this.packEach(this.unpack(f), divided);
  }

  /** f/c, where c is a unit or divides each item. */
  unscale(f: S, c: E): S {
    const { base } = this;
    if (base.is('finite') || base.is('field')) return this.scale(f, base.inv(c));
    return this.packEach(this.unpack(f), (a) => base.div(a, c));
  }

  /** The same, or `undefined` where c is neither. */
  tryUnscale(f: S, c: E): S | undefined {
    const { base } = this;
    if (base.is('finite') || base.is('field')) {
      const inverse = base.tryInv(c);
      return inverse === undefined ? undefined : this.scale(f, inverse);
    }
    const quotients: E[] = [];
    for (const a of this.unpack(f)) {
      const q = base.tryDiv(a, c);
      if (q === undefined) return undefined;
      quotients.push(q);
    }
    return this.pack(quotients);
  }

  /** The list of this length that the copies fill, with zeros elsewhere. They do not overlap. */
  gather(length: number, copies: readonly Copy<S>[]): S {
    const items = this.unpackPadded(this.zero, length);
    for (const { source, rows, cols, from, rowStep, colStep, to, toStep } of copies) {
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < cols; j++) {
          items[to + i * toStep + j] = this.coeff(source, from + i * rowStep + j * colStep);
        }
      }
    }
    return this.pack(items);
  }

  /** The items at these indices. */
  select(f: S, indices: BigUint64Array): S {
    return this.pack(Array.from(indices, (i) => this.coeff(f, Number(i))));
  }

  /** The list of this length in which item i of f is added to place places[i]. */
  scatter(f: S, places: BigUint64Array, length: number): S {
    const sums = this.unpackPadded(this.zero, length);
    for (const [i, c] of this.unpack(f).entries())
      sums[Number(places[i])] = this.base.add(sums[Number(places[i])], c);
    return this.pack(sums);
  }

  /** The indices of the items that are not 0. */
  support(f: S): BigUint64Array {
    return BigUint64Array.from(
      this.unpack(f).flatMap((c, i) => (this.base.isZero(c) ? [] : [BigInt(i)])),
    );
  }

  /** The lists, each starting `stride` places after the one before. Only the last may be longer. */
  concat(parts: readonly S[], stride: number): S {
    const length = (parts.length - 1) * stride + this.length(parts.at(-1)!);
    return this.gather(
      length,
      parts.map((f, i) => run(f, 0, this.length(f), i * stride)),
    );
  }

  /** `count` items of f, `step` places apart. */
  every(f: S, from: number, step: number, count: number): S {
    return this.gather(count, [{ ...run(f, from, count, 0), colStep: step }]);
  }

  /** The items of f, moved `step` places apart. */
  spread(f: S, step: number): S {
    const rows = this.length(f);
    if (rows <= 1) return f;
    const copy = { ...run(f, 0, 1, 0), rows, rowStep: 1, toStep: step };
    return this.gather((rows - 1) * step + 1, [copy]);
  }

  /** `count` copies of c. */
  repeat(c: E, count: number): S {
    return this.every(this.pack([c]), 0, 0, count);
  }

  /** The product of a rows × inner matrix and an inner × cols one. */
  mulMatrices(A: S, B: S, rows: number, inner: number, cols: number): S {
    const [a, b] = [this.unpackPadded(A, rows * inner), this.unpackPadded(B, inner * cols)];
    // The first column of A meets the first row of B.
    this.checkProducts(
      a.filter((_, i) => i % inner === 0),
      b.slice(0, cols),
    );
    return this.pack(multiplyGrids(this.base, a, b, rows, inner, cols));
  }

  /** Gaussian elimination of a matrix with few columns. */
  eliminate(A: S, rows: number, cols: number): Elimination<S> {
    const found = eliminateArray(this.base, this.unpackPadded(A, rows * cols), rows, cols);
    return { ...found, packed: this.pack(found.packed) };
  }

  /** The X with L·X = B or U·X = B, where the square T holds L and U as `eliminate` leaves them. */
  substitute(T: S, B: S, size: number, cols: number, triangle: 'L' | 'U'): S {
    const [t, b] = [this.unpackPadded(T, size * size), this.unpackPadded(B, size * cols)];
    return this.pack(substituteArray(this.base, t, b, size, triangle));
  }

  #zip(f: S, g: S, combine: (a: E, b: E) => E): S {
    const length = Math.max(this.length(f), this.length(g));
    const other = this.unpackPadded(g, length);
    return this.packEach(this.unpackPadded(f, length), (c, i) => combine(c, other[i]));
  }
}
