// The command, run in a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../../../test/support';

export const MAIN = join(ROOT, 'packages/cli/dist/main.js');
export const folder = mkdtempSync(join(tmpdir(), 'chert-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function chert(args, input) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [MAIN, ...args], {
    input,
    cwd: folder,
    encoding: 'utf8',
  });
  return { stdout: stdout.trimEnd(), stderr: stderr.trimEnd(), status };
}
