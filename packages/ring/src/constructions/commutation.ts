// How an operator moves past a coefficient.
import { abbreviated } from '../arguments.js';
import type { Domain, Operator } from '../domain/domain.js';
import { ChertError } from '../errors.js';

/** The rule D·a = σ(a)·D + δ(a). */
export interface Commutation<E> {
  /** A ring homomorphism. The default is the identity. */
  readonly sigma?: Operator<E>;
  /** An additive map with δ(a·b) = σ(a)·δ(b) + δ(a)·b. The default is 0. */
  readonly delta?: Operator<E>;
}

/** d/dx, the map x ↦ x + 1, or x·d/dx. */
export type OreKind = 'derivative' | 'shift' | 'euler';

export interface NamedOperator {
  readonly kind: OreKind;
  readonly variable: string;
}

/** Series that are cut off have no d/dx: that of an O(xⁿ), which counts as 0, is not 0. They do have x·d/dx. */
export function hasOperator(R: Domain<unknown>, { kind, variable }: NamedOperator): boolean {
  const action = ({ derivative: 'derivation', shift: 'shift', euler: 'derivative' } as const)[kind];
  return R.actionOn?.(variable, action) !== undefined;
}

export function noOperator(R: Domain<unknown>, { kind, variable }: NamedOperator): ChertError {
  return new ChertError(
    'DOMAIN',
    `${R.label()} has no ${kind} operator in ${abbreviated(variable)}`,
  );
}

export function commutationOn<E>(R: Domain<E>, named: NamedOperator): Commutation<E> {
  const { kind, variable } = named;
  const act = R.actionOn?.(variable, kind === 'shift' ? kind : 'derivative');
  if (!act) throw noOperator(R, named);
  if (kind === 'shift') return { sigma: act };
  return { delta: kind === 'euler' ? (a) => R.mul(R.generatorNamed(variable), act(a)) : act };
}
