import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Task } from './jobs.js';
import { ROOT, runTimer, type Timing } from './timing.js';

/** FLINT's best time for a task over so many seconds. With 0, it is done once. */
export type Driver = (task: Task, seconds: number) => Timing;

/** Compiles our driver against the FLINT 3 that is installed under `prefix`. */
export function compileDriver(prefix: string): Driver {
  const program = join(ROOT, 'bench/build/flint');
  const lib = join(prefix, 'lib');
  mkdirSync(dirname(program), { recursive: true });
  const flags = ['-O2', `-I${join(prefix, 'include')}`, `-L${lib}`, `-Wl,-rpath,${lib}`];
  const libraries = ['-lflint', '-lmpfr', '-lgmp', '-lm'];
  const sources = readdirSync(join(ROOT, 'bench/peer'))
    .filter((name) => name.endsWith('.c'))
    .map((name) => join(ROOT, 'bench/peer', name));
  execFileSync(process.env.CC ?? 'cc', [...flags, ...sources, '-o', program, ...libraries], {
    stdio: 'inherit',
  });
  return ({ kind, size, n }, seconds) =>
    runTimer(program, [kind, size, n, seconds, process.env.CHERT_THREADS].map(String));
}
