import { native } from '@chert/core-native/kernels';
import { randomPrime } from '@chert/integer';
import { createRng } from '@chert/ring';

/** The sizes of the rows that can be measured in minutes, and how many numbers to try at each. */
const ROWS = [
  [100, 40],
  [120, 20],
  [140, 8],
  [160, 4],
  [180, 2],
  [200, 1],
  [230, 1],
];
const STEP = 1.35;
/** A change must save this share of the time, so that noise does not move the table. */
const MARGIN = 0.03;

/** For native/factor/sieve/parameters.hpp: one round of coordinate descent from the table. */
export function tuneSieve(): void {
  for (const [bits, count] of ROWS) {
    const rng = createRng(bits);
    const numbers = Array.from(
      { length: count },
      () => randomPrime(bits / 2, rng) * randomPrime(bits / 2 + 1, rng),
    );
    const measure = (
      percentages: number[],
    ): { percentages: number[]; used: bigint[]; time: number } => {
      const start = performance.now();
      const [primes, length, large, least, slack] = percentages;
      const [used] = numbers.map((n) =>
        native().tryQuadraticSieve(n, primes, length, large, least, slack),
      );
      return { percentages, used, time: (performance.now() - start) / count };
    };
    let best = measure([100, 100, 100, 100, 100]);
    for (const index of [4, 1, 0, 3, 2]) {
      for (const factor of [STEP, 1 / STEP]) {
        const before = best;
        for (let moves = 0; moves < 3; moves++) {
          const trial = measure(
            best.percentages.with(index, Math.round(best.percentages[index] * factor)),
          );
          if (trial.time > best.time * (1 - MARGIN)) break;
          best = trial;
        }
        if (best !== before) break;
      }
    }
    console.log(`{${bits}, ${best.used.join(', ')}},  // ${best.time.toPrecision(3)} ms`);
  }
}
