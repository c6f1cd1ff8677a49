import type { Domain } from '../domain/domain.js';
import { memoryBudget, poll } from '../limits/scope.js';
import { checkBytes, Size } from '../limits/size.js';
import type { ListOps } from './list-ops.js';
import { PolyOps } from './poly-ops.js';
import { suppliedStorage } from './supplied.js';
import { ChertError } from '../errors.js';

/** The storage of a domain that brings none: an array of its elements. */
export class ArrayPolyOps<E> extends PolyOps<E, readonly E[]> {
  pack(coefficients: readonly E[]): readonly E[] {
    // A user's domain does not poll, but whatever is computed over it is packed.
    poll(coefficients.length);
    if (memoryBudget() < Infinity)
      checkBytes('allocate', Size.of(this, [coefficients], true).bytes);
    return coefficients.slice(0, coefficients.findLastIndex((c) => !this.base.isZero(c)) + 1);
  }

  unpack(f: readonly E[]): E[] {
    return f.slice();
  }

  length(f: readonly E[]): number {
    return f.length;
  }

  coeff(f: readonly E[], i: number): E {
    return i < f.length ? f[i] : this.base.zero;
  }

  /** The zeros, and each run of one element, share their memory. */
  override measure(f: readonly E[], size: Size): void {
    const { base } = this;
    const { zero } = base;
    for (let i = 0; i < f.length; i++) {
      if (f[i] === zero || (size.isRough && f[i] === f[i - 1])) size.bytes += 8;
      else base.measure(f[i], size);
    }
  }

  override checkLength(operation: string, length: number | bigint): void {
    super.checkLength(operation, length);
    checkBytes(operation, 8 * Number(length));
  }
}

const storages = /* @__PURE__ */ new WeakMap<object, PolyOps<unknown, unknown>>();

/** The one storage of polynomials over a domain. */
export function polyOpsOf<E>(base: Domain<E>): PolyOps<E, unknown> {
  let ops = storages.get(base) as PolyOps<E, unknown> | undefined;
  if (ops) return ops;
  if (base.is('group') && base.is('ring') === false) {
    throw new ChertError(
      'DOMAIN',
      `coefficients must lie in a ring, and ${base.label()} is a group`,
    );
  }
  ops = base.polyOps?.() ?? suppliedStorage(base)?.polynomials(base) ?? new ArrayPolyOps(base);
  storages.set(base, ops);
  return ops;
}

/** The one storage of vectors and matrices over a domain. */
export function listOpsOf<E>(base: Domain<E>): ListOps<E, unknown> {
  return base.listOps?.() ?? suppliedStorage(base)?.lists?.(base) ?? polyOpsOf(base);
}
