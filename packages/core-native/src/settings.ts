import { availableParallelism } from 'node:os';
import { ChertError } from '@chert/ring';
import { mapList, toChoice, toOptions, toSize } from '@chert/ring/internal/arguments';
import { internWith } from '@chert/ring/internal/domains';
import { followBudget, probeRoomWith } from '@chert/ring/internal/limits';
import { hasRoom } from './boundary/room.js';
import type { Isa, Jobs } from './boundary/types.js';
import { MAX_THREADS } from './generated/constants.js';
import type { Kernels } from './generated/kernels.js';
import { load, type Search } from './load.js';
import { LABELS, ORIGINS, type Wishes } from './variants/variant.js';

/** The choices that {@link configure} pins. Labels are not case-sensitive. */
export interface Configuration {
  /** The native build: `'cpu'` or `'cuda'`. The default is the best that is installed and runs. */
  variant?: string;
  /** Builds not to use: any of `'cuda'`, `'cpu'`, `'prebuilt'` and `'source'`. */
  skip?: readonly string[];
  /** The instruction set. The default is the fastest that the CPU has. */
  isa?: Isa;
  /** The most threads that one operation uses, up to 256. The default is one for each core. */
  threads?: number;
}

/** What {@link capabilities} reports. */
export interface Capabilities extends Required<Omit<Configuration, 'skip'>> {
  /** The instruction sets that this CPU can run, slowest first. */
  availableIsas: Isa[];
  /** Whether a GPU is in use. */
  cuda: boolean;
  /** Why not, if a CUDA build is installed. */
  cudaProblem?: string;
}

const ISAS: readonly Isa[] = ['generic', 'avx2', 'avx512ifma'];

interface State extends Required<Search> {
  readonly kernels: Kernels;
  readonly wishes: Wishes;
  readonly isa: Isa;
  readonly threads: number;
}

let state: State | undefined;

/** The kernels. They are loaded, and the environment's pins are read, on first use. */
export function native(): Kernels {
  return (state ?? apply({})).kernels;
}

/** An object that is replaced whenever a setting changes. */
export function settingsInForce(): object {
  return state ?? apply({});
}

/** Starts a kernel on a thread of its own. */
export function jobs(): Jobs {
  return (state ?? apply({})).connection[1];
}

/** For the cutoffs that depend on it. */
export function hasIfma(): boolean {
  return (state ?? apply({})).isa === 'avx512ifma';
}

/**
 * The native build, instruction set and number of threads in use. A CUDA build starts its device
 * and checks it against the CPU, if it has not yet.
 *
 * @throws `NATIVE_MISSING` if no build loads; the errors of {@link configure} for a bad pin in the
 * environment.
 * @example
 * capabilities().availableIsas.includes('generic'); // true
 */
export function capabilities(): Capabilities {
  const { kernels, builds, isa, threads } = state ?? apply({});
  const variant = builds.find((build) => !build.reason)!.variant!.label;
  const cudaProblem =
    variant === 'cuda'
      ? kernels.deviceProblem()
      : builds.find((build) => build.variant?.label === 'cuda')?.reason;
  const cuda = variant === 'cuda' && !cudaProblem;
  return {
    variant,
    isa,
    availableIsas: kernels.availableIsas(),
    threads,
    cuda,
    ...(cudaProblem && { cudaProblem }),
  };
}

/**
 * Pins the native build, instruction set or number of threads for the calling thread; each worker
 * has its own. It overrides `CHERT_VARIANT`, `CHERT_SKIP`, `CHERT_ISA` and `CHERT_THREADS`. No result
 * depends on these choices.
 *
 * @throws `DOMAIN` for an unknown choice, `UNABLE` for one that this machine cannot run. Nothing is
 * changed in either case.
 * @example
 * configure({ threads: 1 });
 * capabilities().threads; // 1
 */
export function configure(configuration: Configuration): void {
  apply(toOptions(configuration, ['variant', 'skip', 'isa', 'threads'], 'configure'));
}

function lowerCase(label: unknown): unknown {
  return typeof label === 'string' ? label.toLowerCase() : label;
}

/** The caller's pin, else the setting in force, else the environment's pin. */
function choose<T>(
  key: keyof Configuration,
  pins: Configuration,
  current: T | undefined,
  check: (pin: unknown, by: string) => T,
): T | undefined {
  if (pins[key] !== undefined) return check(lowerCase(pins[key]), 'configure');
  if (state) return current;
  const variable = `CHERT_${key.toUpperCase()}`;
  const text = process.env[variable]?.trim().toLowerCase();
  return text ? check(/^\d+$/.test(text) ? BigInt(text) : text, variable) : undefined;
}

/** With no pins, those of the environment. */
export function wishesFrom(pins: Configuration = {}): Wishes {
  const skip = choose('skip', pins, state?.wishes.skip, (pin, by) =>
    mapList(typeof pin === 'string' ? (pin.match(/[^\s,]+/g) ?? []) : pin, by, (name) =>
      toChoice(lowerCase(name), [...LABELS, ...ORIGINS], by),
    ),
  );
  const variant = choose('variant', pins, state?.wishes.variant, (pin, by) =>
    toChoice(pin, LABELS, by),
  );
  return { variant, skip: skip ?? [] };
}

function toThreads(pin: unknown, by: string): number {
  const threads = toSize(pin, by, 1);
  if (threads <= MAX_THREADS) return threads;
  throw new ChertError('LIMIT', `${by}: at most ${MAX_THREADS} threads can be used`);
}

function apply(pins: Configuration): State {
  const wishes = wishesFrom(pins);
  const threads =
    choose('threads', pins, state?.threads, toThreads) ??
    Math.min(availableParallelism(), MAX_THREADS);
  const { connection, builds } =
    state && !pins.variant && !pins.skip
      ? state
      : load(wishes, pins.variant ? 'configure' : 'CHERT_VARIANT');
  const [kernels, , weakTable] = connection;
  const available = kernels.availableIsas();
  const toIsa = (pin: unknown, by: string): Isa => {
    const isa = toChoice(pin, ISAS, by);
    if (available.includes(isa)) return isa;
    throw new ChertError('UNABLE', `${by}: this CPU lacks ${isa}; it has ${available.join(', ')}`);
  };
  const isa = choose('isa', pins, state?.isa, toIsa) ?? available.at(-1)!;
  kernels.applySettings(isa, threads);
  followBudget(kernels.setMemoryBudget);
  probeRoomWith((bytes, place) => hasRoom(kernels, bytes, place));
  internWith(weakTable);
  return (state = { connection, kernels, builds, wishes, isa, threads });
}
