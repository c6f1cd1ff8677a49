// Chert beside FLINT, and beside what a JavaScript programmer would otherwise use.
import type { Driver } from './flint.js';
import type { Job } from './jobs.js';
import { peersOf } from './peers.js';
import { formatTime, printRow, ROOT, timeInNode, type Timing } from './timing.js';

/** FLINT's time divided by ours. */
export interface Ratio {
  readonly name: string;
  readonly ratio: number;
}

export function geometricMean(ratios: readonly Ratio[]): number {
  return Math.exp(ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length);
}

/** Jobs quicker than this many seconds get a second turn, as a shared machine's speed drifts. */
const QUICK = 3;

/** The best of each side, in alternation. */
function timeBoth(job: Job, flint: Driver | undefined): [ours: Timing, theirs?: Timing] {
  const turn = (): [Timing, Timing?] => [timeInNode(job.name), flint?.(job, job.cold ? 0 : 1)];
  const better = (a: Timing, b: Timing): Timing => (a.seconds <= b.seconds ? a : b);
  const [ours, theirs] = turn();
  if (!theirs || ours.seconds > QUICK) return [ours, theirs];
  const [oursAgain, theirsAgain] = turn();
  return [better(ours, oursAgain), better(theirs, theirsAgain!)];
}

export function compareWithPeers(
  jobs: readonly Job[],
  flint: Driver | undefined,
): { ratios: Ratio[]; allAgree: boolean } {
  const ratios: Ratio[] = [];
  let allAgree = true;
  printRow('job', flint ? ['Chert', 'FLINT', 'ratio', 'target'] : ['Chert']);
  for (const job of jobs) {
    const { name, target } = job;
    const [ours, theirs] = timeBoth(job, flint);
    const cells = [formatTime(ours.seconds)];
    const notes: string[] = [];
    const checks = new Set([ours.check]);
    if (theirs) {
      const ratio = theirs.seconds / ours.seconds;
      cells.push(formatTime(theirs.seconds), ratio.toFixed(2), String(target ?? '-'));
      if (ratio < (target ?? 0)) notes.push('short');
      if (job.isHeadline) ratios.push({ name, ratio });
      checks.add(theirs.check);
    }
    for (const peer of Object.keys(peersOf(job))) {
      const other = timeInNode(name, ROOT, peer);
      notes.push(`${peer}: ${formatTime(other.seconds)}`);
      checks.add(other.check);
    }
    if (checks.size > 1) notes.push('THE RESULTS DIFFER');
    allAgree &&= checks.size === 1;
    printRow(name, cells, notes.join('; '));
  }
  if (ratios.length > 1)
    console.log(`Geometric mean of ${ratios.length} jobs: ${geometricMean(ratios).toFixed(2)}`);
  return { ratios, allAgree };
}
