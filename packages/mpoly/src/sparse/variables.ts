// A polynomial as one in a single variable, with the others in its coefficients.
import { halves, widen } from '@chert/core-native/kernels';
import { ZZ } from '@chert/integer';
import { range } from '@chert/ring/internal/matrices';
import { Monomials, type Words } from './monomials.js';
import { type Data, type Ops, Sparse } from './sparse.js';

/** The exponents of a variable that occur, falling, and the place of each monomial among them. */
function exponentsOf(monomials: Monomials, v: number): [exponents: bigint[], places: Words] {
  const [distinct, places] = monomials.remap([v]).sorted();
  return [ZZ.polyOps().unpackPadded(distinct.exponents(), distinct.count), places];
}

function without(monomials: Monomials, v: number): Monomials {
  return monomials.remap(range(0, monomials.variables).map((u) => (u === v ? -1 : u)));
}

/** The powers of a variable that occur, falling, each with its coefficient. */
export function coefficientsIn<E>(
  f: Sparse<E>,
  v: number,
): [exponent: bigint, coefficient: Sparse<E>][] {
  const [exponents, places] = exponentsOf(f.monomials, v);
  const groups = exponents.map((): number[] => []);
  const view = halves(places);
  for (let i = 0; i < places.length; i++) groups[view[2 * i]].push(i);
  const rest = f.withMonomials(without(f.monomials, v));
  return exponents.map((e, k) => [e, rest.select(widen(groups[k]))]);
}

/** The coefficient of the highest power of a variable in f ≠ 0. */
export function leadIn<E>(f: Sparse<E>, v: number): Sparse<E> {
  const { keys, words } = f.monomials.remap([v]);
  const degree = halves(Monomials.single([f.degrees[v]]).withBits(f.monomials.bits).keys);
  const [view, top]: [Uint32Array, number[]] = [halves(keys), []];
  for (let i = 0; i < view.length; i += 2 * words) {
    if (view[i] === degree[0] && degree.every((half, k) => view[i + k] === half))
      top.push(i / (2 * words));
  }
  const lead = f.select(widen(top));
  return lead.withMonomials(without(lead.monomials, v));
}

/** For each monomial, a function of its exponent of one variable. */
function mapExponents<E>(
  ops: Ops<E>,
  monomials: Monomials,
  v: number,
  map: (e: bigint) => E,
): Data {
  const [exponents, places] = exponentsOf(monomials, v);
  return ops.select(ops.pack(exponents.map(map)), places);
}

/** The first `count` powers of a, from the 0th. */
export function powersOf<E>(ops: Ops<E>, a: E, count: number): Data {
  return ops.prefixProducts(ops.concat([ops.one, ops.repeat(a, count - 1)], 1));
}

function isShort(monomials: Monomials, v: number): boolean {
  return monomials.degrees[v] < monomials.count + 64;
}

function exponentIndices(monomials: Monomials, v: number): Words {
  return monomials.indices(range(0, monomials.variables).map((u) => Number(u === v)));
}

/** The value of each monomial's power of one variable. */
function powerValues<E>(ops: Ops<E>, monomials: Monomials, v: number, a: E): Data {
  if (!isShort(monomials, v)) return mapExponents(ops, monomials, v, (e) => ops.base.pow(a, e));
  return ops.select(
    powersOf(ops, a, Number(monomials.degrees[v]) + 1),
    exponentIndices(monomials, v),
  );
}

/** A value for some of the variables. The others count as 1. */
export type Point<E> = readonly (E | undefined)[];

/** The value of each term at a point, or of each monomial times another list's item. */
export function termValues<E>(
  { ops, monomials, data }: Sparse<E>,
  point: Point<E>,
  start = data,
): Data {
  const times = (values: Data, a: E | undefined, v: number): Data =>
    a === undefined || monomials.degrees[v] <= 0n
      ? values
      : ops.mulEach(values, powerValues(ops, monomials, v, a));
  return point.reduce(times, start);
}

export function monomialValues<E>(f: Sparse<E>, point: Point<E>): Data {
  return termValues(f, point, f.ops.repeat(f.base.one, f.length));
}

/** f with a value for one variable. */
export function specialise<E>(f: Sparse<E>, v: number, a: E): Sparse<E> {
  if (f.degrees[v] <= 0n) return f;
  const values = f.ops.mulEach(f.data, powerValues(f.ops, f.monomials, v, a));
  return Sparse.collected(f.ops, without(f.monomials, v), values);
}

/** The dense polynomial in one variable whose terms are those of f with these coefficients. */
export function collapse<E>(f: Sparse<E>, v: number, values: Data = f.data): Data {
  f.ops.checkLength('dense', f.degrees[v] + 1n);
  return f.ops.scatter(values, exponentIndices(f.monomials, v), Number(f.degrees[v]) + 1);
}

export function derivative<E>(f: Sparse<E>, v: number): Sparse<E> {
  const { ops, base, monomials } = f;
  if (f.degrees[v] <= 0n) return f.slice(0, 0);
  const exponents = isShort(monomials, v)
    ? ops.select(
        ops.scaleByIndex(ops.repeat(base.one, Number(f.degrees[v]) + 1), 0),
        exponentIndices(monomials, v),
      )
    : mapExponents(ops, monomials, v, (e) => base.fromInteger(e));
  return f.withData(ops.mulEach(f.data, exponents)).unshift(f.variable(v).degrees);
}

export function integral<E>(f: Sparse<E>, v: number): Sparse<E> {
  const { base } = f;
  const parts = coefficientsIn(f, v).map(([e, c]) => {
    const divisor = base.fromInteger(e + 1n);
    const divided = base.isZero(divisor) ? c.constant(base.inv(divisor)) : c.unscale(divisor);
    return divided.shift(f.variable(v, e + 1n).degrees);
  });
  return Sparse.sum([f.slice(0, 0), ...parts]);
}

/** The total degree of each term, as monomials in one variable. */
export function totalDegrees(f: Sparse<unknown>): Monomials {
  return f.monomials.transformed(1, () => true);
}
