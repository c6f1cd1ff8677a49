// Runs every example in the TSDoc and the manual. A comment after a statement is what it must give.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { inspect } from 'node:util';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support';

const packages = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'src/index.ts')),
);
const entries = [...packages.map((name) => `${name}/dist/index.js`), 'ring/dist/laws/index.js'];
const api = Object.assign(
  {},
  ...(await Promise.all(entries.map((entry) => import(join(ROOT, 'packages', entry))))),
);

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const matches = (file, pattern) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(pattern)].map((match) => match[1]);

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
  ...filesIn('docs', '.md'),
];
const blocks = (language) =>
  pages.flatMap((file) =>
    matches(file, new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')).map((text) => [
      file,
      text.replace(new RegExp(`^${/^ */.exec(text)[0]}`, 'gm'), ''),
    ]),
  );

const examples = [
  ...packages
    .flatMap((name) => filesIn(`packages/${name}/src`, '.ts'))
    .flatMap((file) =>
      matches(file, /@example\n(.*?)\*\//gs).map((text) => [file, text.replace(/^ *\* ?/gm, '')]),
    ),
  ...blocks('ts'),
];

const show = (...values) =>
  values
    .map((value) => inspect(value, { depth: 5, compact: true, breakLength: Infinity }))
    .join(' ');
const squeezed = (text) => text.replace(/\s/g, '');

describe('documented examples', () => {
  it.each(examples)('%s: example %#', async (_, source) => {
    const code = source
      .replace(/^import .*$/gm, '')
      .replace(
        /^(?! |const )(.+); \/\/ (.+)$/gm,
        (_, value, shown) => `check(show(${value}), ${JSON.stringify(shown)});`,
      )
      .replace(
        /console\.log\((.+)\); \/\/ (.+)$/gm,
        (_, values, shown) => `check(show(${values}), ${JSON.stringify(shown)});`,
      );
    const { outputText } = ts.transpileModule(`return (async () => {${code}})();`, {
      compilerOptions: { target: 'ES2023' },
    });
    const check = (actual, shown) => expect(squeezed(actual), source).toBe(squeezed(shown));
    const scope = { ...api, check, show, createServer, once };
    expect.hasAssertions();
    await compileFunction(outputText, Object.keys(scope))(...Object.values(scope));
  });
});

describe('documented commands', () => {
  const commands = blocks('console').flatMap(([, text]) =>
    [...text.matchAll(/^\$ (.+)\n((?:[^$].*\n)*)/gm)].map((match) => match.slice(1)),
  );

  it.each(commands)('%s', (command, shown) => {
    const script = `chert() { "$NODE" packages/cli/dist/main.js "$@" 2>&1; }; ${command}`;
    const { stdout } = spawnSync('sh', ['-c', script.replace('npm start --', 'chert')], {
      cwd: ROOT,
      env: { ...process.env, NODE: process.execPath },
      encoding: 'utf8',
    });
    expect(stdout).toBe(shown);
  });

  it('are all run here, or set things up as the tests of installing do', () => {
    const languages = pages.flatMap((file) => matches(file, /```(\w*)\n.*?```/gs));
    expect(new Set(languages)).toEqual(new Set(['ts', 'console', 'sh']));
    const lines = blocks('sh').flatMap(([, text]) => text.trim().split('\n'));
    const setUp = /^(npm (install|run|test|start(?! --))|npx (esbuild|rollup)|cp) ?/;
    expect(lines.filter((line) => !setUp.test(line))).toEqual([]);
  });
});

it.each(pages)('%s links to pages and headings that exist', (file) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\w-]/g, '');
  const broken = matches(file, /\]\(([\w./-]*(?:\.md|\.svg|#)[\w#-]*)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(file, '..', path) : file;
    if (!existsSync(join(ROOT, target))) return true;
    return (
      anchor &&
      !matches(target, /^#+ (.+)/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});

describe('the programs in examples/', () => {
  it.each([
    ['tour', /coefficient of x\^1000 is 167668501/],
    ['shamir', /give: the safe is behind the painting\n.*noise/],
    ['reed-solomon', /16 errors: Flint is a kind of chert.\n17 errors: too many/],
    ['recurrence', /Term 10 is 18061/],
    ['minimal-polynomial', /root of x\^6 - 6\*x\^4 - 4\*x\^3 \+ 12\*x\^2 - 24\*x - 4\n/],
  ])('%s runs', (name, output) => {
    const { stdout, status } = spawnSync(
      process.execPath,
      [join(ROOT, `examples/dist/${name}.js`)],
      { encoding: 'utf8' },
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(output);
  });
});
