import { native, PreparedRing, ProductMethod } from '@chert/core-native/kernels';
import { Inputs } from '../inputs.js';
import { crossover, nanoseconds, sizes } from './crossover.js';

/** The rows of native/nmod/cutoffs.hpp: the bits that each covers, and those it is measured at. */
const ROWS = [
  [4, 3],
  [10, 8],
  [20, 16],
  [32, 31],
  [44, 40],
  [64, 60],
  [128, 127],
  [256, 254],
  [1500, 768],
];

export function tunePolynomialProducts(): void {
  const inputs = new Inputs();
  for (const [covered, bits] of ROWS) {
    const ring = PreparedRing.modulo((1n << BigInt(bits)) - 5n);
    const limbs = Math.ceil(bits / 64);
    const lengths = sizes(2, 20_000 / limbs ** 2 + 500);
    const [schoolbook, kronecker, transform] = [
      ProductMethod.schoolbook,
      ProductMethod.kronecker,
      ProductMethod.transform,
    ].map((method) =>
      lengths.map((length) => {
        if (method === ProductMethod.schoolbook && length * limbs > 1000)
          return Number.MAX_SAFE_INTEGER;
        const [a, b] = [0, 1].map(() => {
          const residues = new BigUint64Array(length * limbs);
          native().listReduce(
            ring.index,
            residues,
            residues.map(() => inputs.word()),
            limbs,
          );
          return residues;
        });
        const out = new BigUint64Array((2 * length - 1) * limbs);
        return nanoseconds(() => native().polyMulBy(ring.index, out, a, b, 0, method), 3);
      }),
    );
    const others = schoolbook.map((time, i) => Math.min(time, kronecker[i]));
    const toTransform = crossover(lengths, others, transform);
    const below = lengths.filter((length) => length < toTransform);
    const toKronecker = Math.min(crossover(below, schoolbook, kronecker), toTransform);
    console.log(`{${covered}, ${toKronecker}, ${toTransform}},`);
  }
}
