// The Chinese remainder theorem for polynomials.
import { foldBalanced } from '../domain/power.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { checkDivisor, divrem, quotient, rem } from './division.js';
import { xgcd } from './gcd.js';
import { tryInvertMod } from './inverse-mod.js';

/** A residue and its modulus. */
type Congruence<S> = readonly [residue: S, modulus: S];

interface Node<S> {
  readonly product: S;
  readonly residue?: S;
  readonly children?: readonly [Node<S>, Node<S>];
}

/** The solution of least degree, or `undefined` if the congruences contradict one another. */
export function crt<E, S>(
  ops: PolyOps<E, S>,
  congruences: readonly Congruence<S>[],
): S | undefined {
  if (congruences.length === 0) return ops.zero;
  for (const [, modulus] of congruences) checkDivisor(ops, modulus);
  const root = foldBalanced(
    congruences.map(([residue, product]): Node<S> => ({ residue, product })),
    (a, b): Node<S> => ({ product: ops.mul(a.product, b.product), children: [a, b] }),
  );
  return combine(ops, root, ops.one) ?? mergeAll(ops, congruences);
}

/**
 * Σ (rᵢ/cᵢ mod mᵢ)·P/mᵢ over a node with product P, where cᵢ is the product of all the other moduli.
 * `outside` is that of the moduli outside the node. It is `undefined` unless they are coprime.
 */
function combine<E, S>(ops: PolyOps<E, S>, node: Node<S>, outside: S): S | undefined {
  const { product, residue, children } = node;
  const cofactor = rem(ops, outside, product);
  if (!children) {
    const inverse = tryInvertMod(ops, cofactor, product);
    return inverse === undefined ? undefined : rem(ops, ops.mul(residue!, inverse), product);
  }
  const siblings = [children[1].product, children[0].product];
  const sums = children.map((child, i) => combine(ops, child, ops.mul(cofactor, siblings[i])));
  return sums.includes(undefined) ? undefined : ops.mulPolyMatrices(sums as S[], siblings, 2)[0];
}

/** For moduli with common factors, at the price of a gcd in each node. */
function mergeAll<E, S>(ops: PolyOps<E, S>, congruences: readonly Congruence<S>[]): S | undefined {
  const merge = ([r, m]: Congruence<S>, [s, n]: Congruence<S>): Congruence<S> | undefined => {
    const [d, inverse] = xgcd(ops, m, n);
    const [gap, rest] = divrem(ops, ops.sub(s, r), d);
    if (!ops.isZero(rest)) return undefined;
    const modulus = ops.mul(m, quotient(ops, n, d));
    return [rem(ops, ops.add(r, ops.mul(m, ops.mul(gap, inverse))), modulus), modulus];
  };
  return foldBalanced<Congruence<S> | undefined>(congruences, (a, b) => a && b && merge(a, b))?.[0];
}
