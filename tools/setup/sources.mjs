// Tells whether a step's inputs have changed since it last succeeded.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { inRoot } from './process.mjs';

const GENERATED = ['node_modules', 'dist', 'build'];

/**
 * The source files at or below a path, which is relative to the root.
 *
 * @param {string} path
 * @returns {string[]}
 */
export function filesIn(path) {
  if (!statSync(inRoot(path)).isDirectory()) return [path];
  const names = readdirSync(inRoot(path)).filter((name) => !GENERATED.includes(name));
  return names.sort().flatMap((name) => filesIn(join(path, name)));
}

/** The folders of the workspace's projects. */
export function projects() {
  const folders = readdirSync(inRoot('packages')).map((name) => join('packages', name));
  return [...folders, 'bench', 'examples'].filter((path) =>
    existsSync(inRoot(path, 'package.json')),
  );
}

export function cppFiles() {
  return ['packages/core-native/native', 'bench']
    .flatMap(filesIn)
    .filter((file) => /\.(c|h|cpp|hpp|cu)$/.test(file) && !/generated/.test(file));
}

/**
 * Runs a step unless its outputs exist and its inputs are as they were when it last succeeded.
 *
 * @param {{ name: string, message: string, inputs: string[], outputs: string[] }} step
 * @param {() => void} perform
 */
export function unlessFresh({ name, message, inputs, outputs }, perform) {
  const hash = createHash('sha256').update(`${inRoot()} ${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(inRoot(file)));
  const fingerprint = hash.digest('hex');
  const stamp = inRoot('build', 'stamps', name);
  const complete = [stamp, ...outputs.map((output) => inRoot(output))].every(existsSync);
  if (complete && readFileSync(stamp, 'utf8') === fingerprint) return;

  console.error(message);
  rmSync(stamp, { force: true });
  perform();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
