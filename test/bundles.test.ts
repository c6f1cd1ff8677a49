// What users' bundlers make of the packages.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support';

function bundle(contents, options = {}) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: join(ROOT, 'examples') },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const only = (name, area) => `import { ${name} } from '@chert/${area}'; console.log(${name});`;

describe('a bundle of one function', () => {
  it.each([
    ['isPrime', 'integer', 15_000, ['Domain', 'Rational', 'factor', 'Poly', 'Matrix']],
    ['gamma', 'arb', 70_000, ['Poly', 'Matrix', 'Series', 'Image', 'ListOps', 'besselJ', 'factor']],
  ])('%s is small, and leaves out other areas', (name, area, limit, unrelated) => {
    expect(Buffer.byteLength(bundle(only(name, area), { minify: true }))).toBeLessThan(limit);
    const declared = [...bundle(only(name, area)).matchAll(/^(?:var|function) (\w+)/gm)].map(
      (match) => match[1],
    );
    expect(declared).toContain(name);
    expect(declared.filter((found) => unrelated.includes(found))).toEqual([]);
  });
});

describe('polynomials over the parent of a rational from a ball', () => {
  function run(more) {
    const source = `
      import { gamma } from '@chert/arb';
      import { polyRing } from '@chert/ring';
      ${more}
      try {
        console.log(String(polyRing(gamma(5).bounds()[0].parent).parse('4x + 6').content()));
      } catch (error) {
        console.log(error.code);
      }`;
    const options = { input: bundle(source), cwd: join(ROOT, 'examples'), encoding: 'utf8' };
    return spawnSync(process.execPath, ['--input-type=module'], options).stdout;
  }

  it('have the algorithms of QQ, or are refused', () => {
    expect(run("import { QQ } from '@chert/integer'; String(QQ);")).toBe('2\n');
    expect(run('')).toBe('UNABLE\n');
  });
});

const AREAS = readdirSync(join(ROOT, 'packages')).filter((name) => name !== 'cli');

it.each(AREAS)('no effect in %s keeps a function or a class in a bundle', (area) => {
  const dist = join(ROOT, 'packages', area, 'dist');
  const files = readdirSync(dist).filter((name) =>
    /^(index|internal|kernels|chunk-.*)\.js$/.test(name),
  );
  expect(files).toContain('index.js');
  for (const name of files) {
    const unexported = readFileSync(join(dist, name), 'utf8').replace(/^export .*$/gm, '');
    const { code } = transformSync(unexported, { treeShaking: true, format: 'esm' });
    expect(code.match(/^(function|class) \w+/gm), name).toBeNull();
  }
});
