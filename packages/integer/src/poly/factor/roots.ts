// Rational roots, lifted from those modulo a prime: Loos, "Computing rational zeros of integral
// polynomials by p-adic expansion" (1983).
import { bitLength } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { finiteLinearFactors, quotient } from '@chert/ring/internal/polynomials';
import type { IntegerPolyOps, Integers } from '../../storage/integers.js';
import { exactQuotient } from '../gcd.js';
import { Lifting } from './hensel.js';
import { goodImages } from './local.js';

/** The linear factors of a square-free, primitive f. */
export function linearFactors(ops: IntegerPolyOps, f: Integers): Integers[] {
  if (ops.degree(f) <= 1) return ops.degree(f) === 1 ? [f] : [];
  const constant = ops.coeff(f, 0);
  if (constant === 0n) return [ops.monomial(1), ...linearFactors(ops, ops.shift(f, -1))];

  const [image, g] = goodImages(ops, f).next().value;
  const local = finiteLinearFactors(image, g);
  if (local.length === 0) return [];
  const rest = quotient(
    image,
    g,
    foldBalanced(local, (a, b) => image.mul(a, b)),
  );
  const lifting = new Lifting(ops, f, image, image.degree(rest) > 0 ? [...local, rest] : local);
  // A factor a·x + b has a dividing the lead and b the constant term.
  lifting.reach(bitLength(ops.lead(f)) + bitLength(constant) + 1);
  return local
    .map((_, i) => lifting.candidate([i]))
    .filter(
      (candidate) => constant % ops.coeff(candidate, 0) === 0n && exactQuotient(ops, f, candidate),
    );
}
