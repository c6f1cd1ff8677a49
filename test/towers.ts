// Random towers of domains: a ground domain under up to three constructions.
import * as algebraic from '../packages/algebraic/dist/index.js';
import { ComplexField, RealField } from '../packages/arb/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';

const pick = (rng, items) => items[rng.below(items.length)];

/** A product in these may take a millisecond, so they stand under one construction only. */
const COSTLY_GROUNDS = [
  algebraic.QQbar,
  algebraic.RealQQbar,
  algebraic.ExactReal,
  algebraic.ExactComplex,
  algebraic.ExactRealAlgebraic,
  algebraic.ExactComplexAlgebraic,
];

const GROUNDS = [
  () => ZZ,
  () => QQ,
  (rng) => Zmod(pick(rng, [1, 2, 4, 6, 7, 13, 2n ** 64n - 59n, 10n ** 30n])),
  (rng) => GF(pick(rng, [4, 9, 27, 2 ** 20, 10007 ** 2])),
  (rng) => pick(rng, [RealField, ComplexField])(80),
  (rng) => pick(rng, [algebraic.ZZi, algebraic.numberField('2x^3 - x - 3')]),
  (rng) => pick(rng, COSTLY_GROUNDS),
];

/** Each gets a name that the base lacks, and gives `undefined` where it does not apply. */
const CONSTRUCTIONS = [
  (R, name) => ring.polyRing(R, name),
  (R, name, rng) => ring.seriesRing(R, 1 + rng.below(3), name),
  (R, _, rng) => ring.matrixSpace(R, 1 + rng.below(2)),
  (R, _, rng) => ring.vectorSpace(R, 1 + rng.below(2)),
  (R, name) => ring.complexification(R, R.generators().has('i') ? name : 'i'),
  (R) => ring.checked(R),
  (R, _, rng) =>
    R.is('integralDomain') && ring.fractionField(R, rng.below(4) ? {} : { reduce: false }),
  (R, name, rng) =>
    R.is('commutative') &&
    mpolyRing(R, [name, `${name}2`], { order: pick(rng, ['lex', 'degrevlex']) }),
  (R, name, rng) => {
    const coefficients = Array.from({ length: 1 + rng.below(3) }, () => rng.below(7) - 3);
    return (
      R.is('commutative') && ring.quotientRing(ring.polyRing(R, name).from([...coefficients, 1]))
    );
  },
  (R, name, rng) => {
    const kind = pick(rng, ['derivative', 'shift', 'euler']);
    const variable = R.variables().find((v) =>
      R.actionOn?.(v, kind === 'shift' ? kind : 'derivation'),
    );
    // Derivatives of fractions that are never reduced soon grow too long.
    return (
      variable &&
      !(R.is('canonical') === false && R.is('field')) &&
      ring.oreRing(R, kind, name.toUpperCase(), { variable })
    );
  },
];

/** The domains of one tower, from the ground up. */
export function randomTower(rng) {
  const tower = [pick(rng, GROUNDS)(rng)];
  const depth = COSTLY_GROUNDS.includes(tower[0]) ? 1 : 1 + Math.min(rng.below(4), 2);
  while (tower.length <= depth) {
    const next = pick(rng, CONSTRUCTIONS)(tower.at(-1), 'xyz'[tower.length - 1], rng);
    if (next) tower.push(next);
  }
  return tower;
}
