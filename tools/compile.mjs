// Compiles one project. Its old output goes first, so that nothing is left of a removed source file.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { inRoot, readManifest } from './setup/process.mjs';

const project = process.argv[2];
const manifest = readManifest(project);
const [dist, modules] = [inRoot(project, 'dist'), inRoot(project, 'build/modules')];
for (const folder of [dist, modules]) rmSync(folder, { recursive: true, force: true });

const tsc = [inRoot('node_modules/typescript/bin/tsc'), '--project', inRoot(project)];
if (!manifest.private) tsc.push('--outDir', modules, '--declarationDir', dist);
const { status } = spawnSync(process.execPath, tsc, { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
if (!manifest.private) await joinModules();

/**
 * Node takes about a millisecond to load each module, so a package's are joined into a few. Users' bundlers can then
 * drop only what they see to be free of effects, and the tests check that this is everything.
 */
async function joinModules() {
  const entries = [
    ...Object.values(manifest.exports ?? {}).flatMap((target) => target.default ?? []),
    ...Object.values(manifest.bin ?? {}),
  ].map((file) => file.slice('./dist/'.length, -'.js'.length));
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((name) => [name, join(modules, `${name}.js`)])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    preserveEntrySignatures: 'strict',
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'source maps',
        load: (file) => ({
          code: readFileSync(file, 'utf8'),
          map: readFileSync(`${file}.map`, 'utf8'),
        }),
      },
    ],
  });
  await bundle.write({
    dir: dist,
    chunkFileNames: 'chunk-[hash].js',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  });
}
