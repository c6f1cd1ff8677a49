import { PackedPolyOps } from '@chert/core-native/kernels';
import type { Domain } from '@chert/ring';
import type { Size } from '@chert/ring/internal/limits';
import { range } from '@chert/ring/internal/matrices';
import { listOpsOf, type PolyOps, polyOpsOf, run } from '@chert/ring/internal/storage';
import { bitsFor, largest, Monomials, type Words } from './monomials.js';

/** Coefficients in the storage of an {@link Ops}. */
export type Data = unknown;
export type Ops<E> = PolyOps<E, Data>;

/** The kernels need a whole word for each coefficient, even modulo 2. */
export function storageOf<E>(base: Domain<E>): Ops<E> {
  const lists = listOpsOf(base);
  return lists instanceof PackedPolyOps ? (lists as Ops<E>) : polyOpsOf(base);
}

/**
 * A polynomial as the algorithms see it: monomials that fall in lexicographic order, whatever the
 * ring's own order is, each with a coefficient that is not 0.
 */
export class Sparse<E> {
  constructor(
    readonly ops: Ops<E>,
    readonly monomials: Monomials,
    readonly data: Data,
  ) {}

  /** From falling monomials, some of whose coefficients may be 0. */
  static pruned<E>(ops: Ops<E>, monomials: Monomials, data: Data): Sparse<E> {
    const support = ops.support(data);
    const all = new Sparse(ops, monomials, data);
    return support.length === monomials.count ? all : all.select(support);
  }

  /** From any terms. */
  static collected<E>(ops: Ops<E>, monomials: Monomials, data: Data): Sparse<E> {
    const [distinct, places] = monomials.sorted();
    return Sparse.pruned(ops, distinct, ops.scatter(data, places, distinct.count));
  }

  static fromTerms<E>(
    ops: Ops<E>,
    variables: number,
    terms: readonly (readonly [E, readonly bigint[]])[],
  ): Sparse<E> {
    const exponents = terms.flatMap(([, monomial]) => monomial);
    const monomials = Monomials.fromExponents(variables, terms.length, exponents);
    return Sparse.collected(ops, monomials, ops.pack(terms.map(([c]) => c)));
  }

  /** For at least one polynomial. */
  static sum<E>(parts: readonly Sparse<E>[]): Sparse<E> {
    const nonzero = parts.filter((f) => !f.isZero());
    if (nonzero.length <= 1) return nonzero[0] ?? parts[0];
    return Sparse.collected(
      parts[0].ops,
      Monomials.concat(nonzero.map((f) => f.monomials)),
      allData(nonzero),
    );
  }

  get base(): Domain<E> {
    return this.ops.base;
  }

  get variables(): number {
    return this.monomials.variables;
  }

  get length(): number {
    return this.monomials.count;
  }

  get degrees(): readonly bigint[] {
    return this.monomials.degrees;
  }

  get lead(): E {
    return this.ops.coeff(this.data, 0);
  }

  /** The variables that occur. */
  get used(): number[] {
    return range(0, this.variables).filter((v) => this.degrees[v] > 0n);
  }

  isZero(): boolean {
    return this.length === 0;
  }

  isConstant(): boolean {
    return this.length === 0 || this.monomials.keyAt(0) === 0n;
  }

  equals(g: Sparse<E>): boolean {
    return this.monomials.equals(g.monomials) && this.ops.equals(this.data, g.data);
  }

  /** A constant in the same variables. */
  constant(c: E): Sparse<E> {
    return Sparse.pruned(
      this.ops,
      Monomials.single(Array<bigint>(this.variables).fill(0n)),
      this.ops.pack([c]),
    );
  }

  /** A power of one of the same variables. */
  variable(v: number, e = 1n): Sparse<E> {
    return this.monomial(range(0, this.variables).map((u) => (u === v ? e : 0n)));
  }

  monomial(exponents: readonly bigint[]): Sparse<E> {
    return Sparse.pruned(this.ops, Monomials.single(exponents), this.ops.one);
  }

  /** The same monomials with other coefficients. */
  withData<T = E>(data: Data, ops: Ops<T> = this.ops as Ops<unknown> as Ops<T>): Sparse<T> {
    return Sparse.pruned(ops, this.monomials, data);
  }

  /** The same coefficients on other monomials, which fall too. */
  withMonomials(monomials: Monomials): Sparse<E> {
    return new Sparse(this.ops, monomials, this.data);
  }

  mapCoefficients<T>(ops: Ops<T>, map: (c: E) => T): Sparse<T> {
    return this.withData(ops.pack(this.ops.unpack(this.data).map(map)), ops);
  }

  /** The terms at rising indices. */
  select(indices: Words): Sparse<E> {
    return new Sparse(
      this.ops,
      this.monomials.select(indices),
      this.ops.select(this.data, indices),
    );
  }

  slice(from: number, to: number): Sparse<E> {
    return new Sparse(
      this.ops,
      this.monomials.slice(from, to),
      this.ops.slice(this.data, from, to),
    );
  }

  add(g: Sparse<E>): Sparse<E> {
    return Sparse.sum([this, g]);
  }

  sub(g: Sparse<E>): Sparse<E> {
    return this.add(g.neg());
  }

  neg(): Sparse<E> {
    return new Sparse(this.ops, this.monomials, this.ops.neg(this.data));
  }

  scale(c: E): Sparse<E> {
    return this.base.isOne(c) ? this : this.withData(this.ops.scale(this.data, c));
  }

  /** This over c, which is a unit or divides each coefficient. */
  unscale(c: E): Sparse<E> {
    return this.isZero() || this.base.isOne(c)
      ? this
      : this.withData(this.ops.unscale(this.data, c));
  }

  /** The same, or `undefined` unless c divides every coefficient. */
  tryUnscale(c: E): Sparse<E> | undefined {
    if (this.isZero() || this.base.isOne(c)) return this;
    const data = this.ops.tryUnscale(this.data, c);
    return data === undefined ? undefined : this.withData(data);
  }

  /** This times a monomial. */
  shift(exponents: readonly bigint[]): Sparse<E> {
    if (this.isZero() || exponents.every((e) => e === 0n)) return this;
    return this.withMonomials(this.monomials.times(Monomials.single(exponents)));
  }

  /** This over a monomial that divides it: by default, the greatest. */
  unshift(exponents = this.monomials.valuations): Sparse<E> {
    if (this.isZero() || exponents.every((e) => e === 0n)) return this;
    return this.withMonomials(this.monomials.over(Monomials.single(exponents)));
  }

  /** Variable j of the result is variable sources[j], or is new if that is −1. The rest are set to 1. */
  remap(sources: readonly number[]): Sparse<E> {
    if (sources.length === this.variables && sources.every((v, j) => v === j)) return this;
    const bits = bitsFor(sources.length, largest(this.degrees));
    return Sparse.collected(this.ops, this.monomials.remap(sources, bits), this.data);
  }

  /** Undoes `remap(sources)`, where there were this many variables. */
  restore(sources: readonly number[], variables: number): Sparse<E> {
    return this.remap(range(0, variables).map((v) => sources.indexOf(v)));
  }

  addTo(size: Size): void {
    size.addBlock(this.monomials.keys.byteLength);
    this.ops.measure(this.data, size);
  }
}

/** The coefficients of one polynomial after another. */
export function allData<E>(parts: readonly Sparse<E>[]): Data {
  let length = 0;
  const copies = parts.map((f) => run(f.data, 0, f.length, (length += f.length) - f.length));
  return parts[0].ops.gather(length, copies);
}
