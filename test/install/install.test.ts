// The tarballs in release/, as users get them.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support';
import { Project, tool } from './projects';

const PLATFORM = `core-native-${process.platform}-${process.arch}`;
const tarballs = readdirSync(join(ROOT, 'release')).map((name) => join(ROOT, 'release', name));
const tarballOf = (name) => tarballs.find((file) => new RegExp(`/${name}-\\d`).test(file));

/** The coefficient is C(1002, 3), and the roots are the primitive eighth roots of unity. */
const computation = (from) => `
  import { polyRing, Zmod } from '${from}';
  const f = polyRing(Zmod(2n ** 61n - 1n)).from(Array.from({ length: 5000 }, (_, i) => i + 1));
  const coefficient: bigint = f.mul(f).coeff(999).value;
  const roots: bigint[] = polyRing(Zmod(17)).parse('x^4 + 1').roots().map(([root]) => root.value);
  console.log(String(coefficient), roots.join());`;
const ANSWER = '167167000 2,8,9,15';

describe.each(tarballs)('%s', (file) => {
  const project = new Project('lint');

  it('is clean for publint, and its types resolve', () => {
    project.run(tool('publint'), ['run', '--strict', file]);
    if (!file.includes(PLATFORM))
      project.run(tool('attw'), [file, '--profile', 'esm-only', '--no-definitely-typed']);
    const listing = project.run('tar', ['-tzf', file]).split('\n');
    expect(listing).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
  });
});

describe.each(['npm', 'pnpm'])('with %s', (manager) => {
  it('@chert/nmod alone computes, on its own GMP, with no script and no compiler', () => {
    const project = new Project(`nmod-${manager}`).install(manager, '@chert/nmod');
    expect(project.compute(computation('@chert/nmod'), { CHERT_SKIP: 'source' })).toBe(ANSWER);

    const store =
      manager === 'npm' ? 'node_modules/@chert' : 'node_modules/.pnpm/node_modules/@chert';
    const installed = new Set([...readdirSync(join(project.folder, store)), 'nmod']);
    expect([...installed].sort()).toEqual(['core-native', PLATFORM, 'integer', 'nmod', 'ring']);
    const libraries =
      "await import('./main.js'); console.log(process.report.getReport().sharedObjects.join('\\n'))";
    const loaded = project
      .run(process.execPath, ['--input-type=module', '-e', libraries], { PATH: '' })
      .split('\n');
    expect(loaded.filter((file) => file.includes('libgmp'))).toEqual([
      expect.stringContaining(`${PLATFORM}/libgmp`),
    ]);
  });

  it('bundles run, from esbuild and from rollup', async () => {
    const project = new Project(`bundles-${manager}`).install(
      manager,
      '@chert/arb',
      '@chert/integer',
    );
    const programs = [
      ["import { isPrime } from '@chert/integer'; console.log(isPrime(2n ** 127n - 1n));", 'true'],
      [
        "import { gamma } from '@chert/arb'; console.log(gamma('1/2').pow(2).toString(6));",
        '[3.14159 +/- 2.66e-6]',
      ],
      [
        "import { polyRing, QQ } from '@chert/integer'; console.log(polyRing(QQ).parse('x^2 - 1').factor());",
        '(x - 1) * (x + 1)',
      ],
      [
        "import { gamma, matrix } from '@chert/arb'; console.log(matrix(gamma(3).parent, [[2]]).det());",
        '2',
      ],
    ];
    for (const [source, output] of programs) {
      project.write('main.js', source);
      const esbuild = ['main.js', '--bundle', '--minify', '--platform=node'];
      project.run(tool('esbuild'), [...esbuild, '--format=esm', '--outfile=out/esbuild.mjs']);
      project.run(tool('esbuild'), [...esbuild, '--format=cjs', '--outfile=out/esbuild.cjs']);
      const bundle = await rollup({
        input: join(project.folder, 'main.js'),
        plugins: [nodeResolve()],
      });
      await bundle.write({ file: join(project.folder, 'out/rollup.mjs') });
      for (const file of ['esbuild.mjs', 'esbuild.cjs', 'rollup.mjs']) {
        expect(project.run(process.execPath, [`out/${file}`], { CHERT_SKIP: 'source' }), file).toBe(
          output,
        );
      }
    }
  });
});

it('a bundle runs away from node_modules with the platform package beside it', () => {
  const project = new Project('deployed').install('npm', '@chert/nmod');
  const server = new Project('server');
  project.compile('main', computation('@chert/nmod'));
  project.run(tool('esbuild'), [
    'main.js',
    '--bundle',
    '--platform=node',
    '--format=esm',
    `--outdir=${server.folder}`,
  ]);
  expect(server.attempt(process.execPath, ['main.js']).stderr).toContain('NATIVE_MISSING');
  cpSync(
    join(project.folder, 'node_modules/@chert', PLATFORM),
    join(server.folder, 'chert-native'),
    { recursive: true },
  );
  expect(server.run(process.execPath, ['main.js'])).toBe(ANSWER);
});

