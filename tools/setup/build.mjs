import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { generateBoundary } from '../kernels/generate.mjs';
import { installDependencies } from './dependencies.mjs';
import { bin, inRoot, run, succeeds } from './process.mjs';
import { filesIn, projects, unlessFresh } from './sources.mjs';
import { checkNarrowTarget } from './narrow.mjs';
import { ensureTools } from './system.mjs';

export const CORE = 'packages/core-native';
export const ADDON = `${CORE}/build/addon/Release`;
const JOBS = String(availableParallelism());

export function buildAll() {
  installDependencies();
  generateBoundary();
  buildTypeScript();
  buildAddon();
}

/** @type {() => typeof import('../../packages/core-native/dist/doctor.js')} What the built loader knows of builds. */
export const variants = () => createRequire(import.meta.url)(inRoot(CORE, 'dist/doctor.js'));

/** @type {(folder: string, label: 'cpu' | 'cuda', origin: 'prebuilt' | 'source') => void} */
export function writeVariant(folder, label, origin) {
  const { thisMachine, variantFor } = variants();
  const variant = variantFor(thisMachine(), label, origin);
  writeFileSync(join(folder, 'variant.json'), `${JSON.stringify(variant, undefined, 2)}\n`);
}

function buildAddon() {
  const step = {
    name: 'addon',
    message: 'Building the native core…',
    inputs: [`${CORE}/CMakeLists.txt`, `${CORE}/native`],
    outputs: [`${ADDON}/chert.node`, `${ADDON}/variant.json`],
  };
  unlessFresh(step, () => {
    ensureTools(['compiler', 'cmake', 'gmp']);
    if (process.platform === 'win32') return buildAddonWithMinGw();
    // Unlike `build`, `compile` starts afresh if the old configuration no longer works.
    const args = ['compile', '--out', 'build/addon', '--parallel', JOBS];
    run(bin('cmake-js', CORE), args, { cwd: inRoot(CORE) });
    writeVariant(inRoot(ADDON), 'cpu', 'source');
  });
}

/** cmake-js would choose MSVC, which cannot compile the kernels. */
function buildAddonWithMinGw() {
  const folders = ['node-api-headers/include', 'node-api-headers/def'];
  const headers = folders.map((folder) => inRoot(CORE, 'node_modules', folder)).join(';');
  const options = [
    '-DCMAKE_BUILD_TYPE=Release',
    '-DCMAKE_LIBRARY_OUTPUT_DIRECTORY=Release',
    `-DCHERT_NODE_HEADERS=${headers}`,
  ];
  run('cmake', ['-S', inRoot(CORE), '-B', inRoot(ADDON, '..'), '-GNinja', ...options]);
  run('cmake', ['--build', inRoot(ADDON, '..')]);
  writeVariant(inRoot(ADDON), 'cpu', 'source');
}

export const hasCudaCompiler = () =>
  process.platform === 'linux' && succeeds('nvcc', ['--version']);

/** Links the addon's objects again with the CUDA kernels, and returns the folder of that build. */
export function buildCudaAddon() {
  const { thisMachine, variantFor } = variants();
  const architectures = variantFor(thisMachine(), 'cuda', 'source').cudaArchitectures.join(';');
  const folder = inRoot(ADDON, '..');
  console.error('Building the CUDA variant…');
  run('cmake', ['-S', inRoot(CORE), '-B', folder, `-DCMAKE_CUDA_ARCHITECTURES=${architectures}`]);
  run('cmake', ['--build', folder, '--target', 'chert-cuda', '--parallel', JOBS]);
  writeVariant(join(folder, 'cuda'), 'cuda', 'source');
  return join(folder, 'cuda');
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
      'tools/compile.mjs',
      ...projects().flatMap(filesIn).filter(isSource),
    ],
    outputs: projects().map((folder) => join(folder, 'dist')),
  };
  unlessFresh(step, () =>
    run(bin('nx'), ['run-many', '--target=build', '--exclude=chert', '--output-style=static'], {
      env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
    }),
  );
}

/**
 * Builds the kernels' own tests, and returns their program.
 *
 * @param {string} sanitizers As for -fsanitize, or `none`.
 * @param {string} target
 * @param {string[]} crossOptions For CMake, if that is not this machine.
 */
export function buildNativeTests(sanitizers, target = process.arch, crossOptions = []) {
  const folder = inRoot(CORE, 'build', `tests-${target}-${sanitizers.replaceAll(',', '-')}`);
  const option =
    sanitizers === 'none' ? '-DCMAKE_BUILD_TYPE=Release' : `-DCHERT_SANITIZE=${sanitizers}`;
  generateBoundary();
  console.error(`Building the kernel tests for ${target} (sanitizers: ${sanitizers})…`);
  run('cmake', ['-S', inRoot(CORE), '-B', folder, option, ...crossOptions]);
  if (crossOptions.length === 0)
    checkNarrowTarget(inRoot(CORE, 'native'), join(folder, 'generated'));
  run('cmake', ['--build', folder, '--parallel', JOBS]);
  return join(folder, 'kernel-tests');
}
