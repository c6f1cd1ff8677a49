// What the tests of all packages share.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { ChertError } from '../packages/ring/dist/index.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The error that the call throws, which must be a ChertError. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(ChertError);
    return error;
  }
  throw new Error('expected the call to throw');
}

export const codeOf = (call) => errorOf(call).code;

export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** Runs an ES module in a new process, where every package can be imported by name. */
export function runModule(source, env = {}) {
  return spawnSync(process.execPath, ['--input-type=module', '-e', source], {
    cwd: `${ROOT}examples`,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

/** The plain product of two lists of bigints, modulo n. */
export function schoolbook(a, b, n) {
  const product = Array(a.length && b.length && a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product.map((c) => c % n);
}
