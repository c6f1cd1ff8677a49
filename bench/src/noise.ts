// Telling a slowdown from the noise of a busy machine.

/** Two builds of the same code can differ by this much, through the layout of code and memory. */
const TOLERANCE = 1.05;

function quantile(times: readonly number[], fraction: number): number {
  return times.toSorted((a, b) => a - b)[Math.round(fraction * (times.length - 1))];
}

export const median = (times: readonly number[]): number => quantile(times, 0.5);

/** Whether the faster quarter of the new times lies clearly above the slower quarter of the old. */
export function isSlower(after: readonly number[], before: readonly number[]): boolean {
  return quantile(after, 0.25) > TOLERANCE * quantile(before, 0.75);
}
