// The tools and libraries that npm cannot supply.
import { Failure, run, succeeds } from './process.mjs';

/** @typedef {'compiler' | 'cmake' | 'gmp' | 'doctest' | 'mpmath' | 'multilib'} Need */

/** @type {(source: string) => boolean} */
const compiles = (source) =>
  succeeds(
    process.env.CXX ?? 'c++',
    ['-std=c++20', '-fsyntax-only', '-I/opt/homebrew/include', '-x', 'c++', '-'],
    source,
  );

/** A Python that has mpmath. The system's packages are for its own, which need not be the first on the PATH. */
export function pythonWithMpmath() {
  const candidates = [process.env.PYTHON ?? [], 'python3', '/usr/bin/python3'].flat();
  return candidates.find((python) => succeeds(python, ['-c', 'import mpmath']));
}

/** @type {Record<Need, { label: string, present: () => boolean }>} */
const NEEDS = {
  compiler: {
    label: 'a C++20 compiler with make',
    present: () =>
      compiles('#include <span>\nstd::span<int> s;') && succeeds('make', ['--version']),
  },
  cmake: { label: 'CMake', present: () => succeeds('cmake', ['--version']) },
  gmp: { label: 'GMP', present: () => compiles('#include <gmpxx.h>') },
  doctest: { label: 'doctest', present: () => compiles('#include <doctest/doctest.h>') },
  multilib: {
    label: 'the x32 headers of g++',
    present: () =>
      succeeds('g++', ['-mx32', '-fsyntax-only', '-x', 'c++', '-'], '#include <vector>'),
  },
  mpmath: { label: 'Python with mpmath', present: () => pythonWithMpmath() !== undefined },
};

/**
 * @typedef {object} Manager
 * @property {string} program
 * @property {string[]} [refresh]
 * @property {string[]} install
 * @property {Partial<Record<Need, string>>} packages
 */

/** @type {Manager[]} */
const MANAGERS = [
  {
    program: 'apt-get',
    refresh: ['update'],
    install: ['install', '-y'],
    packages: {
      compiler: 'g++ make',
      cmake: 'cmake',
      gmp: 'libgmp-dev',
      doctest: 'doctest-dev',
      mpmath: 'python3-mpmath',
      multilib: 'g++-multilib',
    },
  },
  {
    program: 'dnf',
    install: ['install', '-y'],
    packages: {
      compiler: 'gcc-c++ make',
      cmake: 'cmake',
      gmp: 'gmp-devel',
      doctest: 'doctest-devel',
      mpmath: 'python3-mpmath',
    },
  },
  {
    program: 'pacman',
    install: ['-S', '--needed', '--noconfirm'],
    packages: {
      compiler: 'gcc make',
      cmake: 'cmake',
      gmp: 'gmp',
      doctest: 'doctest',
      mpmath: 'python-mpmath',
    },
  },
  {
    program: 'apk',
    install: ['add'],
    packages: {
      compiler: 'g++ make',
      cmake: 'cmake',
      gmp: 'gmp-dev',
      doctest: 'doctest-dev',
      mpmath: 'py3-mpmath',
    },
  },
  {
    // Homebrew itself needs Apple's compiler, so that is there already.
    program: 'brew',
    install: ['install'],
    packages: { compiler: 'make', cmake: 'cmake', gmp: 'gmp', doctest: 'doctest' },
  },
];

/**
 * Installs what is missing if that needs no password, and otherwise fails with the command to run.
 *
 * @param {Need[]} needs
 */
export function ensureTools(needs) {
  const missing = needs.filter((need) => !NEEDS[need].present());
  if (missing.length === 0) return;
  const labels = missing.map((need) => NEEDS[need].label).join(', ');
  const manager = MANAGERS.find(({ program }) => succeeds(program, ['--version']));
  if (!manager || !missing.every((need) => manager.packages[need]))
    throw new Failure(`Chert needs ${labels}. Install them, and run this again.`);

  const packages = missing.flatMap((need) => manager.packages[need]?.split(' ') ?? []);
  const steps = [...(manager.refresh ? [manager.refresh] : []), [...manager.install, ...packages]];
  const needsSudo = manager.program !== 'brew' && process.getuid?.() !== 0;
  const command = steps
    .map((args) => [...(needsSudo ? ['sudo'] : []), manager.program, ...args].join(' '))
    .join(' && ');
  const advice = `Chert needs ${labels}. Run this, and then try again:\n\n  ${command}\n`;
  if (needsSudo && !succeeds('sudo', ['-n', 'true'])) throw new Failure(advice);

  console.error(`Installing ${labels}…`);
  const [program, ...prefix] = needsSudo ? ['sudo', '-n', manager.program] : [manager.program];
  // One unreachable source fails a refresh, though the packages may well be had from the others.
  if (manager.refresh) succeeds(program, [...prefix, ...manager.refresh]);
  try {
    run(program, [...prefix, ...manager.install, ...packages], {
      env: { DEBIAN_FRONTEND: 'noninteractive' },
    });
  } catch (error) {
    throw new Failure(`${/** @type {Failure} */ (error).message}\n\n${advice}`);
  }
}
