import { ChertError } from '@chert/ring';
import { squareRootIn } from '@chert/ring/internal/domains';
import { squareRoot as denseRoot } from '@chert/ring/internal/polynomials';
import { Box, cellsFor } from '../sparse/box.js';
import { denominatorOf, fractionOf, numeratorOf } from '../sparse/content.js';
import type { Sparse } from '../sparse/sparse.js';
import { leadIn } from '../sparse/variables.js';
import { exactQuotient } from './divide.js';
import { multiply } from './multiply.js';

/** A root is looked for until it has this many more terms than its square. */
const EXTRA_TERMS = 2 ** 10;

/** A square root, or `undefined`. It leads with the base's own root of the lead of f. */
export function squareRoot<E>(f: Sparse<E>): Sparse<E> | undefined {
  const { base } = f;
  if (f.isZero()) return f;
  if (base.isRationals) {
    const root = squareRoot(numeratorOf(f).scale(denominatorOf(f)));
    return root && fractionOf(root, denominatorOf(f));
  }
  if (f.isConstant()) {
    const root = squareRootIn(base, f.lead);
    return root === undefined ? undefined : f.constant(root);
  }
  // Modulo a composite, a square can lose its top terms unless it leads with a unit.
  if (base.is('finite')) base.inv(f.lead);
  if (base.characteristic() === 2n) return termByTerm(f);
  if (f.used.length > 1 || cellsFor(f.degrees) > 16 * f.length) return fromTop(f);
  const box = new Box(f.degrees);
  const root = denseRoot(f.ops, box.fill(f));
  return root === undefined ? undefined : box.read(f.ops, root);
}

/** The root's coefficients in the first variable, one after another: each is what is left over twice the first. */
function fromTop<E>(f: Sparse<E>): Sparse<E> | undefined {
  const [x] = f.used;
  const { degrees, valuations } = f.monomials;
  const isDomain = f.base.is('integralDomain') === true;
  if (degrees[x] % 2n === 1n) return undefined;
  if (isDomain && [...degrees, ...valuations].some((e) => e % 2n === 1n)) return undefined;
  const top = squareRoot(leadIn(f, x))?.shift(f.variable(x, degrees[x] / 2n).degrees);
  if (!top) return undefined;
  const two = f.base.fromInteger(2n);
  if (f.base.is('finite')) f.base.inv(two);

  let [root, rest] = [top, f.sub(multiply(top, top))];
  while (!rest.isZero()) {
    const next = exactQuotient(
      leadIn(rest, x).shift(f.variable(x, rest.degrees[x]).degrees),
      top.scale(two),
    );
    if (!next) return undefined;
    const isOutside = (v: number): boolean =>
      2n * next.degrees[v] > degrees[v] || 2n * next.monomials.valuations[v] < valuations[v];
    if (isDomain && f.used.some(isOutside)) return undefined;
    rest = rest.sub(multiply(root.scale(two).add(next), next));
    root = root.add(next);
    if (root.length > f.length + EXTRA_TERMS) {
      throw new ChertError('LIMIT', 'sqrt: a root would have far more terms than its square');
    }
  }
  return root;
}

/** In characteristic 2, squaring is linear. */
function termByTerm<E>(f: Sparse<E>): Sparse<E> | undefined {
  const halved = f.monomials.mapExponents((e) => e / 2n);
  if (!halved.mapExponents((e) => 2n * e).equals(f.monomials)) return undefined;
  const roots = f.ops.unpack(f.data).map((c) => squareRootIn(f.base, c));
  return roots.includes(undefined)
    ? undefined
    : f.withMonomials(halved).withData(f.ops.pack(roots as E[]));
}
