// The cutoffs of core-native/src/residues and fq/src/representations. Each candidate is timed on a job large enough
// to recurse down to it.
import { GF } from '@chert/fq';
import { matrixSpace, polyRing, Zmod } from '@chert/nmod';
import { createRng, type Domain } from '@chert/ring';
import { listOpsOf, type MatrixCutoffs, type PolyCutoffs } from '@chert/ring/internal/storage';
import { nanoseconds } from './crossover.js';

/** Each ring, with about how its cutoffs compare with those modulo a word. */
const RINGS: [name: string, make: () => Domain<unknown>, scale: number][] = [
  ['2', () => Zmod(2), 16],
  ['30 bits', () => Zmod(2n ** 30n - 35n), 1],
  ['60 bits', () => Zmod(2n ** 60n - 93n), 1],
  ['255 bits', () => Zmod(2n ** 255n - 19n), 1 / 8],
  ['GF(2^8)', () => GF(2, 8), 1 / 2],
  ['GF(3^6)', () => GF(3, 6), 1 / 2],
  ['GF(2^32)', () => GF(2, 32), 1 / 2],
  ['GF(251^8)', () => GF(251, 8), 1 / 8],
];

function powersOfTwo(from: number, to: number, offset = 0): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => 2 ** (from + i) + offset);
}

/** Prints the time of the job with each candidate, over that with the best. */
function report(
  name: string,
  candidates: readonly number[],
  timeWith: (value: number) => number,
): void {
  const times = candidates.map(timeWith);
  const best = Math.min(...times);
  const cells = candidates.map((value, i) => `${value}: ${(times[i] / best).toFixed(2)}`);
  console.log(`  ${name.padEnd(9)}${cells.join('  ')}`);
}

export function tuneAlgorithms(): void {
  const rng = createRng(1);
  for (const [label, make, scale] of RINGS) {
    console.log(label);
    const R = polyRing(make());
    const draw = (degree: number): typeof R.gen =>
      R.random(rng, { degree: Math.ceil(degree * scale) });
    const tunePolys = (key: keyof PolyCutoffs, offset: number, job: () => unknown): void => {
      const saved = R.ops.cutoffs;
      report(
        key,
        powersOfTwo(Math.max(3 + Math.log2(scale), 1), 11 + Math.log2(scale), offset),
        (value) => {
          R.ops.cutoffs = { ...saved, [key]: value };
          return nanoseconds(job);
        },
      );
      R.ops.cutoffs = saved;
    };
    const pairs = [40, 70, 130, 250, 450, 800].map((degree) => [draw(2 * degree), draw(degree)]);
    const [f, g] = [draw(6000), draw(6000)];
    const points = g.coeffs();
    tunePolys('division', 0, () => pairs.map(([a, b]) => a.divrem(b)));
    tunePolys('newton', 0, () => pairs.map(([, b]) => b.shift(1).add(1).powTrunc(-1, b.degree)));
    tunePolys('halfGcd', -1, () => f.xgcd(g));
    tunePolys('gcd', -1, () => f.gcd(g));
    tunePolys('treeLeaf', -1, () => f.evaluateMany(points));

    const lists = listOpsOf(R.base);
    const tuneMatrices = (
      key: keyof MatrixCutoffs,
      candidates: number[],
      job: () => unknown,
    ): void => {
      const saved = lists.matrixCutoffs;
      report(key, candidates, (value) => {
        lists.matrixCutoffs = { ...saved, [key]: value };
        return nanoseconds(job, 2);
      });
      lists.matrixCutoffs = saved;
    };
    const side = scale < 1 ? 256 : 2048;
    const A = matrixSpace(R.base, side, side).random(rng);
    const B = matrixSpace(R.base, side / 2, side / 2).random(rng);
    tuneMatrices('strassen', [side / 8, side / 4, side / 2, side, 2 * side], () => A.mul(A));
    tuneMatrices('panel', powersOfTwo(1, 7), () => B.rank());
  }
}
