// Kaltofen and Shoup, "Subquadratic-time factoring of polynomials over finite fields" (1998). An
// irreducible polynomial divides x^(qᵃ) − x^(qᵇ) exactly when its degree divides a − b.
import type { PolyOps } from '../../storage/poly-ops.js';
import { Composer } from '../compose.js';
import { quotient, rem } from '../division.js';
import { gcd } from '../gcd.js';
import { Modulus } from '../modulus.js';
import type { Frobenius } from './frobenius.js';

/** The product of all the irreducible factors of one degree. */
export type DegreeClass<S> = [product: S, degree: number];

/** The giant steps move to a new modulus once the old one is this many times too long. */
const STALE_RATIO = 1.4;

/** Sorts the factors of the map's modulus, which is monic and square-free, by their degrees. */
export function* distinctDegrees<E, S>(frobenius: Frobenius<E, S>): Generator<DegreeClass<S>> {
  const { ops } = frobenius;
  let { modulus } = frobenius;
  const stride = Math.ceil(Math.sqrt(modulus.degree / 2));
  let babySteps = [frobenius.x, frobenius.image];
  const babyStep = frobenius.map(stride - 1);
  while (babySteps.length <= stride) babySteps.push(babyStep(babySteps.at(-1)!));
  const leap = babySteps.pop()!;

  let giant: S = leap;
  let giantStep: Composer<E, S> | undefined;
  // No factor has a degree up to `done`. The next giant step is x^(q^(done + stride)).
  for (let done = 0; 2 * (done + 1) <= modulus.degree; done += stride) {
    if (done > 0) {
      if (!giantStep || giantStep.modulus.degree > STALE_RATIO * modulus.degree) {
        const stepsLeft = (modulus.degree / 2 - done) / stride;
        giantStep = new Composer(modulus, modulus.reduce(leap), (stepsLeft * modulus.degree) / 2);
      }
      giant = giantStep.apply(giantStep.modulus.reduce(giant));
    }
    const reduced = modulus.reduce(giant);
    const tests = babySteps.map((baby) => ops.sub(reduced, baby)).reverse();
    const found = gcd(
      ops,
      modulus.g,
      tests.reduce((a, b) => modulus.mul(a, b)),
    );
    if (ops.length(found) === 1) continue;
    yield* separate(ops, found, tests, done + 1);
    modulus = new Modulus(ops, quotient(ops, modulus.g, found));
    babySteps = babySteps.map((baby) => modulus.reduce(baby));
  }
  if (modulus.degree > 0) yield [modulus.g, modulus.degree];
}

/** Splits a product of factors of degrees from `least` up. Test i catches those of least + i. */
function* separate<E, S>(
  ops: PolyOps<E, S>,
  f: S,
  tests: readonly S[],
  least: number,
): Generator<DegreeClass<S>> {
  for (let degree = least; 2 * degree <= ops.degree(f); degree++) {
    const part = gcd(ops, f, rem(ops, tests[degree - least], f));
    if (ops.length(part) === 1) continue;
    yield [part, degree];
    f = quotient(ops, f, part);
  }
  if (ops.length(f) > 1) yield [f, ops.degree(f)];
}
