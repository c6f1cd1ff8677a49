// Looks between the benchmark's points for cliffs: sizes where the time jumps, or lies far behind FLINT's.
import { prevPrime } from '@chert/integer';
import type { Driver } from './flint.js';
import { prepare, type Task } from './jobs.js';
import type { Prepared } from './kinds/prepared.js';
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
const [GLANCE, CLOSER_LOOK] = [0.005, 0.1];
const LOOKS = 6;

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

/** One size of a sweep, and the best times that have been seen for it. */
class Point {
  ours = Infinity;
  theirs: number | undefined;
  agrees = true;
  private readonly job: Prepared;

  constructor(
    readonly task: Task,
    flint: Driver | undefined,
  ) {
    this.job = prepare(task);
    this.timeOurs(GLANCE);
    const peer = flint?.(task, GLANCE);
    this.theirs = peer?.seconds;
    if (peer) this.agrees = peer.check === String(this.job.check(this.job.run()));
  }

  timeOurs(budget: number): void {
    const seconds = bestTime(() => this.job.run(), budget);
    this.ours = Math.min(this.ours, seconds);
  }

  get lag(): number {
    return this.theirs && this.theirs > NOTICEABLE ? this.ours / this.theirs : 1;
  }
}

/** The time of factoring depends more on the factors than on the size. */
function jumpFrom(previous: Point | undefined, { task, ours }: Point): number {
  if (!previous || previous.task.size < 10 || task.kind === 'polyFactor') return 1;
  return task.size <= Math.ceil(STEP * previous.task.size) ? ours / previous.ours : 1;
}

/** Noise only adds time, so a cliff counts if it outlasts several more looks. */
function cliffsAt(point: Point, previous: Point | undefined): string[] {
  for (let look = 0; ; look++) {
    const [jump, { lag }] = [jumpFrom(previous, point), point];
    const notes = [
      ...(jump > JUMP ? [`${jump.toFixed(1)}× the time of ${previous!.task.size}`] : []),
      ...(lag > BEHIND ? [`${lag.toFixed(1)}× FLINT's time`] : []),
    ];
    if (notes.length === 0 || look === LOOKS) return notes;
    point.timeOurs(CLOSER_LOOK);
  }
}

/** Prints each cliff, and says whether all results agreed with FLINT's. */
function sweepOne({ name, kind, n, sizes }: Sweep, flint: Driver | undefined): boolean {
  let previous: Point | undefined;
  let [size, agrees] = [sizes[0], true];
  for (;;) {
    const point = new Point({ kind, size, n }, flint);
    const notes = cliffsAt(point, previous);
    if (!point.agrees) notes.push('THE RESULTS DIFFER');
    agrees &&= point.agrees;
    if (notes.length > 0) printRow(name, [String(size), formatTime(point.ours)], notes.join('; '));

    const longest = Math.max(point.ours, point.theirs ?? 0);
    if (size === sizes[1] || longest > TOO_SLOW) break;
    previous = point;
    const next = longest > SLOW ? 2 * size : Math.max(Math.floor(STEP * size), size + 1);
    size = Math.min(next, sizes[1]);
  }
  console.log(`${name}: swept up to ${size}`);
  return agrees;
}

export function sweep(sweeps: readonly Sweep[], flint: Driver | undefined): boolean {
  return sweeps.map((each) => sweepOne(each, flint)).every(Boolean);
}
