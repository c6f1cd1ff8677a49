// The domain in which values meet. Unlike the library, the calculator orders new variables by name.
import { QQ } from '@chert/integer';
import { type MPolyRing, mpolyRing } from '@chert/mpoly';
import { commonDomain, type Domain, fractionField } from '@chert/ring';
import { findCommonDomain, Fraction } from '@chert/ring/internal';
import type { Operand } from './values.js';

function hasFractions(R: Domain<unknown>): R is Domain<unknown> & { base: Domain<unknown> } {
  return R.zero instanceof Fraction;
}

function coefficientsOf(R: Domain<unknown>): Domain<unknown> {
  return R.coefficientsOver?.(R.variables()) ?? R;
}

/** Polynomials in all the variables of these rings. */
export function sparseRingOf(rings: readonly Domain<unknown>[]): MPolyRing<Operand, string> {
  const names = new Set(rings.flatMap((R) => R.variables()));
  const base = rings.map(coefficientsOf).reduce((R, S) => commonDomain(R, S));
  return mpolyRing(
    base as Domain<Operand>,
    [...names].sort(new Intl.Collator('en', { numeric: true }).compare),
  );
}

function meet(R: Domain<unknown>, S: Domain<unknown>): Domain<unknown> {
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
