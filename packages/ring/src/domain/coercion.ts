import { contrasted, isList, wrongKind } from '../arguments.js';
import type { Fraction } from '../constructions/fraction.js';
import { ChertError } from '../errors.js';
import type { Matrix } from '../matrix/matrix.js';
import type { Vector } from '../matrix/vector.js';
import type { Poly } from '../poly/poly.js';
import type { Series } from '../series/series.js';
import { Domain, isMember } from './domain.js';

/** The type of a result whose operands have types `A` and `B`, as far as types can tell. */
export type Common<A, B> = [B] extends [Vector<infer Y>]
  ? Vector<Common<EntryOf<A>, Y>>
  : [A] extends [Vector<infer X>]
    ? Vector<Common<X, B>>
    : [Extract<A | B, { toArray(): unknown[][] }>] extends [never]
      ? CommonScalar<A, B>
      : Matrix<Common<EntryOf<A>, EntryOf<B>>>;

type EntryOf<T> = [T] extends [Matrix<infer X>] ? X : [T] extends [Vector<infer X>] ? X : T;
type CoefficientOf<T> = [T] extends [Series<infer X>] ? X : [T] extends [Poly<infer X>] ? X : T;

type CommonScalar<A, B> = [A] extends [Fraction<infer X>]
  ? Fraction<Common<X, [B] extends [Fraction<infer Y>] ? Y : B>>
  : [B] extends [Fraction<infer Y>]
    ? Fraction<Common<A, Y>>
    : CommonPolynomial<A, B>;

type CommonPolynomial<A, B> = [A] extends [Series<infer X>]
  ? Series<Common<X, CoefficientOf<B>>>
  : [B] extends [Series<infer Y>]
    ? Series<Common<CoefficientOf<A>, Y>>
    : [A] extends [Poly<infer X>]
      ? Poly<Common<X, CoefficientOf<B>>>
      : [B] extends [Poly<infer Y>]
        ? Poly<Common<A, Y>>
        : CommonBuilt<A, B>;

/**
 * A construction as a function on types: its `type` is written in terms of `this['coefficient']`. An
 * element that declares one tells {@link Common} how to rebuild it over other coefficients.
 */
export interface Construction {
  readonly coefficient: unknown;
  readonly type: unknown;
}

type Built<X, C extends Construction> = { readonly construction: readonly [X, C] | undefined };
type Rebuilt<C extends Construction, X> = (C & { readonly coefficient: X })['type'];

type CommonBuilt<A, B> = [A] extends [Built<infer X, infer C>]
  ? Rebuilt<C, Common<X, [B] extends [Built<infer Y, Construction>] ? Y : B>>
  : [B] extends [Built<infer Y, infer C>]
    ? Rebuilt<C, Common<A, Y>>
    : [B] extends [bigint]
      ? A
      : B;

export function toDomain<E>(value: Domain<E>, operation: string): Domain<E> {
  if (value instanceof Domain) return value;
  throw wrongKind(operation, 'a domain such as ZZ or Zmod(7)', value);
}

/** Whether a value is a vector of coefficients for a construction over `base`, and not itself a coefficient. */
export function isVectorOver(base: Domain<unknown>, value: unknown): boolean {
  if (!isMember(value) || !value.parent.isSpace || !isList(value)) return false;
  return !base.absorbs(value.parent);
}

/** The least domain that absorbs both, if there is one. */
export function findCommonDomain(
  R: Domain<unknown>,
  S: Domain<unknown>,
): Domain<unknown> | undefined {
  if (R.absorbs(S)) return R;
  if (S.absorbs(R)) return S;
  // A polynomial and a matrix make a matrix of polynomials, in whichever order they come.
  if (S.isSpace && !R.isSpace) return S.widen?.(R);
  return R.widen?.(S) ?? S.widen?.(R);
}

/**
 * The base of a construction over `base` in `names`, once it also takes in elements of `inner`. With
 * a variable that is new to it, neither order of nesting would be canonical.
 */
export function widerBase(
  base: Domain<unknown>,
  inner: Domain<unknown>,
  names: readonly string[],
): Domain<unknown> | undefined {
  const known = base.variables();
  if (!inner.variables().every((name) => known.includes(name))) return undefined;
  const common = findCommonDomain(base, inner);
  return names.some((name) => common?.generators().has(name)) ? undefined : common;
}

/** The domain in which an element of R meets an operand of any kind. */
export function domainWith(R: Domain<unknown>, operand: unknown): Domain<unknown> {
  // The elements of a user's domain may well name another as their parent.
  const isOwn = [R, (R as { base?: Domain<unknown> }).base].some((S) => S?.contains(operand));
  return isMember(operand) && !isOwn ? commonDomain(R, operand.parent) : R;
}

/**
 * The domain in which elements of R and S are combined.
 *
 * @throws `MISMATCH` if there is none.
 * @example
 * commonDomain(polyRing(ZZ), Zmod(7)) === polyRing(Zmod(7)); // true
 */
export function commonDomain<A, B>(R: Domain<A>, S: Domain<B>): Domain<Common<A, B>> {
  const common = findCommonDomain(toDomain(R, 'commonDomain'), toDomain(S, 'commonDomain'));
  if (common) return common as Domain<Common<A, B>>;
  const [first, second] = contrasted(R, S);
  throw new ChertError('MISMATCH', `commonDomain: ${first} and ${second} have no common domain`);
}
