import { wrongKind } from '../arguments.js';
import { ChertError } from '../errors.js';
import type { Poly } from '../poly/poly.js';
import { Domain } from './domain.js';

/** The type of a result whose operands have types `A` and `B`, as far as types can tell. */
export type Common<A, B> = [A] extends [Poly<infer X>]
  ? Poly<Common<X, [B] extends [Poly<infer Y>] ? Y : B>>
  : [B] extends [Poly<infer Y>]
    ? Poly<Common<A, Y>>
    : [B] extends [bigint]
      ? A
      : B;

export function toDomain<E>(value: Domain<E>, operation: string): Domain<E> {
  if (value instanceof Domain) return value;
  throw wrongKind(operation, 'a domain such as ZZ or Zmod(7)', value);
}

/** The least domain that absorbs both, if there is one. */
export function findCommonDomain(
  R: Domain<unknown>,
  S: Domain<unknown>,
): Domain<unknown> | undefined {
  if (R.absorbs(S)) return R;
  if (S.absorbs(R)) return S;
  return R.widen?.(S) ?? S.widen?.(R);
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
  throw new ChertError(
    'MISMATCH',
    `commonDomain: ${R.label()} and ${S.label()} have no common domain`,
  );
}
