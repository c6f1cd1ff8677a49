// Cantor and Zassenhaus's splitting, by traces. Modulo each irreducible factor, the trace of a
// random polynomial is a random element of the field, and half of those pass a test.
import { bitLength } from '../../bits.js';
import type { Rng } from '../../random.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { quotient } from '../division.js';
import { gcd } from '../gcd.js';
import { Frobenius } from './frobenius.js';

/** A polynomial that vanishes where t is a nonzero square or, in characteristic 2, has trace 0. */
function testOf<E, S>({ ops, modulus, q }: Frobenius<E, S>, t: S): S {
  if (q % 2n === 1n) return ops.sub(modulus.pow(t, q / 2n), ops.one);
  let sum = t;
  for (let i = 1; i < bitLength(q - 1n); i++) sum = ops.add(t, modulus.mul(sum, sum));
  return sum;
}

/**
 * The factors of a monic f, which are distinct and all of this degree. `image` is x^q modulo a
 * multiple of f.
 */
export function equalDegree<E, S>(
  ops: PolyOps<E, S>,
  f: S,
  degree: number,
  image: S,
  rng: Rng,
): S[] {
  if (ops.degree(f) <= degree) return ops.length(f) > 1 ? [f] : [];
  const frobenius = new Frobenius(ops, f, image);
  for (;;) {
    // Linear polynomials already separate any two roots, and are cheaper to raise to a power.
    const trace =
      degree === 1 ? ops.random(rng, 2) : frobenius.trace(ops.random(rng, ops.degree(f)), degree);
    const part = gcd(ops, f, testOf(frobenius, trace));
    if (ops.length(part) === 1 || ops.length(part) === ops.length(f)) continue;
    return [part, quotient(ops, f, part)].flatMap((g) =>
      equalDegree(ops, g, degree, frobenius.image, rng),
    );
  }
}
