import { polyOpsOf } from '../storage/array-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';

/**
 * Runs an algorithm whose steps may divide where its result does not. Over a ring such as ZZ it runs in
 * the field of fractions, and a result that does not lie in the ring is a `DOMAIN` error.
 */
export function withDivision<E, S, T extends S | undefined>(
  ops: PolyOps<E, S>,
  operands: readonly S[],
  algorithm: (over: PolyOps<E, S>, operands: readonly S[]) => T,
): T {
  if (!ops.base.fractions) return algorithm(ops, operands);
  const over = polyOpsOf(ops.base.fractions()) as PolyOps<E, S>;
  const result = algorithm(
    over,
    operands.map((f) => over.convert(ops.unpack(f))),
  );
  return result === undefined ? result : (ops.convert(over.unpack(result)) as T);
}
