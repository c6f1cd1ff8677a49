// The domain in which values meet. Unlike the library, the calculator orders new variables by name.
import { QQ } from '@chert/integer';
import { type MPolyRing, mpolyRing } from '@chert/mpoly';
import {
  commonDomain,
  type Domain,
  fractionField,
  matrixSpace,
  polyRing,
  vectorSpace,
} from '@chert/ring';
import { findCommonDomain, Fraction } from '@chert/ring/internal/domains';
import { Matrix, Vector } from '@chert/ring/internal/matrices';
import { PolyRing } from '@chert/ring/internal/polynomials';
import { layersOf } from '@chert/ring/internal/text';
import type { Operand } from './values.js';

function hasFractions(R: Domain<unknown>): R is Domain<unknown> & { base: Domain<unknown> } {
  return R.zero instanceof Fraction;
}

export function coefficientsOf(R: Domain<unknown>): Domain<unknown> {
  return R.coefficientsOver?.(R.variables()) ?? R;
}

/** It takes milliseconds to make, which most runs can be spared. */
let collator: Intl.Collator | undefined;

/** Polynomials in all the variables of these rings. */
export function sparseRingOf(rings: readonly Domain<unknown>[]): MPolyRing<Operand, string> {
  const names = new Set(rings.flatMap((R) => R.variables()));
  const base = rings.map(coefficientsOf).reduce((R, S) => commonDomain(R, S));
  const byName = (a: string, b: string): number =>
    (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
  return mpolyRing(base as Domain<Operand>, [...names].sort(byName));
}

/** The same polynomials, vectors or matrices, with other numbers in them. */
export function withCoefficients(R: Domain<unknown>, numbers: Domain<unknown>): Domain<unknown> {
  if (!('base' in R)) return numbers;
  const base = withCoefficients(R.base as Domain<unknown>, numbers);
  const { zero } = R;
  if (R instanceof PolyRing) return polyRing(base, R.name);
  if (zero instanceof Matrix) return matrixSpace(base, zero.rows, zero.cols);
  if (zero instanceof Vector) return vectorSpace(base, zero.length);
  if (hasFractions(R)) return fractionField(base);
  return 'names' in R ? mpolyRing(base, R.names as string[]) : R;
}

/** Rationals become residues where they meet residues. */
export function reducedFor(R: Domain<unknown>, other: Domain<unknown>): Domain<unknown> {
  if (R === other || layersOf(R).at(-1) !== QQ) return R;
  const numbers = layersOf(other).at(-1)!;
  return numbers.cardinality ? withCoefficients(R, numbers) : R;
}

export function alike(a: Operand, b: Operand): [Operand, Operand] {
  const reduced = (x: Operand, y: Operand): Operand =>
    reducedFor(x.parent, y.parent).from(x) as Operand;
  return [reduced(a, b), reduced(b, a)];
}

function meet(first: Domain<unknown>, second: Domain<unknown>): Domain<unknown> {
  const [R, S] = [reducedFor(first, second), reducedFor(second, first)];
  const common = findCommonDomain(R, S);
  if (common || R.isSpace || S.isSpace) return common ?? commonDomain(R, S);
  if (R.variables().length === 0 || S.variables().length === 0) return commonDomain(R, S);
  const ring = sparseRingOf([R, S].map((T) => (hasFractions(T) ? T.base : T)));
  return hasFractions(R) || hasFractions(S) ? fractionField(ring) : ring;
}

export function domainOf(
  items: readonly Operand[],
  least: Domain<unknown> = items[0]?.parent ?? QQ,
): Domain<Operand> {
  return items.reduce((R, item) => meet(R, item.parent), least) as Domain<Operand>;
}
