import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ADDON, buildCudaAddon, hasCudaCompiler } from '../setup/build.mjs';
import { inRoot, run, succeeds } from '../setup/process.mjs';
import { stagePlatform } from './platform.mjs';
import { publicProjects, stagePackage, stageUmbrella, writeUmbrellaModules } from './stage.mjs';

/** @type {(parent: string) => string[]} */
function stageAll(parent) {
  const packages = publicProjects().map((project) => stagePackage(project, parent));
  return [...packages, stagePlatform(inRoot(ADDON, 'chert.node'), 'cpu', parent)];
}

/** Writes every tarball that this machine can make to release/, and returns them. */
export function pack() {
  const [stage, release] = [inRoot('build/stage'), inRoot('release')];
  for (const folder of [stage, release]) rmSync(folder, { recursive: true, force: true });
  const folders = [...stageAll(stage), stageUmbrella(stage)];
  if (hasCudaCompiler())
    folders.push(stagePlatform(join(buildCudaAddon(), 'chert.node'), 'cuda', stage));
  mkdirSync(release);
  run('npm', ['pack', '--pack-destination', release, ...folders]);
  return readdirSync(release).map((name) => join('release', name));
}

/**
 * An install from git cannot count on a registry for the other packages, so there `chert` carries them.
 * What they need from the registry stands in its own dependencies.
 */
export function prepareForGit() {
  rmSync(inRoot('dist'), { recursive: true, force: true });
  writeUmbrellaModules(inRoot('dist'));
  stageAll(inRoot('dist/node_modules'));
}

/** Publishes those tarballs in release/ whose versions the registry lacks. Platform packages go first. */
export function publish() {
  const tarballs = readdirSync(inRoot('release')).map((name) => inRoot('release', name));
  const all = tarballs.map((file) => ({
    file,
    ...JSON.parse(
      execFileSync('tar', ['-xOzf', file, 'package/package.json'], { encoding: 'utf8' }),
    ),
  }));
  for (const { file, name, version } of all.sort((a, b) => Number(!a.os) - Number(!b.os))) {
    if (succeeds('npm', ['view', `${name}@${version}`, 'version'])) continue;
    run('npm', ['publish', file, '--access', 'public'], { foreground: true });
  }
}
