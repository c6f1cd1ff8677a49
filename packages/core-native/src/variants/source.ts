// The last resort: a build from the sources that the package ships, kept in the user's cache.
import { join } from 'node:path';
import { exists } from './files.js';
import { type Build, ownFolder, readBuild } from './installed.js';

/** The build, which is made now if `mayCompile` is set and the cache has none. */
export function sourceBuild(mayCompile: boolean): Build {
  const name = 'a build from the sources';
  const script = join(ownFolder() ?? '', 'dist/compile.js');
  if (!ownFolder() || !exists(script)) return { name, reason: 'they are not installed' };
  // A script of its own keeps all of this out of users' bundles, and out of every other start.
  const { status, stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, [script, mayCompile ? 'build' : 'find'], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
  const answer = (stdout ?? '').trim();
  return status === 0
    ? readBuild(answer, name)
    : { name, reason: answer || 'it could not be started' };
}
