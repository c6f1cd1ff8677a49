// Lays out each package in a folder, as it is published.
import { cpSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CORE, variants } from '../setup/build.mjs';
import { inRoot, readManifest } from '../setup/process.mjs';
import { projects } from '../setup/sources.mjs';

export const publicProjects = () => projects().filter((project) => !readManifest(project).private);

/** @type {(folder: string, manifest: object) => void} */
export function writeManifest(folder, manifest) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
  cpSync(inRoot('LICENSE'), join(folder, 'LICENSE'));
}

const isOurs = (/** @type {string} */ name) => name.startsWith('@chert/');

/** @type {(names: string[]) => Record<string, string>} */
function ranges(names) {
  const versionOf = (/** @type {string} */ name) =>
    readManifest(`packages/${basename(name)}`).version;
  return Object.fromEntries(names.map((name) => [name, `^${versionOf(name)}`]));
}

/** @type {(manifest: object) => object} */
function withoutTooling(manifest) {
  const tooling = ['private', 'scripts', 'devDependencies', 'nx', 'binary'];
  return Object.fromEntries(Object.entries(manifest).filter(([key]) => !tooling.includes(key)));
}

/** npm installs the one CPU package that fits. A CUDA package is a peer, so it comes only if it is asked for. */
function platformDependencies() {
  const { packageOf, publishedVariants, targetOf } = variants();
  const each = (/** @type {string} */ label, /** @type {unknown} */ value) =>
    Object.fromEntries(
      publishedVariants()
        .filter((variant) => variant.label === label)
        .map((variant) => [packageOf(targetOf(variant), variant.label), value]),
    );
  const { version } = readManifest(CORE);
  return {
    optionalDependencies: each('cpu', version),
    peerDependencies: each('cuda', version),
    peerDependenciesMeta: each('cuda', { optional: true }),
  };
}

/** @type {(folder: string) => void} The headers that a build from the sources needs, with their licence. */
function copyNodeHeaders(folder) {
  mkdirSync(folder, { recursive: true });
  const source = realpathSync(inRoot(CORE, 'node_modules/node-api-headers'));
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (/^LICENSE|\.(h|def)$/.test(file)) cpSync(join(source, file), join(folder, basename(file)));
  }
}

/** @type {(project: string, parent: string) => string} Returns the package's folder. */
export function stagePackage(project, parent) {
  const manifest = readManifest(project);
  const folder = join(parent, manifest.name);
  const filter = (/** @type {string} */ path) => path !== inRoot(CORE, 'native/tests');
  for (const name of [...(manifest.files ?? []), 'README.md']) {
    if (name !== 'include')
      cpSync(inRoot(project, name), join(folder, name), { recursive: true, filter });
  }
  const isCore = inRoot(project) === inRoot(CORE);
  if (isCore) copyNodeHeaders(join(folder, 'include'));
  writeManifest(folder, {
    ...withoutTooling(manifest),
    dependencies: {
      ...manifest.dependencies,
      ...ranges(Object.keys(manifest.dependencies ?? {}).filter(isOurs)),
    },
    ...(isCore && platformDependencies()),
  });
  return folder;
}

/** @type {(dist: string) => void} The modules of `chert`, each of which passes on one package. */
export function writeUmbrellaModules(dist) {
  mkdirSync(dist, { recursive: true });
  for (const [path, target] of Object.entries(readManifest('.').exports ?? {})) {
    if (!target.default) continue;
    const file = join(dist, basename(target.default, '.js'));
    for (const ending of ['.js', '.d.ts'])
      writeFileSync(file + ending, `export * from '@chert${path.slice(1)}';\n`);
  }
  const command = "#!/usr/bin/env node\nawait import('@chert/cli/main');\n";
  writeFileSync(join(dist, 'chert.js'), command, { mode: 0o755 });
}

/** @type {(parent: string) => string} For a registry, `chert` depends on the other packages. */
export function stageUmbrella(parent) {
  const folder = join(parent, 'chert');
  const names = publicProjects().map((project) => readManifest(project).name);
  writeManifest(folder, { ...withoutTooling(readManifest('.')), dependencies: ranges(names) });
  writeUmbrellaModules(join(folder, 'dist'));
  for (const name of ['README.md', 'docs'])
    cpSync(inRoot(name), join(folder, name), { recursive: true });
  return folder;
}
