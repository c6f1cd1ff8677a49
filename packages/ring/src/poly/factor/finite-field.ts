// Factors, roots and irreducibility of monic polynomials over a finite field. The random choices
// are seeded: they affect only the time.
import { createRng } from '../../random.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { gcd } from '../gcd.js';
import { distinctDegrees } from './distinct-degree.js';
import { equalDegree } from './equal-degree.js';
import { Frobenius } from './frobenius.js';

/** The irreducible factors of a square-free f. */
export function splitSquarefree<E, S>(ops: PolyOps<E, S>, f: S): S[] {
  if (ops.degree(f) === 1) return [f];
  const frobenius = new Frobenius(ops, f);
  const rng = createRng(0);
  return [...distinctDegrees(frobenius)].flatMap(([product, degree]) =>
    equalDegree(ops, product, degree, frobenius.image, rng),
  );
}

/** The distinct linear factors of f, which make up gcd(f, x^q − x). */
export function linearFactors<E, S>(ops: PolyOps<E, S>, f: S): S[] {
  if (ops.degree(f) === 1) return [f];
  const { x, image } = new Frobenius(ops, f);
  return equalDegree(ops, gcd(ops, f, ops.sub(image, x)), 1, image, createRng(0));
}

/**
 * Most polynomials have a small factor, which Ben-Or's test finds early. The rest go to Rabin's: f of
 * degree n divides x^(qⁿ) − x, and is coprime to x^(q^(n/ℓ)) − x for each prime ℓ that divides n.
 */
export function isIrreducible<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  const n = ops.degree(f);
  if (n <= 1) return n === 1;
  const frobenius = new Frobenius(ops, f);
  const isCoprime = (power: S): boolean =>
    ops.length(gcd(ops, f, ops.sub(power, frobenius.x))) === 1;
  if (!isCoprime(frobenius.image)) return false;

  const tested = Math.min(Math.floor(n / 2), Math.ceil(2 * Math.log2(n)));
  const step = frobenius.map(Math.ceil((tested - 1) / 2));
  for (let degree = 2, power = frobenius.image; degree <= tested; degree++) {
    power = step(power);
    if (!isCoprime(power)) return false;
  }
  if (2 * (tested + 1) > n) return true;

  if (!ops.equals(frobenius.power(n), frobenius.x)) return false;
  for (let prime = 2, rest = n; rest > 1 && n / prime > tested; prime++) {
    if (rest % prime !== 0) continue;
    while (rest % prime === 0) rest /= prime;
    if (!isCoprime(frobenius.power(n / prime))) return false;
  }
  return true;
}
