// This checkout beside another commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Job } from './jobs.js';
import { isSlower, median } from './noise.js';
import { formatTime, printRow, ROOT, timeInNode } from './timing.js';

const ROUNDS = 5;

/** The folder where that commit is built, and kept for the next comparison. */
function buildCommit(commit: string): string {
  const folder = join(ROOT, 'bench/build/commits', commit);
  if (!existsSync(join(folder, 'package.json'))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('git', ['clone', '--quiet', '--no-checkout', ROOT, folder]);
    execFileSync('git', ['checkout', '--quiet', commit], { cwd: folder });
  }
  execFileSync(process.execPath, ['tools/run.mjs', 'build'], { cwd: folder, stdio: 'inherit' });
  return folder;
}

/** Prints the row of a job, and says whether it is as fast as before, with the same result. */
function compareJob(name: string, folder: string): boolean {
  const [before, after]: number[][] = [[], []];
  const checks = new Set<string>();
  // A job that looks slower gets as many rounds again.
  while (before.length < ROUNDS || (before.length < 2 * ROUNDS && isSlower(after, before))) {
    const [old, current] = [timeInNode(name, folder), timeInNode(name)];
    before.push(old.seconds);
    after.push(current.seconds);
    checks.add(old.check).add(current.check);
  }
  const slower = isSlower(after, before);
  const speed = slower ? 'SLOWER' : isSlower(before, after) ? 'faster' : '';
  const medians = [median(before), median(after)];
  const cells = [...medians.map(formatTime), (medians[0] / medians[1]).toFixed(2)];
  printRow(name, cells, checks.size > 1 ? 'THE RESULTS DIFFER' : speed);
  return !slower && checks.size === 1;
}

/** Whether no job has become slower. */
export function compareWithCommit(jobs: readonly Job[], ref: string): boolean {
  const query = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
  const { stdout, status } = spawnSync('git', query, { cwd: ROOT, encoding: 'utf8' });
  if (status !== 0) {
    console.error(`There is no commit ${ref}.`);
    return false;
  }
  const folder = buildCommit(stdout.trim());
  const known = readFileSync(join(folder, 'bench/src/jobs.ts'), 'utf8');
  let passed = true;
  printRow('job', [ref.slice(0, 9), 'now', 'speed-up']);
  for (const { name } of jobs) {
    if (!known.includes(`'${name}'`)) printRow(name, [], 'new');
    else if (!compareJob(name, folder)) passed = false;
  }
  return passed;
}
