import { formatTerm, type Notation } from '../text/print.js';
import type { Poly } from './poly.js';

/** The terms that are not 0, from the leading one down. They are written only as they are asked for. */
export function* formatTerms<E>(f: Poly<E>, notation: Notation): Generator<string> {
  const { base, name, ops } = f.parent;
  for (let i = f.degree; i >= 0; i--) {
    const c = ops.coeff(f.data, i);
    if (!base.isZero(c)) yield formatTerm(notation, notation.element(base, c), name, i);
  }
}
