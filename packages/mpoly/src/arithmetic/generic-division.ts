// Division with a domain's own arithmetic. The terms still to be placed wait in a heap.
import { dividesByInverting } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import { Sparse } from '../sparse/sparse.js';
import { termsOf } from '../terms.js';
import type { Demands } from './divide.js';

type Term<E> = [coefficient: E, exponents: bigint[]];

const MAX_GENERIC_TERMS = 2 ** 20;

function isBefore(a: readonly bigint[], b: readonly bigint[]): boolean {
  const v = a.findIndex((e, i) => e !== b[i]);
  return v >= 0 && a[v] > b[v];
}

/** A sum of terms that gives up its largest monomial first. */
class Pending<E> {
  private readonly heap: Term<E>[] = [];
  private readonly byMonomial = new Map<string, Term<E>>();

  constructor(private readonly plus: (a: E, b: E) => E) {}

  add(c: E, exponents: bigint[]): void {
    const known = this.byMonomial.get(exponents.join());
    if (known) {
      known[0] = this.plus(known[0], c);
      return;
    }
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && isBefore(exponents, heap[(at - 1) >> 1][1]); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = [c, exponents];
    this.byMonomial.set(exponents.join(), heap[at]);
  }

  take(): Term<E> | undefined {
    const { heap } = this;
    const [top, last] = [heap.at(0), heap.pop()];
    if (!top || !last) return undefined;
    this.byMonomial.delete(top[1].join());
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1][1], heap[child][1])) child++;
      if (!isBefore(heap[child][1], last[1])) break;
      heap[at] = heap[child];
      at = child;
    }
    if (heap.length > 0) heap[at] = last;
    return top;
  }
}

/** The quotients and then the remainder, or nothing if an exact division proves not to be. */
export function divideGenerically<E>(
  f: Sparse<E>,
  divisors: readonly Sparse<E>[],
  { bound }: Demands,
): Sparse<E>[] {
  const R = f.base;
  const lists = divisors.map((g) => [...termsOf(g)]);
  const results = [...divisors, f].map((): Term<E>[] => []);
  const pending = new Pending<E>((a, b) => R.add(a, b));
  for (const [c, exponents] of termsOf(f)) pending.add(c, exponents);

  /** The first divisor whose leading term divides a term, and the quotient. */
  function firstQuotient([c, exponents]: Term<E>): [number, Term<E>] | undefined {
    for (const [i, [[lead, monomial]]] of lists.entries()) {
      if (monomial.some((e, v) => e > exponents[v])) continue;
      const q = dividesByInverting(R) ? R.div(c, lead) : R.tryDiv(c, lead);
      if (q !== undefined) return [i, [q, exponents.map((e, v) => e - monomial[v])]];
    }
    return undefined;
  }

  for (let term = pending.take(); term; term = pending.take()) {
    if (R.isZero(term[0])) continue;
    const [i, [c, exponents]] = firstQuotient(term) ?? [divisors.length, term];
    if (bound && (i > 0 || exponents.some((e, v) => e > bound[v]))) return [];
    checkSize('div', results[i].push([c, exponents]), MAX_GENERIC_TERMS, 'terms');
    for (const [d, monomial] of lists[i]?.slice(1) ?? []) {
      pending.add(
        R.neg(R.mul(c, d)),
        monomial.map((e, v) => e + exponents[v]),
      );
    }
  }
  return results.map((terms) => Sparse.fromTerms(f.ops, f.variables, terms));
}
