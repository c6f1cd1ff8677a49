// The one place where what a program imports bears on how it computes.
//
// A ball leads to its field, and by its bounds to QQ. If those held their storage, every bundle of one special
// function would hold all the algorithms for polynomials and matrices. So the exports that are likely to lead there
// supply it, and a bundler that drops them all drops the storage too. The domain then has arrays and the generic
// algorithms, as a user's own has. test/bundles.test.ts checks that the answers agree.
import type { Domain } from '../domain/domain.js';
import type { ListOps } from './list-ops.js';
import type { PolyOps } from './poly-ops.js';

/** What the hooks `polyOps` and `listOps` of a domain would give. */
export interface Storage<E> {
  polynomials(R: Domain<E>): PolyOps<E, unknown>;
  lists?(R: Domain<E>): ListOps<E, unknown>;
}

type Kind = abstract new (...args: never[]) => object;

const supplied = /* @__PURE__ */ new Map<Kind, Storage<unknown>>();

/**
 * Gives back an export, and supplies the storage of a kind of domain to any program that has the export in it.
 * Calls of this are marked as pure.
 */
export function supplyingStorage<T, E>(exported: T, kind: Kind, storage: Storage<E>): T {
  supplied.set(kind, storage);
  return exported;
}

export function suppliedStorage<E>(R: Domain<E>): Storage<E> | undefined {
  for (const [kind, storage] of supplied) if (R instanceof kind) return storage as Storage<E>;
  return undefined;
}