it("a library with a ring of its own works with its user's Chert", () => {
  const dependencies = { '@chert/ring': '^0', '@chert/nmod': '^0' };
  const library = new Project('dual-numbers', {
    dependencies,
    exports: './index.js',
    files: ['index.js', 'index.d.ts'],
  });
  library
    .install('npm')
    .compile('index', readFileSync(join(ROOT, 'test/install/dual-numbers.txt'), 'utf8'));
  const tarball = join(library.folder, library.run('npm', ['pack', '--silent']));

  const output = new Project('downstream').install('npm', tarball, '@chert/nmod', '@chert/ring')
    .compute(`
    import { matrix, polyRing, Zmod } from '@chert/nmod';
    import { checkLaws } from '@chert/ring/laws';
    import { DualNumbers } from 'dual-numbers';
    const D = new DualNumbers(101);
    checkLaws(D);
    const x = { value: Zmod(101).from(3), slope: Zmod(101).one };
    const slope: bigint = polyRing(D).parse('(x + 1)^4').evaluate(x).slope.value;
    console.log(String(slope), D.format(matrix(D, [[x, 1], [1, x]]).det()));`);
  // 4·4³ modulo 101, and x² − 1 with its slope 2x.
  expect(output).toBe('54 8 + 6*e');
});

function checkUmbrella(project) {
  expect(project.compute(computation('chert/nmod'), { CHERT_SKIP: 'source' })).toBe(ANSWER);
  const areas = readdirSync(join(ROOT, 'packages')).filter((name) => name !== 'cli');
  const imports = areas.map((area, i) => `import * as a${i} from 'chert/${area}';`).join('\n');
  const sizes = areas.map((_, i) => `Object.keys(a${i}).length > 0`).join(' && ');
  expect(project.compute(`${imports}\nconsole.log(${sizes});`)).toBe('true');
  expect(project.run('node_modules/.bin/chert', ['factor(2^64 + 1)'])).toBe(
    '274177 * 67280421310721',
  );
}

it('chert from its tarball has every area and the command', () => {
  checkUmbrella(new Project('umbrella').install('npm', tarballOf('chert')));
});

it('chert from a git URL has them too', () => {
  // A repository of the files as they are now, whether or not they are committed.
  const repository = new Project('repository');
  const files = repository
    .run('git', ['-C', ROOT, 'ls-files', '--cached', '--others', '--exclude-standard'])
    .split('\n');
  repository.write('.npmrc', '');
  for (const file of files.filter((file) => existsSync(join(ROOT, file))))
    cpSync(join(ROOT, file), join(repository.folder, file));
  for (const command of [
    'init',
    'add .',
    '-c user.name=test -c user.email=test@localhost commit -m test',
  ]) {
    repository.run('git', command.split(' '));
  }
  const project = new Project('from-git');
  project.write('.npmrc', '');
  project.run('npm', ['install', `git+file://${repository.folder}`]);
  checkUmbrella(project);
});

it('without a platform package, the shipped sources are built once', () => {
  const project = new Project('from-source').install('npm', '--omit=optional', '@chert/nmod');
  project.compile('main', computation('@chert/nmod'));
  const noTools = project.attempt(process.execPath, ['main.js'], { PATH: '' });
  expect(noTools.stderr).toMatch(/CMake is not installed[^]*NATIVE_MISSING/);
  expect(project.attempt(process.execPath, ['main.js'])).toMatchObject({
    stdout: `${ANSWER}\n`,
    stderr: expect.stringContaining('building'),
  });
  expect(project.attempt(process.execPath, ['main.js'], { PATH: '' })).toMatchObject({
    stdout: `${ANSWER}\n`,
    stderr: '',
  });
});

const cuda = tarballOf(`chert-${PLATFORM}-cuda`);
describe.runIf(cuda && !existsSync('/proc/driver/nvidia'))(
  'the CUDA package, without a driver,',
  () => {
    const project =
      cuda &&
      new Project('cuda').install(
        'pnpm',
        '@chert/core-native',
        '@chert/integer',
        `@chert/${PLATFORM}-cuda`,
      );
    const report = `
    import { capabilities } from '@chert/core-native';
    import { mul } from '@chert/integer';
    const [a, b] = [(1n << 40_000_000n) - 1n, (1n << 40_000_000n) + 1n];
    console.log(JSON.stringify({ right: mul(a, b) === (1n << 80_000_000n) - 1n, ...capabilities() }));`;

    it('is passed over, and cannot be pinned', () => {
      const expected = {
        right: true,
        variant: 'cpu',
        cuda: false,
        cudaProblem: 'there is no NVIDIA driver',
      };
      expect(JSON.parse(project.compute(report))).toMatchObject(expected);
      expect(
        project.attempt(process.execPath, ['main.js'], { CHERT_VARIANT: 'CUDA' }).stderr,
      ).toContain('UNABLE');
    });

    it('loads where there only seems to be one, and leaves its work to the CPU', () => {
      project.compile('main', report);
      project.write(
        'driver.cjs',
        `
      const fs = require('node:fs'), { existsSync } = fs;
      fs.existsSync = (file) => file === '/proc/driver/nvidia/version' || existsSync(file);`,
      );
      const found = JSON.parse(
        project.run(process.execPath, ['--require', './driver.cjs', 'main.js']),
      );
      expect(found).toMatchObject({
        right: true,
        variant: 'cuda',
        cuda: false,
        cudaProblem: expect.stringContaining('cudaGetDeviceCount'),
      });
    });
  },
);
