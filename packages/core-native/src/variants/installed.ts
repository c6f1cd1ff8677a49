// Finds the builds on this machine. A build is a folder that holds variant.json and chert.node.
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { exists, readText } from './files.js';
import { type Machine, targetOf } from './machine.js';
import { LABELS, packageOf, type Variant } from './variant.js';

export interface Build {
  /** Its package, or else its folder. */
  readonly name: string;
  readonly folder?: string;
  readonly variant?: Variant;
  /** Why it was passed over. */
  readonly reason?: string;
}

/** Where the package's own build goes, in a checkout. */
const LOCAL_BUILD = 'build/addon/Release';

/** Under pnpm, a bundled program sees only the packages that its project names. */
const DEPENDANTS = 'integer nmod fq mpoly arb arith algebraic groups';

/** This file, or the bundle that it went into, which may be CommonJS. */
function thisFile(): string {
  return import.meta.url ? fileURLToPath(import.meta.url) : __filename;
}

/** The folder of a package, as seen from a file. */
function locate(name: string, from: string): string | undefined {
  try {
    return dirname(createRequire(from).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/** The folder of @chert/core-native. */
export function ownFolder(): string | undefined {
  const dependants = ['chert', ...DEPENDANTS.split(' ').map((name) => `@chert/${name}`)];
  let found = locate('@chert/core-native', thisFile());
  for (const name of dependants) {
    const folder = found ? undefined : locate(name, thisFile());
    if (folder) found = locate('@chert/core-native', join(folder, 'dist/index.js'));
  }
  return found;
}

export function readBuild(folder: string, name = folder): Build {
  try {
    const written = JSON.parse(readText(join(folder, 'variant.json')).trim()) as Variant;
    const label = LABELS.find((known) => known === String(written.label).toLowerCase());
    if (!label || typeof written.priority !== 'number')
      throw new Error('no known label or priority');
    return { name, folder, variant: { ...written, label } };
  } catch (error) {
    return { name, folder, reason: `its variant.json cannot be read: ${firstLine(error)}` };
  }
}

export function firstLine(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).split('\n')[0];
}

/** By falling priority. A platform package that is not installed is listed too, with that as its reason. */
export function installedBuilds(machine: Machine): Build[] {
  const own = ownFolder();
  const packages = LABELS.map((label): Build => {
    const name = packageOf(targetOf(machine), label);
    const folder = (own && locate(name, join(own, 'package.json'))) ?? locate(name, thisFile());
    return folder ? readBuild(folder, name) : { name, reason: 'it is not installed' };
  });
  const named = (process.env.CHERT_NATIVE_PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder !== '');
  const usual = [join(dirname(thisFile()), 'chert-native'), own && join(own, LOCAL_BUILD)];
  const present = usual.filter((folder): folder is string => !!folder && exists(folder));
  const priority = (build: Build): number => build.variant?.priority ?? 0;
  return [
    ...named.map((folder) => readBuild(resolve(folder))),
    ...packages,
    ...present.map((folder) => readBuild(folder)),
  ].sort((a, b) => priority(b) - priority(a));
}
