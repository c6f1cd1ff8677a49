// Chooses the best build that loads.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ChertError } from '@chert/ring';
import { host } from './boundary/host.js';
import type { Adapter, Connection } from './boundary/types.js';
import { ABI_NUMBER } from './generated/constants.js';
import { type Build, firstLine, installedBuilds } from './variants/installed.js';
import { type Machine, targetOf, thisMachine } from './variants/machine.js';
import { sourceBuild } from './variants/source.js';
import { objectionTo, packageOf, unwanted, type Wishes } from './variants/variant.js';

export interface Search {
  readonly connection?: Connection;
  /** In the order of trial. Each has its reason, but for the one that loaded. */
  readonly builds: readonly Build[];
}

const connections = /* @__PURE__ */ new WeakMap<Adapter, Connection>();

function open(folder: string): Connection {
  const file = join(folder, 'chert.node');
  const adapter = createRequire(file)(file) as Adapter;
  if (adapter.abiNumber !== ABI_NUMBER) {
    throw new Error(`it has ABI version ${adapter.abiNumber}, not ${ABI_NUMBER}`);
  }
  if (!connections.has(adapter)) connections.set(adapter, adapter.connect(host()));
  return connections.get(adapter)!;
}

export function searchBuilds(machine: Machine, wishes: Wishes, mayCompile: boolean): Search {
  let connection: Connection | undefined;
  const attempt = (build: Build): Build => {
    const objection = build.reason ?? objectionTo(build.variant!, machine, wishes);
    const reason = objection ?? (connection && 'another has a higher priority');
    try {
      if (!reason) connection = open(build.folder!);
      return { ...build, reason };
    } catch (error) {
      return { ...build, reason: `it does not load: ${firstLine(error)}` };
    }
  };
  const builds = installedBuilds(machine).map(attempt);
  if (!connection && !unwanted({ label: 'cpu', origin: 'source' }, wishes))
    builds.push(attempt(sourceBuild(mayCompile)));
  return { connection, builds };
}

/** `by` names what pinned the variant. */
export function load(wishes: Wishes, by: string): Required<Search> {
  const machine = thisMachine();
  const { connection, builds } = searchBuilds(machine, wishes, true);
  if (connection) return { connection, builds };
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
