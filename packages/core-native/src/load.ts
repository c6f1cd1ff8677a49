// Chooses the best build that loads.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ChertError } from '@chert/ring';
import { ABI_VERSION, type Addon } from './addon.js';
import { type Build, firstLine, installedBuilds } from './variants/installed.js';
import { type Machine, targetOf, thisMachine } from './variants/machine.js';
import { sourceBuild } from './variants/source.js';
import { objectionTo, packageOf, variantFor, type Wishes } from './variants/variant.js';

export interface Search {
  readonly addon?: Addon;
  /** In the order of trial. Each has its reason, but for the one that loaded. */
  readonly builds: readonly Build[];
}

function open(folder: string): Addon {
  const file = join(folder, 'chert.node');
  const addon = createRequire(file)(file) as Addon;
  if (addon.abiVersion !== ABI_VERSION) {
    throw new Error(`it has ABI version ${addon.abiVersion}, not ${ABI_VERSION}`);
  }
  addon.setErrorClass(ChertError);
  return addon;
}

export function searchBuilds(machine: Machine, wishes: Wishes, mayCompile: boolean): Search {
  let addon: Addon | undefined;
  const attempt = (build: Build): Build => {
    const objection = build.reason ?? objectionTo(build.variant!, machine, wishes);
    const reason = objection ?? (addon && 'another has a higher priority');
    try {
      if (!reason) addon = open(build.folder!);
      return { ...build, reason };
    } catch (error) {
      return { ...build, reason: `it does not load: ${firstLine(error)}` };
    }
  };
  const builds = installedBuilds(machine).map(attempt);
  const last = variantFor(machine, 'cpu', 'source');
  if (!addon && !objectionTo(last, machine, wishes))
    builds.push(attempt(sourceBuild(last, mayCompile)));
  return { addon, builds };
}

/** `by` names what pinned the variant. */
export function load(wishes: Wishes, by: string): Required<Search> {
  const machine = thisMachine();
  const { addon, builds } = searchBuilds(machine, wishes, true);
  if (addon) return { addon, builds };
  const target = targetOf(machine);
  const attempts = builds.map(({ name, reason }) => `\n  ${name}: ${reason}`).join('');
  if (wishes.variant === 'cuda') {
    throw new ChertError('UNABLE', `${by}: no cuda build runs on this machine:${attempts}`);
  }
  throw new ChertError(
    'NATIVE_MISSING',
    `load: no native build of Chert runs on ${target}:${attempts}\n` +
      `Install ${packageOf(target, 'cpu')}, or CMake, a C++20 compiler and GMP to build from the sources.`,
  );
}
