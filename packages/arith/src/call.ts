import { type Image, type Integers, multimodular, PRIME_BITS } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { during, toBigInt, toOptions, wrongKind } from '@chert/ring/internal/arguments';
import {
  checkedLimits,
  checkLimits,
  checkSize,
  MAX_ELEMENTS,
  MAX_INTEGER_BITS,
  Scope,
} from '@chert/ring/internal/limits';

/** What `onProgress` is told. */
export interface SequenceProgress {
  /** Roughly how much of the work is done, from 0 to 1. It never falls. */
  readonly fraction: number;
}

export interface SequenceOptions {
  /** Called at the start, up to 20 times a second after that, and at the end. If it throws, the work stops. */
  onProgress?: (progress: SequenceProgress) => void;
}

export interface ModularOptions extends SequenceOptions {
  /** Gives the least natural residues modulo this positive integer. */
  modulus?: IntegerLike;
}

/** A table's count of entries times the bits of its largest. */
export const MAX_TABLE_BITS = 2 ** 32;
/** The bits of an integer that is read off a ball. */
export const MAX_BALL_BITS = 2 ** 28;
/** The products of words in one call: some hours' worth. */
const MAX_STEPS = 2 ** 42;

/** One call of a public function: its name for errors, its limits, and its progress. */
export class Call {
  /** Where the option was given. */
  readonly modulus: bigint | undefined;
  readonly #onProgress: SequenceOptions['onProgress'];

  /** `extra` names the options that it takes besides `onProgress`. */
  constructor(
    readonly operation: string,
    options: ModularOptions | undefined,
    ...extra: string[]
  ) {
    const keys = ['onProgress', ...extra] as (keyof ModularOptions)[];
    const { onProgress, modulus } = toOptions(options, keys, operation);
    this.#onProgress = checkedLimits({ onProgress }, operation).onProgress;
    this.modulus = modulus === undefined ? undefined : toBigInt(modulus, operation);
    if (this.modulus !== undefined && this.modulus < 1n) {
      throw wrongKind(operation, 'a positive modulus', modulus);
    }
  }

  checkBits(bits: number, limit = MAX_INTEGER_BITS): void {
    checkSize(this.operation, bits, limit, 'bits');
  }

  /** Refuses `count` integers of up to `bits` bits. */
  checkTable(count: number, bits: number): void {
    checkSize(this.operation, count, MAX_ELEMENTS, 'entries');
    if (count > 0) this.checkBits(count * bits, MAX_TABLE_BITS);
  }

  /** Refuses this many steps for each of the primes that an integer of `bits` bits needs. */
  checkSteps(stepsPerPrime: number, bits: number): void {
    checkSize(this.operation, (stepsPerPrime * bits) / PRIME_BITS, MAX_STEPS, 'steps to it');
  }

  /** Does the work between the first report and the last. */
  perform<T>(work: () => T): T {
    const onProgress = this.#onProgress;
    if (!onProgress) return during(this.operation, work);
    let done = 0;
    const scope = new Scope(this.operation, {
      onProgress({ fraction = 0 }) {
        done = Math.min(Math.max(fraction, done), 1);
        onProgress({ fraction: done });
      },
    });
    scope.report(0);
    const result = during(this.operation, () => scope.run(work));
    scope.report(1);
    return result;
  }

  /** The integers below 2^bits in size whose images `compute` gives. */
  multimodular(
    lists: readonly Integers[],
    bits: number,
    compute: (image: Image, ...reduced: BigUint64Array[]) => BigUint64Array,
  ): Integers {
    let done = 0;
    return multimodular(lists, bits, (image, ...reduced) => {
      checkLimits((done++ * PRIME_BITS) / (bits + 1));
      return compute(image, ...reduced);
    });
  }
}
