// Looks between the benchmark's points for cliffs: sizes where the time jumps, or lies far behind FLINT's.
import { prevPrime } from '@chert/integer';
import type { Driver } from './flint.js';
import { prepare, type Task } from './jobs.js';
import { formatTime, printRow } from './timing.js';

interface Sweep extends Omit<Task, 'size'> {
  readonly name: string;
  readonly sizes: readonly [first: number, last: number];
}

/** A cliff is where a tenth more input costs over half more time, or FLINT is three times as fast. */
const STEP = 1.1;
const JUMP = 1.5;
const BEHIND = 3;
/** A call that is quicker than this is mostly the cost of calling. */
const NOTICEABLE = 10e-6;
/** Sizes double once a call takes the first of these, and end at the second. */
const [SLOW, TOO_SLOW] = [0.01, 0.5];
const [GLANCE, CLOSER_LOOK] = [0.01, 0.1];

const MODULUS_BITS = [2, 8, 31, 50, 64, 128, 256];
const MODULAR = [
  'polyMul',
  'polyMulShort',
  'polyMulTenth',
  'polyDivide',
  'polyGcd',
  'polyEvaluate',
  'polyFactor',
  'matrixMul',
] as const;

function over(kind: Task['kind'], n = 0n, label = '', first = 1, last = 1e6): Sweep {
  return { name: label ? `${kind}.${label}` : kind, kind, n, sizes: [first, last] };
}

export const SWEEPS: readonly Sweep[] = [
  ...MODULAR.flatMap((kind) =>
    MODULUS_BITS.map((bits) => over(kind, prevPrime(2n ** BigInt(bits)), `p${bits}`, 2)),
  ),
  ...[8n, 64n, 1000n].map((bits) => over('integerPolyMul', bits, `b${bits}`)),
  ...[8n, 64n, 1000n].map((bits) => over('det', bits, `b${bits}`)),
  ...(['mul', 'divide', 'isqrt', 'gcd', 'format', 'modPow'] as const).map((kind) =>
    over(kind, 0n, '', 64, 64e6),
  ),
  ...(['ballExp', 'ballGamma', 'ballErf'] as const).map((kind) => over(kind, 0n, '', 64)),
];

function bestTime(run: () => unknown, budget: number): number {
  const end = performance.now() + 1000 * budget;
  let best = Infinity;
  for (let repeats = 1, batches = 0; batches < 2 || performance.now() < end; batches++) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) run();
    const elapsed = (performance.now() - start) / 1000;
    best = Math.min(best, elapsed / repeats);
    if (elapsed < budget / 100) repeats *= 2;
  }
  return best;
}

/** Prints each cliff, and says whether all results agreed with FLINT's. */
function sweepOne({ name, kind, n, sizes }: Sweep, flint: Driver | undefined): boolean {
  let previous: { size: number; run: () => unknown; seconds: number } | undefined;
  let [size, agrees] = [sizes[0], true];
  for (;;) {
    const job = prepare({ kind, size, n });
    const run = (): unknown => job.run();
    const theirs = flint?.({ kind, size, n }, GLANCE);
    const isStep = previous && size <= Math.ceil(STEP * previous.size) && previous.size >= 10;
    const jump = (time: number): number => (isStep ? time / previous!.seconds : 1);
    const lag = (time: number): number =>
      theirs && theirs.seconds > NOTICEABLE ? time / theirs.seconds : 1;
    const isCliff = (time: number): boolean => jump(time) > JUMP || lag(time) > BEHIND;

    let seconds = bestTime(run, GLANCE);
    if (isCliff(seconds)) {
      seconds = bestTime(run, CLOSER_LOOK);
      if (previous) previous.seconds = bestTime(previous.run, CLOSER_LOOK);
    }
    const notes = [
      jump(seconds) > JUMP && `${jump(seconds).toFixed(1)}× the time of ${previous!.size}`,
      lag(seconds) > BEHIND && `${lag(seconds).toFixed(1)}× FLINT's time`,
    ].filter(Boolean);
    if (theirs && theirs.check !== String(job.check(run()))) {
      notes.push('THE RESULTS DIFFER');
      agrees = false;
    }
    if (notes.length > 0) printRow(name, [String(size), formatTime(seconds)], notes.join('; '));

    const longest = Math.max(seconds, theirs?.seconds ?? 0);
    if (size === sizes[1] || longest > TOO_SLOW) break;
    previous = { size, run, seconds };
    const next = longest > SLOW ? 2 * size : Math.max(Math.floor(STEP * size), size + 1);
    size = Math.min(next, sizes[1]);
  }
  console.log(`${name}: swept up to ${size}`);
  return agrees;
}

export function sweep(sweeps: readonly Sweep[], flint: Driver | undefined): boolean {
  return sweeps.map((each) => sweepOne(each, flint)).every(Boolean);
}
