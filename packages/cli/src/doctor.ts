// `chert doctor`: which native build is chosen, and why.
import { type Capabilities, capabilities } from '@chert/core-native';
import {
  type Build,
  buildsFor,
  buildsHere,
  type Machine,
  targetOf,
  thisMachine,
} from '@chert/core-native/doctor';
import { ChertError } from '@chert/ring';
import { abbreviated } from '@chert/ring/internal/arguments';
import { readText } from './input.js';

interface Diagnosis {
  readonly machine: Machine & { readonly node?: string };
  readonly builds: readonly (Build & { readonly chosen: boolean })[];
  readonly capabilities?: Capabilities;
}

/** From what `chert doctor --json` printed, or from its `machine` alone. */
function readMachine(file: string): Machine {
  const fault = (cause: string): ChertError =>
    new ChertError('PARSE', `doctor: ${file} ${cause}; save it with "chert doctor --json"`);
  const text = readText(file);
  let saved: (Partial<Machine> & { machine?: Partial<Machine> }) | null;
  try {
    saved = JSON.parse(text) as typeof saved;
  } catch {
    throw fault(text.trim() === '' ? 'is empty' : 'is not JSON');
  }
  const { platform, arch, libc = 'glibc', cudaDriver = false } = saved?.machine ?? saved ?? {};
  const [system, cpu, library] = [platform, arch, libc].map((name) =>
    typeof name === 'string' && /^\w+$/.test(name) ? name.toLowerCase() : undefined,
  );
  if (!system || !cpu) throw fault('names no platform and arch');
  if (system === 'linux' && library !== 'glibc' && library !== 'musl')
    throw fault('has a libc that is neither glibc nor musl');
  if (typeof cudaDriver !== 'boolean')
    throw fault('has a cudaDriver that is neither true nor false');
  return {
    platform: system,
    arch: cpu,
    libc: system === 'linux' ? (library as Machine['libc']) : undefined,
    cudaDriver,
  };
}

function diagnose(file: string | undefined): Diagnosis {
  const machine =
    file === undefined ? { ...thisMachine(), node: process.version } : readMachine(file);
  const found = file === undefined ? buildsHere() : buildsFor(machine);
  const builds = found.map((build) => ({ ...build, chosen: !build.reason }));
  const isRunning = file === undefined && builds.some(({ chosen }) => chosen);
  return { machine, builds, capabilities: isRunning ? capabilities() : undefined };
}

function describe({ machine, builds, capabilities }: Diagnosis): string {
  const facts = [targetOf(machine), machine.libc, machine.node && `Node ${machine.node}`];
  const driver = `${machine.cudaDriver ? 'an' : 'no'} NVIDIA driver`;
  const lines = [`Machine: ${[...facts.filter(Boolean), driver].join(', ')}`, 'Builds:'];
  for (const { name, variant, reason } of builds) {
    const kind = variant ? ` (${variant.label}, priority ${variant.priority})` : '';
    lines.push(`  ${reason ? '-' : '*'} ${name}${kind}: ${reason ?? 'chosen'}`);
  }
  if (capabilities) {
    const { isa, availableIsas, threads, cuda, cudaProblem } = capabilities;
    lines.push(`Instruction set: ${isa}, of ${availableIsas.join(', ')}`, `Threads: ${threads}`);
    lines.push(`GPU: ${cuda ? 'in use' : `not in use${cudaProblem ? `: ${cudaProblem}` : ''}`}`);
  }
  if (!builds.some(({ chosen }) => chosen)) lines.push('No build is ready.');
  return lines.join('\n');
}

/** Prints the diagnosis, and says whether some build can run. */
export function doctor(argv: readonly string[]): boolean {
  const rest = argv
    .filter((argument) => argument !== '--json')
    .flatMap((argument) => argument.split(/(?<=^--for)=/));
  const [option, file, extra] = rest;
  if (rest.length > 0 && (option !== '--for' || !file || extra !== undefined)) {
    const wrong = option === '--for' ? (extra ?? option) : option;
    throw new ChertError(
      'DOMAIN',
      `doctor: cannot use ${abbreviated(wrong)}; it takes --json and --for FILE`,
    );
  }
  const diagnosis = diagnose(file);
  console.log(
    argv.includes('--json') ? JSON.stringify(diagnosis, undefined, 2) : describe(diagnosis),
  );
  return diagnosis.builds.some(({ chosen }) => chosen);
}
