// The cutoffs of @chert/arith: each method is forced in turn.
import { bellTable, bernoulliTable, stirling2 } from '@chert/arith';
import { cutoffs } from '@chert/arith/internal';
import { crossover, nanoseconds, sizes } from './crossover.js';

function tune(
  name: keyof typeof cutoffs,
  all: number[],
  forced: number[],
  run: (n: number) => unknown,
): void {
  const before = cutoffs[name];
  const [first, second] = forced.map((value) => {
    cutoffs[name] = value;
    return all.map((n) => nanoseconds(() => run(n), 2));
  });
  cutoffs[name] = before;
  console.log(`${name} = ${before}: measured ${crossover(all, first, second)}`);
}

export function tuneSequences(): void {
  tune('modularBellTable', sizes(100, 1500), [Infinity, 0], bellTable);
  tune('stirlingDirectSum', sizes(5, 300), [Infinity, 0], (k) => stirling2(2000, k));
  tune('modularBernoulliTable', [1000, 4000, 16_000], [Infinity, 0], bernoulliTable);
}
