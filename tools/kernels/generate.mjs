// Derives both sides of the boundary from the table of kernels. Git ignores what this writes.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as constants from '../../packages/core-native/table/constants.mjs';
import { AREAS } from '../../packages/core-native/table/index.mjs';
import { inRoot } from '../setup/process.mjs';
import { cppFilesFor } from './cpp.mjs';
import { typeScriptFilesFor } from './typescript.mjs';

const NOTICE = '// Generated from the table of kernels, in table/. Change that, not this.\n';

/** A hash of all that the two sides share, so that the loader can refuse a stale build. */
function abiNumber() {
  /** @type {(key: string, value: unknown) => unknown} */
  const withoutProse = (key, value) => (key === 'about' ? undefined : value);
  const shared = JSON.stringify([AREAS, constants], withoutProse);
  return createHash('sha256').update(shared).digest().readUInt32BE() >>> 1;
}

/** @type {(folder: string, files: Record<string, string>) => void} It touches only what differs. */
function update(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    if (!(name in files)) rmSync(join(folder, name));
  }
  for (const [name, body] of Object.entries(files)) {
    const path = join(folder, name);
    const contents = NOTICE + body;
    if (!existsSync(path) || readFileSync(path, 'utf8') !== contents) writeFileSync(path, contents);
  }
}

export function generateBoundary() {
  const abi = abiNumber();
  update(inRoot('packages/core-native/native/generated'), cppFilesFor(AREAS, constants, abi));
  update(inRoot('packages/core-native/src/generated'), typeScriptFilesFor(AREAS, constants, abi));
}
