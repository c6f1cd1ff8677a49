import { mapList } from '../arguments.js';
import type { Domain, Input } from '../domain/domain.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import type { Rng } from '../random.js';
import { multiplyArrays } from './karatsuba.js';

/**
 * The storage interface: polynomials with coefficients `E`, held as values of type `S`.
 *
 * Every algorithm on polynomials is written once over this class. A storage must supply the four
 * abstract members, and overrides whichever others it has kernels for; the defaults work on
 * unpacked coefficients. An `S` is immutable, has no leading zero, and doubles as a list of
 * coefficients that goes on with zeros.
 */
export abstract class PolyOps<E, S> {
  /** The most coefficients that a polynomial may have. */
  readonly maxLength: number = MAX_ELEMENTS;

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

  /** Refuses a result of this length before it is computed. */
  checkLength(operation: string, length: number | bigint): void {
    checkSize(operation, length, this.maxLength, 'coefficients');
  }

  /** Converts and stores a list that a user gave. */
  convert(values: ArrayLike<unknown>): S {
    this.checkLength('from', values.length);
    return this.pack(mapList(values, 'from', (value) => this.base.from(value as Input<E>)));
  }

  /** `length` random coefficients. */
  random(rng: Rng, length: number): S {
    return this.pack(Array.from({ length }, () => this.base.random(rng)));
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
    let i = 0;
    while (this.base.isZero(this.coeff(f, i))) i++;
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
    return this.pack(this.unpack(f).map((a) => this.base.mul(a, c)));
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
    const end = Math.min(to, this.length(f) + this.length(g) - 1);
    if (from >= end || this.isZero(f) || this.isZero(g)) return this.zero;
    this.checkLength('mul', end - from);
    return this.mulWindow(f, g, from, end);
  }

  /** `mulMiddle` on a non-empty window within the product. */
  protected mulWindow(f: S, g: S, from: number, to: number): S {
    const [a, b] = [f, g].map((h) => this.unpack(this.truncate(h, to)));
    return this.pack(multiplyArrays(this.base, a, b).slice(from, to));
  }

  /** Long division by g ≠ 0, given the map c ↦ c/lead(g). */
  longDivision(f: S, g: S, overLead: (c: E) => E): [quotient: S, remainder: S] {
    const { base } = this;
    const r = this.unpack(f);
    const divisor = this.unpack(g);
    const degree = divisor.length - 1;
    const q: E[] = [];
    while (r.length > degree) {
      const c = overLead(r.pop()!);
      const offset = r.length - degree;
      q.push(c);
      if (base.isZero(c)) continue;
      for (let i = 0; i < degree; i++)
        r[offset + i] = base.sub(r[offset + i], base.mul(c, divisor[i]));
    }
    return [this.pack(q.reverse()), this.pack(r)];
  }

  #zip(f: S, g: S, combine: (a: E, b: E) => E): S {
    const length = Math.max(this.length(f), this.length(g));
    const other = this.unpackPadded(g, length);
    return this.pack(this.unpackPadded(f, length).map((c, i) => combine(c, other[i])));
  }
}
