import { type Poly, polyRing } from '@chert/ring';
import { Poly as PolyClass } from '@chert/ring/internal/polynomials';
import type { MPoly } from './mpoly.js';
import { Box } from './sparse/box.js';

/** A polynomial of a ring with one variable, as an element of the `polyRing` in that variable. */
export function toDense<E>(f: MPoly<E>): Poly<E> {
  const { sparse, parent } = f;
  const R = polyRing(parent.base, parent.names[0]);
  R.ops.checkLength('dense', sparse.degrees[0] + 1n);
  // Polynomials over GF(2) are bits, which are not how a list of coefficients is stored.
  if (R.ops !== sparse.ops) return R.parse(f.toString());
  return new PolyClass(R, new Box(sparse.degrees).fill(sparse));
}
