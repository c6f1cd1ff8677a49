// Compiles the kernels for a target whose size_t and long have 32 bits, as WebAssembly's do. x32 is such a
// target with 128-bit integers, and GMP's header gives it 64-bit limbs on request. Nothing is linked or run.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run, succeeds } from './process.mjs';
import { ensureTools } from './system.mjs';

const TARGET = [
  '-mx32',
  '-std=c++20',
  '-fsyntax-only',
  '-D_LONG_LONG_LIMB',
  '-idirafter/usr/include/x86_64-linux-gnu',
];
const ERRORS = ['overflow', 'shift-count-overflow', 'shift-overflow', 'narrowing'];

/** What needs Node's headers, doctest, or an instruction set that such a target lacks. */
const LEFT_OUT = /^(node|tests)\/|^vector\/avx/;

/**
 * @param {string} native The folder of the kernels.
 * @param {string} generated The folder where CMake has written what they include.
 */
export function checkNarrowTarget(native, generated) {
  if (process.arch === 'x64' && succeeds('apt-get', ['--version'])) ensureTools(['multilib']);
  if (!succeeds('g++', [...TARGET, '-x', 'c++', '-'], '#include <gmpxx.h>')) {
    console.error(
      'Skipping the check for 32-bit sizes, which needs multilib support in g++ on x64.',
    );
    return;
  }
  console.error('Compiling the kernels with 32-bit sizes…');
  const sources = readdirSync(native, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.cpp') && !LEFT_OUT.test(file))
    .map((file) => join(native, file));
  const errors = ERRORS.map((warning) => `-Werror=${warning}`);
  run('g++', [...TARGET, ...errors, `-I${native}`, `-I${generated}`, ...sources]);
}
