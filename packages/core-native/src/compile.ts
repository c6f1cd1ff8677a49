// A program for the loader: `build` compiles the shipped sources unless the cache has them, and `find` only looks.
// It prints the build's folder, or else fails and prints why there is none.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { availableParallelism, homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { firstLine } from './variants/installed.js';
import { targetOf, thisMachine } from './variants/machine.js';
import { variantFor } from './variants/variant.js';

const sources = fileURLToPath(new URL('..', import.meta.url));

function cacheFolder(): string {
  const hash = createHash('sha256').update(fs.readFileSync(join(sources, 'CMakeLists.txt')));
  const names = fs.readdirSync(join(sources, 'native'), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((name) => name.includes('.')).sort()) {
    hash.update(name).update(fs.readFileSync(join(sources, 'native', name)));
  }
  const { CHERT_CACHE, XDG_CACHE_HOME } = process.env;
  const cache = CHERT_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'chert');
  return join(cache, `${targetOf(thisMachine())}-${hash.digest('hex').slice(0, 16)}`);
}

function cmake(log: string, ...args: string[]): void {
  const { status, error, stdout, stderr } = spawnSync('cmake', args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new Error('CMake is not installed');
  if (status === 0) return;
  fs.writeFileSync(log, stdout + stderr);
  throw new Error(`CMake failed; see ${log}`);
}

/** The folder appears whole or not at all, so several processes may do this at once. */
function compileInto(folder: string): void {
  const headers = join(sources, 'include');
  if (!fs.existsSync(headers)) throw new Error('this is a checkout; run `npm run build` in it');
  fs.mkdirSync(join(folder, '..'), { recursive: true });
  const work = fs.mkdtempSync(`${folder}-`);
  try {
    const [out, log] = [join(work, 'out'), `${folder}.log`];
    cmake(
      log,
      '-S',
      sources,
      '-B',
      work,
      '-DCMAKE_BUILD_TYPE=Release',
      `-DCHERT_NODE_HEADERS=${headers}`,
    );
    console.error(
      `Chert has no prebuilt core that runs here, so it is building one into ${folder}. This takes a few minutes, once.`,
    );
    cmake(log, '--build', work, '--parallel', String(availableParallelism()));
    fs.mkdirSync(out);
    fs.renameSync(join(work, 'chert.node'), join(out, 'chert.node'));
    fs.writeFileSync(
      join(out, 'variant.json'),
      JSON.stringify(variantFor(thisMachine(), 'cpu', 'source')),
    );
    fs.renameSync(out, folder);
  } catch (error) {
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

try {
  const folder = cacheFolder();
  if (!fs.existsSync(folder)) {
    if (process.argv[2] !== 'build') throw new Error('it has not been made yet');
    compileInto(folder);
  }
  console.log(folder);
} catch (error) {
  console.log(firstLine(error));
  process.exitCode = 1;
}
