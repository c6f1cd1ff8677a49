// Checks the cost model of native/zz/cutoffs.hpp. Each cell has the fastest method (Schoolbook,
// Kronecker or Transform), and the time of the chosen one over that.
import { native, ProductMethod } from '@chert/core-native/kernels';
import { ZZ } from '@chert/integer';
import { Inputs } from '../inputs.js';
import { nanoseconds } from './crossover.js';

const BITS = [8, 30, 60, 100, 200, 500, 1000, 5000];
const LENGTHS = [4, 16, 40, 100, 300, 1000, 10000];

export function tuneSignedProducts(): void {
  const inputs = new Inputs();
  console.log('bits'.padEnd(6) + LENGTHS.map((length) => String(length).padStart(9)).join(''));
  for (const bits of BITS) {
    const cells = LENGTHS.map((length) => {
      const draw = (): bigint => inputs.bits(bits) - inputs.bits(bits);
      const [a, b] = [0, 1].map(() => ZZ.polyOps().pack(Array.from({ length }, draw)));
      const isHopeless = [false, length > 300, false, bits > 1500];
      const [chosen, ...times] = Object.values(ProductMethod).map((method) =>
        isHopeless[method]
          ? Infinity
          : nanoseconds(() => native().zzMul(a, b, 0, 2 * length, method), 8),
      );
      const best = Math.min(...times);
      return `${'SKT'[times.indexOf(best)]} ${(chosen / best).toFixed(2)}`.padStart(9);
    });
    console.log(String(bits).padEnd(6) + cells.join(''));
  }
}
