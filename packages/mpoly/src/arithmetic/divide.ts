// Exact division, and division by a list of divisors in lexicographic order.
import { native, NO_WORDS, widen } from '@chert/core-native/kernels';
import { lcm, mul } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { exactQuotient as denseQuotient } from '@chert/ring/internal/polynomials';
import { Box, cellsFor } from '../sparse/box.js';
import {
  denominatorOf,
  fractionOf,
  hasKernels,
  numeratorOf,
  packedRingOf,
  unit,
} from '../sparse/content.js';
import { Monomials, type Words } from '../sparse/monomials.js';
import { allData, Sparse } from '../sparse/sparse.js';
import { KRONECKER_DIVISOR } from './cutoffs.js';
import { divideGenerically } from './generic-division.js';
import { checkQuotient } from './growth.js';

export interface Demands {
  /** For an exact division: a monomial that each term of the quotient divides. */
  readonly bound?: readonly bigint[] | undefined;
  /** Whether no term that a leading monomial divides may be left over. */
  readonly whole?: boolean;
}

function checkDivisor<E>(g: Sparse<E>): void {
  if (g.isZero()) throw new ChertError('DOMAIN', 'div: division by zero');
  if (g.base.is('finite') && !g.base.is('field')) g.base.inv(g.lead);
}

/** The quotients and then the remainder, or nothing if a demand is not met. Fields widen as needed. */
function byHeap<E>(f: Sparse<E>, divisors: readonly Sparse<E>[], demands: Demands): Sparse<E>[] {
  if (divisors.length === 1) {
    const trial = (top: Sparse<E>): Sparse<E>[] =>
      runHeap(top, divisors, { ...demands, bound: undefined });
    checkQuotient(f, divisors[0], trial, demands.bound);
  }
  return runHeap(f, divisors, demands);
}

function runHeap<E>(f: Sparse<E>, divisors: readonly Sparse<E>[], demands: Demands): Sparse<E>[] {
  if (!hasKernels(f)) return divideGenerically(f, divisors, demands);
  const all = [f, ...divisors];
  const [data, lengths, ring] = [
    allData(all) as Words,
    widen(all.map((g) => g.length)),
    packedRingOf(f),
  ];
  const bound = demands.bound && Monomials.single(demands.bound);
  for (let least = bound?.bits ?? 0; ;) {
    const monomials = Monomials.concat(
      all.map((g) => g.monomials),
      least,
    );
    const { bits, keys } = monomials;
    const args = [
      f.variables,
      bits,
      keys,
      data,
      lengths,
      bound?.withBits(bits).keys ?? NO_WORDS,
      demands.whole ?? false,
    ] as const;
    const results =
      ring === undefined
        ? native().zzSparseDivide(...args)
        : native().sparseDivide(ring.index, ...args);
    if (results) return results.map(([k, c]) => new Sparse(f.ops, monomials.with(k), c));
    least = 2 * bits;
  }
}

/** The quotients, and then a remainder that no leading term divides any term of. */
export function divide<E>(f: Sparse<E>, divisors: readonly Sparse<E>[]): Sparse<E>[] {
  if (f.base.is('zeroRing')) return [...divisors, f];
  divisors.forEach(checkDivisor);
  if (!f.base.isRationals) return byHeap(f, divisors, {});
  // Some multiple of f divides without fractions. Squaring finds one within twice the size of the least.
  const whole = divisors.map(numeratorOf);
  const leads = whole.reduce((multiple, g) => lcm(multiple, g.lead), 1n);
  for (let scale = leads; ; scale = mul(scale, scale)) {
    const results = byHeap(numeratorOf(f).scale(scale), whole, { whole: true });
    if (results.length === 0) continue;
    const den = mul(scale, denominatorOf(f));
    return results.map((q, i) =>
      fractionOf(i < divisors.length ? q.scale(denominatorOf(divisors[i])) : q, den),
    );
  }
}

/** f/g, or `undefined` if g ≠ 0 does not divide f. */
export function exactQuotient<E>(f: Sparse<E>, g: Sparse<E>): Sparse<E> | undefined {
  if (f.base.is('zeroRing')) return f;
  checkDivisor(g);
  if (f.isZero()) return f;
  if (f.base.isRationals) {
    // By Gauss's lemma, a primitive divisor leaves an integral quotient.
    const content = unit(numeratorOf(g));
    const q = exactQuotient(numeratorOf(f), numeratorOf(g).unscale(content));
    return q && fractionOf(q.scale(denominatorOf(g)), mul(denominatorOf(f), content));
  }
  // With zero divisors, a product may have lower degrees than its factors.
  if (!f.base.is('integralDomain')) {
    const [q, r] = byHeap(f, [g], {});
    return r.isZero() ? q : undefined;
  }
  const bound = f.degrees.map((degree, v) => degree - g.degrees[v]);
  if (
    bound.some((degree, v) => degree < 0n || f.monomials.valuations[v] < g.monomials.valuations[v])
  )
    return undefined;
  if (g.length === 1) return f.tryUnscale(g.lead)?.unshift(g.degrees);
  const isDense = hasKernels(f) && KRONECKER_DIVISOR * cellsFor(f.degrees) < f.length * g.length;
  return isDense && cellsFor(bound) > KRONECKER_DIVISOR
    ? byKronecker(f, g, bound)
    : byHeap(f, [g], { bound })[0];
}

/** A quotient of the arrays is one of the polynomials if its product with g carries nothing. */
function byKronecker<E>(
  f: Sparse<E>,
  g: Sparse<E>,
  bound: readonly bigint[],
): Sparse<E> | undefined {
  const box = new Box(f.degrees);
  const array = denseQuotient(f.ops, box.fill(f), box.fill(g));
  const q = array === undefined ? undefined : box.read(f.ops, array);
  return q?.degrees.every((degree, v) => degree <= bound[v]) ? q : undefined;
}

export function divideExactly<E>(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
  const q = exactQuotient(f, g);
  if (q) return q;
  throw new ChertError('DOMAIN', 'div: the division leaves a remainder');
}
