// Polynomials as maps from exponents to coefficients, and the domains that the tests run over.
import { GF } from '@chert/fq';
import { QQ, ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';

export const FACTORING_BASES = [
  ZZ,
  QQ,
  Zmod(2),
  Zmod(3),
  Zmod(5),
  Zmod(32003),
  Zmod(2n ** 64n - 59n),
  Zmod(2n ** 127n - 1n),
  GF(2),
  GF(4),
  GF(9),
  GF(2, 8),
  GF(2, 70),
  GF(5, 7),
];

export const ORDERS = ['lex', 'deglex', 'degrevlex'];

const total = (exponents) => exponents.reduce((a, b) => a + b, 0n);

/** Negative if the first monomial comes first. */
export function compareMonomials(order, a, b) {
  const differences = a.map((e, v) => b[v] - e);
  const ranked = order === 'degrevlex' ? differences.map((d) => -d).reverse() : differences;
  return Number([order === 'lex' ? 0n : total(differences), ...ranked].find((d) => d !== 0n) ?? 0n);
}

/** The terms of a product, by trying every pair. */
export function plainProduct(f, g) {
  const { base, order } = f.parent;
  const sums = new Map();
  for (const [c, a] of f.terms()) {
    for (const [d, b] of g.terms()) {
      const exponents = a.map((e, v) => e + b[v]);
      const [known] = sums.get(exponents.join()) ?? [base.zero];
      sums.set(exponents.join(), [base.add(known, base.mul(c, d)), exponents]);
    }
  }
  return [...sums.values()]
    .filter(([c]) => !base.isZero(c))
    .sort(([, a], [, b]) => compareMonomials(order, a, b));
}

export const shown = (terms) => terms.map(([c, exponents]) => `${c} ${exponents}`);
