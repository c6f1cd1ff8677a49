// Users' projects, outside the checkout.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { PNPM } from '../../tools/setup/dependencies.mjs';
import { ROOT } from '../support';

const home = realpathSync(mkdtempSync(join(tmpdir(), 'chert-')));
const server = spawn(process.execPath, [
  join(ROOT, 'test/install/registry.mjs'),
  join(ROOT, 'release'),
]);
const registry = `http://127.0.0.1:${Number(String((await once(server.stdout, 'data'))[0]))}/`;
afterAll(() => {
  server.kill();
  rmSync(home, { recursive: true, force: true });
});

/** Without what `npm run` adds, which would point a child's npm at this checkout. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix)|CHERT_|NODE_PATH|INIT_CWD)/.test(name),
  ),
);

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

export class Project {
  constructor(name, manifest = {}) {
    this.folder = join(home, name);
    this.write(
      'package.json',
      JSON.stringify({ name, version: '1.0.0', type: 'module', ...manifest }),
    );
    this.write('.npmrc', `@chert:registry=${registry}\naudit=false\nfund=false\n`);
  }

  write(name, text) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), text);
  }

  attempt(program, args, env = {}) {
    const all = { ...ENV, CHERT_CACHE: join(home, 'cache'), ...env };
    return spawnSync(program, args, { cwd: this.folder, env: all, encoding: 'utf8' });
  }

  /** The output of a program that must succeed. */
  run(program, args, env) {
    const { status, stdout, stderr } = this.attempt(program, args, env);
    expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout.trim();
  }

  install(manager, ...args) {
    if (manager === 'npm') this.run('npm', ['install', '--ignore-scripts', ...args]);
    else
      this.run('npx', [
        '--yes',
        PNPM,
        'add',
        '--ignore-scripts',
        `--store-dir=${join(home, 'store')}`,
        ...args,
      ]);
    return this;
  }

  /** Under `strict`, with the packages' declarations checked too, and without Node's types. */
  compile(name, source) {
    this.write(`${name}.ts`, source);
    const options = '--strict --declaration --module nodenext --target es2022 --lib es2022,dom';
    this.run(tool('tsc'), [...options.split(' '), `${name}.ts`]);
  }

  /** The output of a TypeScript program. */
  compute(source, env) {
    this.compile('main', source);
    return this.run(process.execPath, ['main.js'], env);
  }
}
