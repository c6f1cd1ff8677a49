// Random monic irreducible polynomials over a finite field. About one in n of degree n is.
import { orderOfField } from '../../domain/capabilities.js';
import { ChertError } from '../../errors.js';
import type { Rng } from '../../random.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { Modulus } from '../modulus.js';
import { isIrreducible } from './finite-field.js';

export const IRREDUCIBLE_KINDS = [
  'any',
  'primitive',
  'trinomial',
  'pentanomial',
  'sparse',
] as const;

/**
 * What an irreducible polynomial should be like. The roots of a `'primitive'` one generate the
 * multiplicative group. A `'sparse'` one is a trinomial if possible, and else a pentanomial.
 */
export type IrreducibleKind = (typeof IRREDUCIBLE_KINDS)[number];

/** A search gives up after this many candidates for each degree, which it survives with odds e⁻¹⁰⁰. */
const PATIENCE = 100;

export function randomIrreducible<E, S>(
  ops: PolyOps<E, S>,
  n: number,
  kind: IrreducibleKind,
  rng: Rng,
): S | undefined {
  orderOfField(ops.base);
  if (kind === 'any') return drawUntil(ops, n, rng, () => true);
  if (kind === 'primitive') return drawUntil(ops, n, rng, primitivityTest(ops, n));
  if (kind === 'sparse') {
    return (
      searchSparse(ops, n, 3, rng).found ??
      searchSparse(ops, n, 5, rng).found ??
      drawUntil(ops, n, rng, () => true)
    );
  }
  const { found, exhausted } = searchSparse(ops, n, kind === 'trinomial' ? 3 : 5, rng);
  if (found !== undefined || exhausted) return found;
  throw new ChertError('UNABLE', `found no irreducible ${kind}, and there are too many to try all`);
}

function drawUntil<E, S>(ops: PolyOps<E, S>, n: number, rng: Rng, accept: (f: S) => boolean): S {
  for (;;) {
    const f = ops.concat([ops.random(rng, n), ops.one], n);
    if (isIrreducible(ops, f) && accept(f)) return f;
  }
}

/** Tells whether x has the order qⁿ − 1 modulo an irreducible polynomial of degree n. */
export function primitivityTest<E, S>(ops: PolyOps<E, S>, n: number): (f: S) => boolean {
  const { base } = ops;
  if (!base.unitGroupPrimes) {
    throw new ChertError('UNABLE', `cannot factor the orders of extensions of ${base.label()}`);
  }
  const primes = base.unitGroupPrimes(n);
  const order = orderOfField(base) ** BigInt(n) - 1n;
  return (f) => {
    const modulus = new Modulus(ops, f);
    const x = modulus.reduce(ops.monomial(1));
    return !ops.isZero(x) && primes.every((p) => !ops.equals(modulus.pow(x, order / p), ops.one));
  };
}

/** Tries distinct polynomials with exactly this many terms. `exhausted` means that it tried all. */
function searchSparse<E, S>(
  ops: PolyOps<E, S>,
  n: number,
  terms: number,
  rng: Rng,
): { found?: S; exhausted: boolean } {
  const { base } = ops;
  let candidates = Number(orderOfField(base) - 1n) ** (terms - 1);
  for (let i = 1; i <= terms - 2; i++) candidates = n > i ? (candidates * (n - i)) / i : 0;

  const tried = new Set<string>();
  while (tried.size < Math.min(candidates, PATIENCE * n)) {
    const exponents = new Set([0]);
    while (exponents.size < terms - 1) exponents.add(rng.below(n));
    const lower = [...exponents]
      .sort((a, b) => a - b)
      .map((k): [number, E] => [k, drawNonzero(ops, rng)]);
    const key = lower.map(([k, c]) => `${k}:${base.format(c)}`).join();
    if (tried.has(key)) continue;
    tried.add(key);
    const f = lower.reduce((sum, [k, c]) => ops.add(sum, ops.monomial(k, c)), ops.monomial(n));
    if (isIrreducible(ops, f)) return { found: f, exhausted: false };
  }
  return { exhausted: tried.size >= candidates };
}

function drawNonzero<E, S>({ base }: PolyOps<E, S>, rng: Rng): E {
  for (;;) {
    const c = base.random(rng);
    if (!base.isZero(c)) return c;
  }
}
