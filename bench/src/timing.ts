// Timings that other processes take, and how they are printed.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Timing {
  readonly seconds: number;
  /** A digest of the result. */
  readonly check: string;
}

export function runTimer(program: string, args: readonly string[]): Timing {
  const output = execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
  const [seconds, check] = output.trim().split(' ');
  return { seconds: Number(seconds), check };
}

/** Times a job in a fresh process: with the Chert of a checkout, or with a peer in JavaScript. */
export function timeInNode(name: string, checkout = ROOT, ...peer: string[]): Timing {
  return runTimer(process.execPath, [join(checkout, 'bench/dist/measure.js'), name, ...peer]);
}

export function formatTime(seconds: number): string {
  const rounded = Number(seconds.toPrecision(3));
  const scale = Math.min(Math.max(Math.ceil(-Math.log10(rounded) / 3), 0), 3);
  return `${(rounded * 1000 ** scale).toPrecision(3)} ${['s', 'ms', 'µs', 'ns'][scale]}`;
}

export function printRow(name: string, cells: readonly string[], note = ''): void {
  const row = name.padEnd(24) + cells.map((cell) => cell.padStart(10)).join('');
  console.log(`${row}  ${note}`.trimEnd());
}
