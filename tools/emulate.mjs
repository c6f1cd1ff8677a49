// The kernels on other CPUs, under qemu-user. It needs Debian or Ubuntu on x64.
import { buildAll, buildNativeTests } from './setup/build.mjs';
import { Failure, inRoot, run, succeeds } from './setup/process.mjs';

const ADVICE = `This needs an emulator and a cross-compiler. Run this as root, and then try again:

  dpkg --add-architecture arm64 && apt-get update && apt-get install -y qemu-user g++-aarch64-linux-gnu libgmp-dev:arm64 doctest-dev
`;

/** An Intel Core 2: SSSE3, and nothing later. */
const OLD_CPU = ['-cpu', 'core2duo'];

/** Their huge operands take over a quarter of an hour under emulation. */
const WITHOUT_SLOW = ['--source-file-exclude=*/integers.cpp,*/offload.cpp'];

const CHECK = `
  import assert from 'node:assert/strict';
  import { capabilities, configure } from '@chert/core-native';
  import { factor, mul } from '@chert/integer';
  assert.deepEqual(capabilities().availableIsas, ['generic']);
  assert.throws(() => configure({ isa: 'avx2' }), { code: 'UNABLE' });
  const [a, b] = [3n ** 200000n, 7n ** 100000n];
  assert.ok(mul(a, b) === a * b);
  assert.equal(factor(2n ** 128n + 1n).factors[0][0], 59649589127497217n);`;

/** @param {string[]} options For the kernel tests, in place of the usual ones. */
export function testEmulated(options) {
  const args = options.length > 0 ? options : WITHOUT_SLOW;
  const compiler = 'aarch64-linux-gnu-g++';
  const hasGmp = succeeds(
    compiler,
    ['-std=c++20', '-fsyntax-only', '-x', 'c++', '-'],
    '#include <gmpxx.h>',
  );
  if (!hasGmp || !succeeds('qemu-aarch64', ['--version'])) throw new Failure(ADVICE);
  buildAll();

  console.error('The addon, on x64 without AVX…');
  run('qemu-x86_64', [...OLD_CPU, process.execPath, '--input-type=module', '-e', CHECK], {
    cwd: inRoot('examples'),
  });
  run('qemu-x86_64', [...OLD_CPU, buildNativeTests('none'), ...args], { foreground: true });

  const cross = [
    '-DCMAKE_SYSTEM_NAME=Linux',
    '-DCMAKE_SYSTEM_PROCESSOR=aarch64',
    `-DCMAKE_CXX_COMPILER=${compiler}`,
  ];
  run('qemu-aarch64', [buildNativeTests('none', 'aarch64', cross), ...args], { foreground: true });
}
