// npm run bench [-- PREFIX…]: times the jobs whose names start with a prefix, each in a fresh
// process, beside the FLINT under FLINT_PREFIX if that is set. CHERT_THREADS applies to both.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { capabilities } from '@chert/core-native';
import { compileDriver } from './flint.js';
import { JOBS } from './jobs.js';

const threads = (process.env.CHERT_THREADS ??= '1');
const prefixes = process.argv.slice(2);
const jobs = JOBS.filter(
  ({ name }) => prefixes.length === 0 || prefixes.some((p) => name.startsWith(p)),
);
if (jobs.length === 0) {
  console.error(
    `No job starts with that. The jobs are:\n${JOBS.map(({ name }) => name).join('\n')}`,
  );
  process.exit(1);
}
const driver = process.env.FLINT_PREFIX ? compileDriver(process.env.FLINT_PREFIX) : undefined;

function measure(program: string, args: string[]): { seconds: number; check: string } {
  const [seconds, check] = execFileSync(program, args, { encoding: 'utf8' }).trim().split(' ');
  return { seconds: Number(seconds), check };
}

function formatTime(seconds: number): string {
  const scale = Math.min(Math.max(Math.ceil(-Math.log10(seconds) / 3), 0), 3);
  return `${(seconds * 1000 ** scale).toPrecision(3)} ${['s', 'ms', 'µs', 'ns'][scale]}`;
}

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(10)).join(''));
}

console.log(`${capabilities().isa}, ${threads} thread(s)`);
if (driver) printRow('job', 'Chert', 'FLINT', 'ratio', 'target');
else console.log('Set FLINT_PREFIX to compare with FLINT 3 and to check the results against it.');

for (const { name, target, kind, size, n, cold } of jobs) {
  const ours = measure(process.execPath, [
    fileURLToPath(new URL('measure.js', import.meta.url)),
    name,
  ]);
  if (!driver) {
    printRow(name, formatTime(ours.seconds));
    continue;
  }
  const theirs = measure(driver, [kind, String(size), String(n), cold ? 'cold' : 'warm', threads]);
  const ratio = theirs.seconds / ours.seconds;
  const verdict = ours.check !== theirs.check ? 'WRONG' : ratio < (target ?? 0) ? 'short' : '';
  if (verdict === 'WRONG') process.exitCode = 1;
  const times = [ours.seconds, theirs.seconds].map(formatTime);
  printRow(name, ...times, ratio.toFixed(2), String(target ?? '-'), verdict);
}
