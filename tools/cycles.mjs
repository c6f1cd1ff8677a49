// Finds the modules that import one another at run time. `import type` leaves no import behind, so it does not count.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';

/** @type {(folder: string) => Promise<string[]>} Each cycle among the TypeScript files in the folder, as a line. */
export async function importCycles(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  /** @type {string[]} */
  const cycles = [];
  const bundle = await rollup({
    input: files.filter((file) => /(?<!\.d)\.ts$/.test(file)).map((file) => join(folder, file)),
    treeshake: false,
    onwarn({ code, ids = [] }) {
      if (code === 'CIRCULAR_DEPENDENCY')
        cycles.push(ids.map((id) => relative(folder, id)).join(' → '));
    },
    plugins: [
      {
        name: 'typescript',
        resolveId(id, importer) {
          if (!importer) return id;
          return id.startsWith('.') && join(importer, '..', id.replace(/\.js$/, '.ts'));
        },
        load: (file) =>
          transformSync(readFileSync(file, 'utf8'), {
            loader: 'ts',
            tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
          }).code,
      },
    ],
  });
  await bundle.close();
  return cycles;
}
