/** Holds the last result, so that the optimiser cannot drop the call. */
export const sink: { value?: unknown } = {};

/** The best time of a call in nanoseconds, over a few batches of about a millisecond. */
export function nanoseconds(call: () => unknown, batches = 5): number {
  let best = Infinity;
  for (let repeats = 1, done = 0; done < batches;) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) sink.value = call();
    const elapsed = performance.now() - start;
    if (elapsed < 0.5) {
      repeats *= 2;
      continue;
    }
    best = Math.min(best, (1e6 * elapsed) / repeats);
    done++;
  }
  return best;
}

/** Sizes from `from` to `to`, about 15% apart. */
export function sizes(from: number, to: number): number[] {
  const all: number[] = [];
  for (let size = from; size <= to; size = Math.ceil(size * 1.15)) all.push(size);
  return all;
}

/**
 * The size at which to switch methods: the one that loses least overall, which is robust against
 * noise and against the steps at powers of two. It is Infinity if the second method never pays.
 */
export function crossover(
  all: readonly number[],
  first: readonly number[],
  second: readonly number[],
): number {
  let [best, bestGain, gain] = [Infinity, 0, 0];
  for (let i = all.length - 1; i >= 0; i--) {
    gain += Math.log(first[i] / second[i]);
    if (gain > bestGain) [best, bestGain] = [all[i], gain];
  }
  return best;
}
