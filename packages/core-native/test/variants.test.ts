import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { codeOf, ROOT, runModule } from '../../../test/support';
import { capabilities, configure } from '../dist/index.js';

const LOCAL = join(ROOT, 'packages/core-native/build/addon/Release');
const local = JSON.parse(readFileSync(join(LOCAL, 'variant.json'), 'utf8'));
const home = mkdtempSync(join(tmpdir(), 'chert-'));
afterAll(() => rmSync(home, { recursive: true }));

/** A copy of the local build with another description, and perhaps another addon. */
function build(name, description, addon) {
  const folder = join(home, name);
  mkdirSync(folder);
  const text =
    typeof description === 'string' ? description : JSON.stringify({ ...local, ...description });
  writeFileSync(join(folder, 'variant.json'), text);
  if (addon) writeFileSync(join(folder, 'chert.node'), addon);
  else cpSync(join(LOCAL, 'chert.node'), join(folder, 'chert.node'));
  return folder;
}

function doctor(args, env = {}, input = undefined) {
  const main = join(ROOT, 'packages/cli/dist/main.js');
  const all = { ...process.env, CHERT_CACHE: home, ...env };
  return spawnSync(process.execPath, [main, 'doctor', ...args], {
    env: all,
    input,
    encoding: 'utf8',
  });
}

const reasons = (env) =>
  Object.fromEntries(
    JSON.parse(doctor(['--json'], env).stdout).builds.map(({ name, reason }) => [
      name,
      reason ?? 'chosen',
    ]),
  );

describe('the loader', () => {
  const folders = {
    good: build('good', { label: 'CPU', origin: 'prebuilt', priority: 50 }),
    lower: build('lower', { priority: 40 }),
    broken: build('broken', { priority: 60 }, 'not a library'),
    old: build('old', { priority: 60, abi: 1 }),
    foreign: build('foreign', { priority: 60, platform: 'aix', arch: 'ppc64' }),
    garbled: build('garbled', '{"label":'),
    empty: build('empty', 'null'),
  };
  const CHERT_NATIVE_PATH = Object.values(folders).join(delimiter);

  it('takes the highest priority that loads, and keeps the reason against each other build', () => {
    expect(reasons({ CHERT_NATIVE_PATH })).toMatchObject({
      [folders.good]: 'chosen',
      [folders.lower]: 'another has a higher priority',
      [folders.broken]: expect.stringContaining('it does not load'),
      [folders.old]: `it has ABI version 1, not ${local.abi}`,
      [folders.foreign]: 'it is for aix-ppc64',
      [folders.garbled]: expect.stringContaining('variant.json cannot be read'),
      [folders.empty]: expect.stringContaining('variant.json cannot be read'),
    });
  });

  it('leaves out what is skipped, in any case', () => {
    expect(reasons({ CHERT_NATIVE_PATH, CHERT_SKIP: ' CUDA, Prebuilt' })).toMatchObject({
      [folders.good]: 'prebuilt is skipped',
      [folders.lower]: 'chosen',
    });
  });

  it('is not started by importing a package, so that a program can configure it first', () => {
    const imports = ['integer', 'nmod', 'fq', 'mpoly', 'arb', 'arith', 'groups', 'algebraic']
      .map((name) => `await import('${pathToFileURL(ROOT)}/packages/${name}/dist/index.js');`)
      .join('');
    expect(runModule(imports, { CHERT_SKIP: 'cpu' }).stderr).toBe('');
  });

  it('gives the platform, each attempt and the repair when nothing is left', () => {
    const { stderr } = runModule(
      "import { gcd } from '@chert/integer'; gcd(3n ** 900n, 6n ** 800n);",
      { CHERT_SKIP: 'cpu' },
    );
    expect(stderr).toMatch(
      /runs on \w+-\w+.*Release: cpu is skipped.*Install @chert\/core-native-.*NATIVE_MISSING/s,
    );
    expect(doctor([], { CHERT_SKIP: 'cpu' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('No build is ready'),
    });
  });

  it.each([
    [{ variant: 'CUDA' }, 'UNABLE'],
    [{ skip: ['gpu'] }, 'DOMAIN'],
    [{ skip: 5 }, 'DOMAIN'],
    [{ skip: ['source'] }, 'NATIVE_MISSING'],
  ])('refuses %j and goes on as before', (pins, code) => {
    const before = capabilities();
    expect(codeOf(() => configure(pins))).toBe(code);
    expect(capabilities()).toEqual(before);
  });
});

describe('chert doctor --for', () => {
  const chosenFor = (input) =>
    JSON.parse(doctor(['--json', '--for', '-'], {}, input).stdout)
      .builds.filter(({ chosen }) => chosen)
      .map(({ name }) => name);

  it.each([
    [
      { platform: 'linux', arch: 'x64', libc: 'glibc', cudaDriver: true },
      '@chert/core-native-linux-x64-cuda',
    ],
    [{ platform: 'Linux', arch: 'X64' }, '@chert/core-native-linux-x64'],
    [{ platform: 'darwin', arch: 'arm64' }, '@chert/core-native-darwin-arm64'],
    [{ machine: { platform: 'win32', arch: 'arm64' } }, '@chert/core-native-win32-arm64'],
    [
      { platform: 'linux', arch: 'x64', libc: 'musl', cudaDriver: true },
      'a build from the sources',
    ],
  ])('chooses for %j', (machine, name) =>
    expect(chosenFor(JSON.stringify(machine))).toEqual([name]),
  );

  it('reads its own output, also as PowerShell saves it', () => {
    const saved = doctor(['--json']).stdout;
    const utf16 = Buffer.from(`\ufeff${saved.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(chosenFor(saved)).toHaveLength(1);
    expect(chosenFor(utf16)).toEqual(chosenFor(saved));
  });

  it.each([
    ['', 'is empty'],
    ['Machine: linux', 'is not JSON'],
    ['null', 'names no platform'],
    ['{"platform":"linux","arch":"x64","libc":"uclibc"}', 'neither glibc nor musl'],
  ])('names the fault in %j', (input, cause) => {
    expect(doctor(['--for=-'], {}, input)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  });
});
