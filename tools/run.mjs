// The npm scripts. Each does the set-up that it needs, so a fresh clone needs only Node and npm.
import { testEmulated } from './emulate.mjs';
import { pack, prepareForGit, publish } from './pack/pack.mjs';
import { buildAll, buildCudaAddon, buildNativeTests, hasCudaCompiler } from './setup/build.mjs';
import { installDependencies } from './setup/dependencies.mjs';
import { bin, Failure, inRoot, run } from './setup/process.mjs';
import { cppFiles, projects } from './setup/sources.mjs';
import { ensureTools, pythonWithMpmath } from './setup/system.mjs';

/** @type {(script: string, args: string[], cwd?: string) => void} */
const node = (script, args, cwd) =>
  run(process.execPath, [inRoot(script), ...args], { cwd, foreground: true });

/** @type {(name: string, args: string[]) => void} */
const tool = (name, args) => run(bin(name), args, { foreground: true });

/** @type {(args: string[]) => void} */
const clangFormat = (args) =>
  run(bin('clang-format'), [...args, ...cppFiles()], { foreground: true });

async function refuseCycles() {
  // It needs rollup, which may only just have been installed.
  const { importCycles } = await import('./cycles.mjs');
  for (const project of projects().filter((path) => path.startsWith('packages'))) {
    const cycles = await importCycles(inRoot(project, 'src'));
    if (cycles.length === 0) continue;
    throw new Failure(
      `Modules of ${project} import one another at run time:\n${cycles.join('\n')}`,
    );
  }
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const commands = {
  build: buildAll,

  start(args) {
    buildAll();
    // npm runs scripts in the root, but a file name is relative to where the user typed it.
    const script = args.length > 0 ? 'packages/cli/dist/main.js' : 'examples/dist/tour.js';
    node(script, args, process.env.INIT_CWD);
  },

  test(args) {
    buildAll();
    tool('vitest', ['run', ...args]);
  },

  'test:native'([sanitizers = 'address,undefined', ...args]) {
    ensureTools(['compiler', 'cmake', 'gmp', 'doctest']);
    run(buildNativeTests(sanitizers), args, { foreground: true });
  },

  'test:install'(args) {
    buildAll();
    pack();
    tool('vitest', ['run', '--config', 'test/install/vitest.config.ts', ...args]);
  },

  'test:mpmath'(args) {
    ensureTools(['mpmath']);
    buildAll();
    process.env.PYTHON = pythonWithMpmath();
    node('test/mpmath/compare.mjs', args);
  },

  'test:emulated': testEmulated,

  'test:gpu'() {
    if (!hasCudaCompiler())
      throw new Failure("This needs NVIDIA's CUDA toolkit on Linux, with nvcc on the PATH.");
    buildAll();
    process.env.CHERT_NATIVE_PATH = buildCudaAddon();
    node('bench/dist/gpu.js', []);
  },

  pack() {
    buildAll();
    console.log(pack().join('\n'));
  },

  /** npm runs this when it installs from git. */
  prepare() {
    buildAll();
    prepareForGit();
  },

  publish,

  async lint() {
    buildAll();
    await refuseCycles();
    tool('eslint', ['.']);
    tool('prettier', ['--check', '--log-level', 'warn', '.']);
    tool('tsc', ['--project', 'tools']);
    clangFormat(['--dry-run', '--Werror']);
  },

  format() {
    installDependencies();
    tool('prettier', ['--write', '--log-level', 'warn', '.']);
    clangFormat(['-i']);
  },

  docs(args) {
    buildAll();
    tool('typedoc', args);
  },

  async api() {
    buildAll();
    // It needs TypeScript, which may only just have been installed.
    (await import('./api/report.mjs')).updateReports();
  },

  bench(args) {
    buildAll();
    node('bench/dist/main.js', args);
  },

  fuzz(args) {
    buildAll();
    node('test/fuzz/main.mjs', args);
  },

  tune(args) {
    buildAll();
    node('bench/dist/tune.js', args);
  },

  changeset(args) {
    installDependencies();
    tool('changeset', args);
  },
};

const [name, ...args] = process.argv.slice(2);
try {
  await commands[name](args);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  if (error.message) console.error(error.message);
  process.exitCode = error.status;
}
