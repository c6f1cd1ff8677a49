import { join } from 'node:path';
import { run } from './process.mjs';
import { projects, unlessFresh } from './sources.mjs';

/** Started through npx, so that it need not be installed. */
export const PNPM = 'pnpm@10.34.9';

export function installDependencies() {
  const manifests = ['.', ...projects()].map((folder) => join(folder, 'package.json'));
  const step = {
    name: 'dependencies',
    message: 'Installing dependencies…',
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests],
    outputs: ['node_modules/.modules.yaml', 'packages/core-native/node_modules'],
  };
  // No dependency needs its scripts, and our own `prepare` would start this again.
  // In CI, pnpm refuses a stale lockfile by itself. Elsewhere it brings the lockfile up to date.
  unlessFresh(step, () =>
    run('npx', [
      '--yes',
      PNPM,
      'install',
      '--ignore-scripts',
      '--config.confirm-modules-purge=false',
    ]),
  );
}
