// Monomial orders. Each is the lexicographic order of some sums of the exponents, which are put in front
// of them where it matters: in listing terms, and in dividing with a remainder.
import { range } from '@chert/ring/internal/matrices';
import type { Monomials } from './sparse/monomials.js';
import { Sparse } from './sparse/sparse.js';

export const ORDERS = ['lex', 'deglex', 'degrevlex'] as const;

/**
 * How terms are ordered: `'lex'` by the exponent of the first variable, then of the second, and so on;
 * `'deglex'` by the total degree first; `'degrevlex'` by the total degree, and then by the smaller exponent
 * of the last variable that differs.
 */
export type MonomialOrder = (typeof ORDERS)[number];

function sumsFor(order: MonomialOrder, variables: number): number {
  return order === 'lex' || variables <= 1 ? 0 : order === 'deglex' ? 1 : variables - 1;
}

/** Sum j leaves out the last j variables. */
function withSums(monomials: Monomials, order: MonomialOrder): Monomials {
  const n = monomials.variables;
  const sums = sumsFor(order, n);
  return sums === 0
    ? monomials
    : monomials.transformed(sums + n, (v, j) => (j < sums ? v < n - j : v === j - sums));
}

/** The same polynomial in more variables, whose lexicographic order is the given one. */
export function graded<E>(f: Sparse<E>, order: MonomialOrder): Sparse<E> {
  const monomials = withSums(f.monomials, order);
  return monomials === f.monomials ? f : Sparse.collected(f.ops, monomials, f.data);
}

export function ungraded<E>(f: Sparse<E>, variables: number): Sparse<E> {
  return f.remap(range(f.variables - variables, f.variables));
}

/** The terms in the given order. Only for reading: they need not fall as the algorithms assume. */
export function arranged<E>(f: Sparse<E>, order: MonomialOrder): Sparse<E> {
  const g = graded(f, order);
  return g === f
    ? f
    : g.withMonomials(
        g.monomials.remap(range(g.variables - f.variables, g.variables), f.monomials.bits),
      );
}
