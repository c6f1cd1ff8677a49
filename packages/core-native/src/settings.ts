import { availableParallelism } from 'node:os';
import { ChertError } from '@chert/ring';
import { toChoice, toOptions, toSize } from '@chert/ring/internal';
import type { Addon, Isa } from './addon.js';
import { loadAddon } from './load.js';

/** The choices that {@link configure} pins. Labels are not case-sensitive. */
export interface Configuration {
  /** The native build. This version has one, `'cpu'`. */
  variant?: string;
  /** The instruction set. The default is the fastest that the CPU has. */
  isa?: Isa;
  /** The most threads that one operation uses, up to 256. The default is one for each core. */
  threads?: number;
}

/** What {@link capabilities} reports. */
export interface Capabilities extends Required<Configuration> {
  /** The instruction sets that this CPU can run, slowest first. */
  availableIsas: Isa[];
  /** Whether a GPU is in use. */
  cuda: boolean;
}

const ISAS: readonly Isa[] = ['generic', 'avx2', 'avx512ifma'];
const VARIANTS = ['cpu'];
const MAX_THREADS = 256;

let state: { addon: Addon; settings: Required<Configuration> } | undefined;

/** The addon. It is loaded, and the environment's pins are read, on first use. */
export function native(): Addon {
  return (state ?? apply({})).addon;
}

/**
 * The native build, instruction set and number of threads in use.
 *
 * @throws `NATIVE_MISSING` if no build loads; the errors of {@link configure} for a bad pin in the
 * environment.
 * @example
 * capabilities().availableIsas.includes('generic'); // true
 */
export function capabilities(): Capabilities {
  const { addon, settings } = state ?? apply({});
  return { ...settings, availableIsas: addon.availableIsas(), cuda: false };
}

/**
 * Pins the native build, instruction set or number of threads for the calling thread; each worker
 * has its own. It overrides `CHERT_VARIANT`, `CHERT_ISA` and `CHERT_THREADS`. No result depends on
 * these choices.
 *
 * @throws `DOMAIN` for an unknown choice, `UNABLE` for one that this machine cannot run. Nothing is
 * changed in either case.
 * @example
 * configure({ threads: 1 });
 * capabilities().threads; // 1
 */
export function configure(configuration: Configuration): void {
  apply(toOptions(configuration, ['variant', 'isa', 'threads'], 'configure'));
}

function apply(pins: Configuration): NonNullable<typeof state> {
  const addon = state?.addon ?? loadAddon();
  const available = addon.availableIsas();

  /** The caller's pin, else the setting in force, else the environment's pin, else the default. */
  function choose<T>(
    key: keyof Configuration,
    fallback: T,
    check: (x: unknown, by: string) => T,
  ): T {
    const pin = pins[key] === undefined ? state?.settings[key] : pins[key];
    if (pin !== undefined)
      return check(typeof pin === 'string' ? pin.toLowerCase() : pin, 'configure');
    const variable = `CHERT_${key.toUpperCase()}`;
    const text = process.env[variable]?.trim().toLowerCase();
    return text ? check(/^\d+$/.test(text) ? BigInt(text) : text, variable) : fallback;
  }

  const settings = {
    variant: choose('variant', 'cpu', (pin, by) => toChoice(pin, VARIANTS, by)),
    isa: choose('isa', available.at(-1)!, (pin, by) => {
      const isa = toChoice(pin, ISAS, by);
      if (available.includes(isa)) return isa;
      throw new ChertError(
        'UNABLE',
        `${by}: this CPU lacks ${isa}; it has ${available.join(', ')}`,
      );
    }),
    threads: choose('threads', Math.min(availableParallelism(), MAX_THREADS), (pin, by) => {
      const threads = toSize(pin, by, 1);
      if (threads <= MAX_THREADS) return threads;
      throw new ChertError('LIMIT', `${by}: at most ${MAX_THREADS} threads can be used`);
    }),
  };
  addon.applySettings(settings.isa, settings.threads);
  return (state = { addon, settings });
}
