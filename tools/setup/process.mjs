import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @type {(...parts: string[]) => string} */
export const inRoot = (...parts) => join(ROOT, ...parts);

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string[]} [files]
 * @property {Record<string, { default?: string }>} [exports]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [dependencies]
 */

/** @type {(folder: string) => Manifest & Record<string, unknown>} */
export const readManifest = (folder) =>
  JSON.parse(readFileSync(inRoot(folder, 'package.json'), 'utf8'));

/** A step failed. Its message, if any, is all that the user needs to see. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status = 1) {
    super(message);
    this.status = status;
  }
}

/**
 * An installed tool, of the root or of one package.
 *
 * @param {string} name
 * @param {string} folder
 */
export function bin(name, folder = '.') {
  return inRoot(folder, 'node_modules', '.bin', name);
}

/**
 * Runs a program. In the foreground it has the terminal. Otherwise its output is shown only if it
 * fails, so that standard output holds nothing but what the user asked for.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd?: string, foreground?: boolean, env?: Record<string, string> }} options
 */
export function run(program, args, { cwd = ROOT, foreground = false, env = {} } = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: foreground ? 'inherit' : ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    // There, npm's programs are batch files.
    shell: process.platform === 'win32' && program !== process.execPath,
  });
  if (status === 0) return;
  if (error) throw new Failure(`Could not run ${program}: ${error.message}`);
  const report = `${stdout}${stderr}\nFailed: ${program} ${args.join(' ')}`;
  throw new Failure(foreground ? '' : report, status ?? 1);
}

/**
 * Whether a program runs and succeeds.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {string} [input]
 */
export function succeeds(program, args, input) {
  return spawnSync(program, args, { input, stdio: ['pipe', 'ignore', 'ignore'] }).status === 0;
}
