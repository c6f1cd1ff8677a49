import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { installDependencies } from './dependencies.mjs';
import { bin, inRoot, run } from './process.mjs';
import { filesIn, projects, unlessFresh } from './sources.mjs';
import { ensureTools } from './system.mjs';

const CORE = 'packages/core-native';
const JOBS = String(availableParallelism());

export function buildAll() {
  installDependencies();
  buildAddon();
  buildTypeScript();
}

function buildAddon() {
  const step = {
    name: 'addon',
    message: 'Building the native core…',
    inputs: [`${CORE}/CMakeLists.txt`, `${CORE}/native`],
    outputs: [`${CORE}/build/addon/Release/chert.node`],
  };
  unlessFresh(step, () => {
    ensureTools(['compiler', 'cmake', 'gmp']);
    // Unlike `build`, `compile` starts afresh if the old configuration no longer works.
    const args = ['compile', '--out', 'build/addon', '--parallel', JOBS];
    run(bin('cmake-js', CORE), args, { cwd: inRoot(CORE) });
  });
}

function buildTypeScript() {
  const isSource = (/** @type {string} */ file) =>
    /\.(ts|json)$/.test(file) && !/\.test\.ts$/.test(file);
  const step = {
    name: 'typescript',
    message: 'Compiling TypeScript…',
    inputs: [
      'tsconfig.base.json',
      'pnpm-lock.yaml',
      ...projects().flatMap(filesIn).filter(isSource),
    ],
    outputs: projects().map((folder) => join(folder, 'dist')),
  };
  unlessFresh(step, () =>
    run(bin('nx'), ['run-many', '--target=build', '--output-style=static'], {
      env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
    }),
  );
}

/**
 * Builds the kernels' own tests, and returns their program.
 *
 * @param {string} sanitizers As for -fsanitize, or `none`.
 */
export function buildNativeTests(sanitizers) {
  const folder = inRoot(CORE, 'build', `tests-${sanitizers.replaceAll(',', '-')}`);
  const option =
    sanitizers === 'none' ? '-DCMAKE_BUILD_TYPE=Release' : `-DCHERT_SANITIZE=${sanitizers}`;
  console.error(`Building the kernel tests (sanitizers: ${sanitizers})…`);
  run('cmake', ['-S', inRoot(CORE), '-B', folder, option]);
  run('cmake', ['--build', folder, '--parallel', JOBS]);
  return join(folder, 'kernel-tests');
}
