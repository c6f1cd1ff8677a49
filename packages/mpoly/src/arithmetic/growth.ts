// Refuses a quotient at once, where it would run on across a long gap in the dividend.
import { checkSize, type Measurer, Size } from '@chert/ring/internal/limits';
import { growthFrom, rehearse } from '@chert/ring/internal/storage';
import type { Sparse } from '../sparse/sparse.js';

export const SPARSE_SIZES: Measurer<Sparse<unknown>> = { measure: (f, size) => f.addTo(size) };

/** A shorter gap is crossed in no time, unless the coefficients are huge. */
const LEAST_GAP = 512;
/** The most terms of a quotient. */
const MAX_TERMS = 2 ** 24;

/** Divides by the one divisor that is being watched. */
type Division<E> = (f: Sparse<E>) => readonly Sparse<E>[];

function exponentsAt(f: Sparse<unknown>, i: number): readonly bigint[] {
  return f.slice(i, i + 1).degrees;
}

/** The first i at which the exponent of v falls by more than `gap`. It never rises, and ends at 0. */
function termBeforeGap(f: Sparse<unknown>, v: number, gap: bigint): number | undefined {
  const exponent = (i: number): bigint => (i < f.length ? exponentsAt(f, i)[v] : 0n);
  for (let i = 0; i < f.length && exponent(i) > gap; i++) {
    if (exponent(i) - exponent(i + 1) > gap) return i;
  }
  return undefined;
}

/**
 * Unless g divides the terms of f above a gap in the leading variable, what they leave is carried down
 * through the whole gap, and gives terms of the quotient all the way. That ends early only if another
 * variable runs out, or in an exact division passes its bound.
 */
export function checkQuotient<E>(
  f: Sparse<E>,
  g: Sparse<E>,
  divide: Division<E>,
  bound?: readonly bigint[],
): void {
  const v = f.degrees.findIndex((degree) => degree > 0n);
  // Only a dividend that is mostly gaps is worth the search.
  if (v < 0 || f.degrees[v] < LEAST_GAP * f.length || g.length < 2 || g.degrees[v] <= 0n) return;
  const last = termBeforeGap(f, v, f.degrees[v] / BigInt(2 * f.length));
  if (last === undefined || exponentsAt(g, 0)[v] !== g.degrees[v]) return;
  const [above, stride] = [exponentsAt(f, last)[v], g.degrees[v]];
  const below = last + 1 < f.length ? exponentsAt(f, last + 1)[v] : 0n;
  if (above - below < 64n * (f.degrees[v] - above + stride)) return;
  const top = f.slice(0, last + 1).unshift(f.variable(v, above).degrees);

  let goal = Math.min(Number((above - below) / stride), Number.MAX_SAFE_INTEGER);
  let before: readonly bigint[] | undefined;
  const trial = (steps: number): Sparse<E> | undefined => {
    const [q, r] = divide(top.shift(f.variable(v, stride * BigInt(steps)).degrees));
    // A remainder that has been left behind shows that the quotient has stopped, or is not exact.
    if (!r || q.isZero() || r.isZero() || r.degrees[v] >= stride) return undefined;
    const now = exponentsAt(q, q.length - 1);
    for (const [u, e] of now.entries()) {
      const rate = u === v || !before ? 0 : Number(e - before[u]) / (steps / 2);
      if (rate < 0) goal = Math.min(goal, steps + Number(e) / -rate);
      if (rate > 0 && bound) goal = Math.min(goal, steps + Number(bound[u] - e) / rate);
    }
    before = now;
    return steps < goal / 8 ? q : undefined;
  };
  if (!trial(2) || !trial(4) || !trial(8)) return;
  // Where no coefficient can fail to divide, each step gives a term. The goal itself is an estimate.
  const alwaysDivides = f.base.is('field') === true || f.base.tryInv(g.lead) !== undefined;
  if (alwaysDivides && goal > 2 * MAX_TERMS) checkSize('div', goal, MAX_TERMS, 'terms');
  const growth = growthFrom<Sparse<E>>(SPARSE_SIZES, f.base, 2, () =>
    Size.of(SPARSE_SIZES, [top, g]),
  );
  before = undefined;
  // Until it is longer than its operands, a quotient may still come out even.
  const span = Number((top.degrees[v] + stride) / stride);
  const isTransient = (q: Sparse<E>, size: Size, steps: number): boolean =>
    steps < span || growth.isTransient!(q, size, steps);
  const stepBytes = Size.of(SPARSE_SIZES, [g], true).bytes;
  rehearse({ ...growth, isTransient, variables: g.used.length - 1 }, goal, stepBytes, trial);
}
