import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Compiles our driver against the FLINT 3 that is installed under `prefix`, and returns it. */
export function compileDriver(prefix: string): string {
  const program = inBench('build/flint');
  const lib = join(prefix, 'lib');
  mkdirSync(dirname(program), { recursive: true });
  const flags = ['-O2', `-I${join(prefix, 'include')}`, `-L${lib}`, `-Wl,-rpath,${lib}`];
  const libraries = ['-lflint', '-lmpfr', '-lgmp', '-lm'];
  const sources = readdirSync(inBench('peer'))
    .filter((name) => name.endsWith('.c'))
    .map((name) => inBench(`peer/${name}`));
  execFileSync(process.env.CC ?? 'cc', [...flags, ...sources, '-o', program, ...libraries], {
    stdio: 'inherit',
  });
  return program;
}
