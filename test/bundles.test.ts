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
    [
      'gamma',
      'arb',
      70_000,
      [
        'Poly',
        'Matrix',
        'Series',
        'Image',
        'ListOps',
        'besselJ',
        'factor',
        'Jet',
        'Float',
        'wordsAt',
        'Run',
      ],
    ],
  ])('%s is small, and leaves out other areas', (name, area, limit, unrelated) => {
    expect(Buffer.byteLength(bundle(only(name, area), { minify: true }))).toBeLessThan(limit);
    const declared = [...bundle(only(name, area)).matchAll(/^(?:var|function) (\w+)/gm)].map(
      (match) => match[1],
    );
    expect(declared).toContain(name);
    expect(declared.filter((found) => unrelated.includes(found))).toEqual([]);
  });
});

describe('a program that builds on the parent of a result', () => {
  /** Whether its bundle has this storage, and its lines of output as a bundle and as it is. */
  function run(storage, setUp, expressions) {
    const source = `
      import { gamma } from '@chert/arb';
      import { fractionField, matrix, polyRing, quotientRing, seriesRing } from '@chert/ring';
      ${setUp}
      for (const compute of [${expressions.map((text) => `() => ${text}`)}]) {
        try {
          console.log(show(compute()));
        } catch (error) {
          console.log('throws', error.code ?? error);
        }
      }`;
    const [bundled, plain] = [bundle(source), source].map((input) => {
      const options = { input, cwd: join(ROOT, 'examples'), encoding: 'utf8' };
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
      expect(stderr).toBe('');
      return stdout.trim().split('\n');
    });
    expect(plain).toHaveLength(expressions.length);
    return { hasStorage: bundle(source).includes(`var ${storage} =`), bundled, plain };
  }

  const OVER_QQ = `
    const K = gamma(5).bounds()[0].parent;
    const P = (text) => polyRing(K).parse(text);
    const M = (text) => matrix(K, text);
    const show = String;`;
  const EXACT = [
    "P('4x + 6').content()",
    "P('-4/3 x + 6/5').content()",
    "P('-4/3 x + 6/5').primitivePart()",
    "P('0').content()",
    "P('(2x + 1)^2 (3x - 1)').gcd(P('4x^2 - 1'))",
    "P('2x^2 + 1').lcm(P('3x'))",
    "P('2x^3 + 1').xgcd(P('3x^2 - 1/2'))",
    "P('2x^3 + 1').resultant(P('3x^2 - 1/2'))",
    "P('2x^3 + x/5 + 1').discriminant()",
    "P('-(2x + 1)^2 (3x - 1)/7').factorSquarefree()",
    "P('-(2x + 1)^2 (3x^2 - 1) (5x^3 - x + 10^30) x/7').factor()",
    "P('x^12 - 1').factor()",
    "P('(x^4 - 10x^2 + 1) (x^4 + 1)').factor()",
    "[P('0').factor(), P('-2/3').factor(), P('2x').factor()]",
    "P('(2x + 1)^2 (3x - 1) (x^2 - 2) (x^2 + 1) x').roots()",
    "P('x^2 - 2').roots()",
    "P('0').roots()",
    "[P('x^4 + 1').isIrreducible(), P('x^4 + 4').isIrreducible()]",
    "quotientRing(P('x^2 - 2')).is('field')",
    "quotientRing(P('2x^2 - 1')).parse('1/(x + 3)')",
    "polyRing(K).sqrt(P('(2x - 1/3)^2'))",
    "polyRing(K).interpolate([1, 2, 4], [1, '1/2', 7])",
    "polyRing(polyRing(K), 'y').parse('(2x + 2) (y - x)/3').primitivePart()",
    "JSON.stringify(P('x/2 + 1/3'))",
    "fractionField(polyRing(K)).parse('(2x^2 - 2)/(3x + 3)/(5x)')",
    "seriesRing(K, 6).parse('exp(x)/(2 - x)')",
    "M('[[1/2, 2], [3, 4]]').inv()",
    "M('[[1/2, 2], [3, 4]]').det()",
    "M('[[1/2, 2], [3, 4]]').charpoly()",
    "M('[[2, 0], [0, 2]]').minpoly()",
    "M('[[1, 2], [2, 4]]').inv()",
    "M('[[2, 4, 3], [1, 2, 1/3]]').rref()",
    "M('[[2, 4, 3], [1, 2, 1/3]]').nullspace()",
    "M('[[2, 4, 3], [1, 2, 1/3]]').solve(M('[[1], [5]]'))",
  ];

  it('gets the same answers over QQ from a bundle without its storage', () => {
    const { hasStorage, bundled, plain } = run('RationalPolyOps', OVER_QQ, EXACT);
    expect(hasStorage).toBe(false);
    expect(bundled).toEqual(plain);
    expect(plain[0]).toBe('2');
    expect(plain.filter((line) => line.startsWith('throws'))).toEqual(
      Array(2).fill('throws DOMAIN'),
    );
  });

  it('has that storage once it names QQ', () => {
    const setUp = `import { QQ } from '@chert/integer'; String(QQ); ${OVER_QQ}`;
    const { hasStorage, bundled, plain } = run('RationalPolyOps', setUp, EXACT);
    expect(hasStorage).toBe(true);
    expect(bundled).toEqual(plain);
  });

  const OVER_BALLS = `
    const K = gamma(5, { prec: 200 }).parent;
    const P = (text) => polyRing(K).parse(text);
    const M = (text) => matrix(K, text);
    const show = (balls) => balls.flat().map((x) => x.accuracyBits() > 150 && x.toNumber()).join();`;
  const INEXACT = [
    "P('(pi x + 1/3)^5').coeffs()",
    "P('pi x + 1/3').monic().coeffs()",
    "P('(pi x + 1/3)^5').divrem(P('e x^2 + 1/7')).map((f) => f.coeffs())",
    "[P('(pi x + 1/3)^5').evaluate('1/7')]",
    "seriesRing(K, 6).parse('exp(x + 1)/(pi - x)').coeffs()",
    "M('[[pi, 2], [1/3, e]]').pow(3).toArray()",
    "M('[[pi, 2], [1/3, e]]').inv().toArray()",
    "[M('[[pi, 2, 1], [1/3, e, 1], [5, 1, 1/7]]').det()]",
    "[M('[[pi, pi], [e, e]]').det().add(1)]",
    "M('[[pi, 2], [1/3, e]]').charpoly().coeffs()",
  ];

  it('gets the same numbers from a bundle without the storage of balls', () => {
    const { hasStorage, bundled, plain } = run('NumericPolyOps', OVER_BALLS, INEXACT);
    expect(hasStorage).toBe(false);
    expect(bundled).toEqual(plain);
    expect(plain.join()).not.toMatch(/throws|false/);
  });

  it('has that storage once it names RealField', () => {
    const setUp = `import { RealField } from '@chert/arb'; RealField(53); ${OVER_BALLS}`;
    const { hasStorage, bundled, plain } = run('NumericPolyOps', setUp, INEXACT);
    expect(hasStorage).toBe(true);
    expect(bundled).toEqual(plain);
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
